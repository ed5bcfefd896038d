package com.sh32sim.engine.internal.core.exception;

import static com.sh32sim.engine.internal.diagnostic.Diagnostics.hex;

import com.sh32sim.engine.internal.core.cpu.Core;
import com.sh32sim.engine.internal.core.cpu.Cpu;
import com.sh32sim.engine.internal.core.cpu.Fault;
import com.sh32sim.engine.internal.core.cpu.FaultCause;
import com.sh32sim.engine.internal.core.cpu.SystemControl;
import com.sh32sim.engine.internal.core.cpu.Vectors;
import com.sh32sim.engine.internal.core.isa.Instruction;
import com.sh32sim.engine.internal.diagnostic.Diagnostics;
import com.sh32sim.engine.internal.diagnostic.Problem;

/** Puts faults into words. */
final class FaultReporter {
    private static final Problem PROTECTION = new Problem(
            "memory-protection-fault",
            "Check the pointer, and that an MPU region gives this code the access it needs.");
    private static final Problem BUS =
            new Problem("bus-fault", "Check the pointer, or the register's address against the memory map.");
    private static final Problem STACK = new Problem(
            "stack-fault",
            "Look for a stack overflow, and check that the initial stack pointer lies at the top of RAM.");
    private static final Problem UNDEFINED = new Problem(
            "undefined-instruction",
            "Look for a wild jump, a smashed return address or a compiler trap, and build with -mcpu=cortex-m3.");
    private static final Problem BUILT_FOR_M4 =
            new Problem("built-for-m4", "Build everything, libraries too, with -mcpu=cortex-m3 -mfloat-abi=soft.");
    private static final Problem NOT_THUMB = new Problem(
            "invalid-state",
            "Every vector and function pointer needs bit 0 set. Look for one that is null or missing.");
    private static final Problem INVALID_RETURN = new Problem(
            "invalid-exception-return",
            "Return with the value that LR had on entry, and leave the stacked xPSR intact.");
    private static final Problem UNALIGNED =
            new Problem("unaligned-access", "Align the data, or copy it with memcpy instead of casting the pointer.");
    private static final Problem DIVISION = new Problem("division-by-zero", "Test the divisor before dividing.");
    private static final Problem VECTOR = new Problem("vector-table-fault", "Point VTOR at the vector table.");
    private static final Problem BREAKPOINT =
            new Problem("breakpoint", "Find out why this line was reached: it is often a failed assertion.");
    private static final Problem SVC =
            new Problem("svc-masked", "Use SVC only with interrupts enabled, from code less urgent than SVCall.");
    private static final Problem LOCKUP = new Problem(
            "lockup", "Fix the first fault listed, and give HardFault a handler that runs on a sound stack.");

    private final Cpu cpu;
    private final SystemControl control;
    private final Diagnostics diagnostics;

    FaultReporter(Core core) {
        cpu = core.cpu();
        control = core.control();
        diagnostics = core.diagnostics();
    }

    void fault(Fault fault, boolean escalates) {
        diagnostics.report(problem(fault.reason), fault.reason.name() + cpu.pc, () -> {
            String exception = Vectors.name(fault.reason.exception);
            boolean forced = escalates && fault.reason.exception != Vectors.HARD_FAULT;
            return exception + (forced ? ", escalated to HardFault: " : ": ") + explain(fault) + ".";
        });
    }

    void lockup(Fault fault) {
        diagnostics.report(LOCKUP, "", () -> {
            StringBuilder text = new StringBuilder("The core locked up in ")
                    .append(Vectors.name(cpu.exception))
                    .append(cpu.faultmask ? " with FAULTMASK set" : "")
                    .append(", where no fault can be handled: ")
                    .append(explain(fault))
                    .append(". pc=")
                    .append(hex(cpu.pc));
            for (int i = 0; i <= Instruction.LR; i++) {
                String name = i == Instruction.SP ? "sp" : i == Instruction.LR ? "lr" : "r" + i;
                text.append(' ').append(name).append('=').append(hex(cpu.r[i]));
            }
            return text + " xpsr=" + hex(cpu.xpsr()) + " cfsr=" + hex(control.cfsr) + " hfsr=" + hex(control.hfsr);
        });
    }

    private static Problem problem(FaultCause cause) {
        return switch (cause) {
            case FETCH_FORBIDDEN, READ_FORBIDDEN, WRITE_FORBIDDEN -> PROTECTION;
            case FETCH_UNMAPPED, READ_UNMAPPED, WRITE_UNMAPPED, SYSTEM_REGISTER_UNPRIVILEGED, WRITE_REFUSED -> BUS;
            case STACKING_FORBIDDEN, STACKING_UNMAPPED, UNSTACKING_FORBIDDEN, UNSTACKING_UNMAPPED -> STACK;
            case UNDEFINED_INSTRUCTION -> UNDEFINED;
            case DSP_INSTRUCTION, COPROCESSOR_INSTRUCTION -> BUILT_FOR_M4;
            case NOT_THUMB -> NOT_THUMB;
            case INVALID_RETURN -> INVALID_RETURN;
            case UNALIGNED -> UNALIGNED;
            case DIVISION_BY_ZERO -> DIVISION;
            case VECTOR_UNMAPPED -> VECTOR;
            case BREAKPOINT -> BREAKPOINT;
            case SVC_MASKED -> SVC;
        };
    }

    private String explain(Fault fault) {
        String subject = hex(fault.subject);
        String place = diagnostics.describe(fault.subject);
        String link = "; lr is " + diagnostics.describe(cpu.r[Instruction.LR]);
        return switch (fault.reason) {
            case FETCH_FORBIDDEN -> "execution reached " + place + ", where code may not run" + link;
            case READ_FORBIDDEN -> "the MPU forbids reading " + place;
            case WRITE_FORBIDDEN -> "the MPU forbids writing " + place;
            case UNSTACKING_FORBIDDEN -> "the MPU forbids reading the exception frame at " + subject;
            case STACKING_FORBIDDEN -> "the MPU forbids writing an exception frame at " + subject;
            case FETCH_UNMAPPED -> "execution reached " + subject + ", where there is no memory" + link;
            case READ_UNMAPPED -> "a read of " + subject + ", where nothing is mapped";
            case WRITE_UNMAPPED -> "a write to " + subject + ", where nothing is mapped";
            case SYSTEM_REGISTER_UNPRIVILEGED -> "unprivileged code used the system register at " + subject;
            case WRITE_REFUSED -> "the bus refused a write";
            case UNSTACKING_UNMAPPED -> "the exception frame at " + subject + " lies outside memory";
            case STACKING_UNMAPPED -> "an exception frame would go to " + subject + ", outside memory";
            case UNDEFINED_INSTRUCTION -> subject + " is not an instruction";
            case DSP_INSTRUCTION -> subject + " is a DSP instruction, so the image was built for a Cortex-M4";
            case COPROCESSOR_INSTRUCTION ->
                subject + " is a floating-point or coprocessor instruction, so the image was built for a Cortex-M4";
            case NOT_THUMB -> thumbSource() + " led to " + place + " without the Thumb bit";
            case INVALID_RETURN -> "EXC_RETURN " + subject + " does not fit the active exceptions or the stacked xPSR";
            case UNALIGNED -> "an access to " + place + " has to be aligned";
            case DIVISION_BY_ZERO -> "a division by zero while DIV_0_TRP is set";
            case VECTOR_UNMAPPED -> "the vector at " + subject + " lies outside memory";
            case BREAKPOINT -> "BKPT " + fault.subject + " ran with no debugger attached";
            case SVC_MASKED -> "SVC ran where its handler could not preempt";
        };
    }

    private String thumbSource() {
        return cpu.thumbClearedBy < 0
                ? "the " + Vectors.name(-cpu.thumbClearedBy) + " vector"
                : "the branch at " + diagnostics.describe(cpu.thumbClearedBy);
    }
}
