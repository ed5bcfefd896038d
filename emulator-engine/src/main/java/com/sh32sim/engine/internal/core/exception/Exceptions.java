package com.sh32sim.engine.internal.core.exception;

import static com.sh32sim.engine.internal.core.isa.Instruction.LR;

import com.sh32sim.engine.internal.core.cpu.Activity;
import com.sh32sim.engine.internal.core.cpu.Core;
import com.sh32sim.engine.internal.core.cpu.Cpu;
import com.sh32sim.engine.internal.core.cpu.CycleMeter;
import com.sh32sim.engine.internal.core.cpu.Fault;
import com.sh32sim.engine.internal.core.cpu.FaultCause;
import com.sh32sim.engine.internal.core.cpu.Nvic;
import com.sh32sim.engine.internal.core.cpu.SystemControl;
import com.sh32sim.engine.internal.core.cpu.Vectors;
import com.sh32sim.engine.internal.core.isa.Timing;
import com.sh32sim.engine.internal.core.memory.MemoryPort;
import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.state.Stateful;

/** Raising, entering and leaving exceptions. */
public final class Exceptions implements Stateful {
    private static final int RETURN_TO_HANDLER = 0xFFFF_FFF1;
    private static final int RETURN_TO_MAIN_STACK = 0xFFFF_FFF9;
    private static final int RETURN_TO_PROCESS_STACK = 0xFFFF_FFFD;
    private static final long NOT_ENTERING = -1;

    private final Cpu cpu;
    private final CycleMeter meter;
    private final SystemControl control;
    private final Nvic nvic;
    private final MemoryPort memory;
    private final StackFrame frame;
    private final FaultReporter reporter;
    private final Runnable lockUp;

    /** The instruction count at the last entry. Until it moves on, a more urgent exception can take the entry over. */
    private long enteredAt = NOT_ENTERING;

    public Exceptions(Core core, MemoryPort memory, Runnable lockUp) {
        cpu = core.cpu();
        meter = core.meter();
        control = core.control();
        nvic = core.nvic();
        this.memory = memory;
        this.lockUp = lockUp;
        frame = new StackFrame(core, memory);
        reporter = new FaultReporter(core);
    }

    /** Loads the stack pointer and the PC, as at the end of a reset. */
    public void enterReset() {
        enteredAt = NOT_ENTERING;
        cpu.setStackPointer(false, memory.peekWord(control.vtor));
        jumpToHandler(Vectors.RESET, memory.peekWord(control.vtor + 4));
    }

    /** Whether a handler has been entered and has yet to run its first instruction. */
    public boolean justEntered() {
        return enteredAt == meter.instructions();
    }

    /** Pends a fault of the present instruction, as a HardFault if its own handler cannot run. */
    public void raise(Fault fault) {
        enteredAt = NOT_ENTERING;
        control.record(fault);
        int exception = fault.reason.exception;
        boolean escalates = !isEnabled(exception) || !nvic.canPreempt(exception);
        reporter.fault(fault, escalates);
        if (!escalates) {
            nvic.pend(Nvic.bit(exception));
        } else if (nvic.canPreempt(Vectors.HARD_FAULT)) {
            pendHardFault();
        } else {
            lockUp(fault);
        }
        meter.endBurst();
    }

    /** An imprecise BusFault. It waits for its turn like an interrupt, and escalates only if it is disabled. */
    public void signalWriteError() {
        Fault fault = new Fault(FaultCause.WRITE_REFUSED, cpu.pc);
        control.record(fault);
        reporter.fault(fault, !isEnabled(Vectors.BUS_FAULT));
        if (isEnabled(Vectors.BUS_FAULT)) {
            nvic.pend(Nvic.bit(Vectors.BUS_FAULT));
        } else {
            pendHardFault();
        }
    }

    public void callSupervisor() {
        if (nvic.canPreempt(Vectors.SVCALL)) {
            nvic.pend(Nvic.bit(Vectors.SVCALL));
        } else {
            raise(new Fault(FaultCause.SVC_MASKED, cpu.pc));
        }
    }

    /** BKPT with no debugger attached. The return address is the instruction itself. */
    public void hitBreakpoint(int number) {
        control.dfsr |= SystemControl.DFSR_BKPT;
        if ((control.demcr & SystemControl.MON_EN) != 0 && nvic.canPreempt(Vectors.DEBUG_MONITOR)) {
            enteredAt = NOT_ENTERING;
            nvic.pend(Nvic.bit(Vectors.DEBUG_MONITOR));
        } else {
            raise(new Fault(FaultCause.BREAKPOINT, number));
        }
    }

    /** Takes the most urgent pending exception, which must be able to preempt. */
    public void take() {
        if (justEntered()) {
            nvic.deactivate(cpu.exception);
            nvic.pend(Nvic.bit(cpu.exception));
            enterHandler(cpu.r[LR], Timing.TAIL_CHAIN);
            return;
        }
        int excReturn = cpu.exception != 0
                ? RETURN_TO_HANDLER
                : cpu.usingPsp() ? RETURN_TO_PROCESS_STACK : RETURN_TO_MAIN_STACK;
        try {
            frame.push();
        } catch (Fault fault) {
            raise(fault);
        }
        enterHandler(excReturn, Timing.EXCEPTION_ENTRY);
    }

    public static boolean isReturnValue(int target) {
        return target >>> 28 == 0xF;
    }

    /** Leaves the running handler, for the interrupted code or straight for the next handler. */
    public void leave(int excReturn) {
        meter.endBurst();
        boolean wasActive = nvic.isActive(cpu.exception);
        if (wasActive) {
            nvic.deactivate(cpu.exception);
        }
        cpu.faultmask &= cpu.exception == Vectors.NMI;
        try {
            if (!wasActive || !isPossibleReturn(excReturn)) {
                throw new Fault(FaultCause.INVALID_RETURN, excReturn);
            }
            if (!nvic.preempts()) {
                resume(excReturn);
                return;
            }
        } catch (Fault fault) {
            raise(fault);
        }
        enterHandler(excReturn, Timing.TAIL_CHAIN);
    }

    private boolean isPossibleReturn(int excReturn) {
        return switch (excReturn | ~0xF) {
            case RETURN_TO_HANDLER -> nvic.active() != 0;
            case RETURN_TO_MAIN_STACK, RETURN_TO_PROCESS_STACK ->
                nvic.active() == 0 || control.configured(SystemControl.NONBASETHRDENA);
            default -> false;
        };
    }

    private void resume(int excReturn) {
        boolean toThread = (excReturn & 8) != 0;
        boolean processStack = (excReturn & 4) != 0;
        int interrupted = frame.read(processStack, !toThread || !cpu.unprivilegedThread);
        if (toThread != (interrupted == 0)) {
            throw new Fault(FaultCause.INVALID_RETURN, excReturn);
        }
        int from = cpu.pc;
        frame.pop(processStack);
        if (!cpu.thumb) {
            cpu.thumbClearedBy = from;
        }
        crossBoundary(Timing.EXCEPTION_RETURN);
        if (toThread && nvic.active() == 0 && (control.scr & SystemControl.SLEEPONEXIT) != 0) {
            cpu.activity = Activity.WAITING_FOR_INTERRUPT;
        }
    }

    private void enterHandler(int excReturn, int cycles) {
        while (cpu.activity != Activity.LOCKED_UP) {
            int exception = nvic.mostUrgent();
            int vector = control.vtor + 4 * exception;
            if (memory.isMapped(vector)) {
                nvic.activate(exception);
                cpu.selectStack(false);
                cpu.exception = exception;
                cpu.it = 0;
                cpu.r[LR] = excReturn;
                jumpToHandler(exception, memory.loadVector(vector));
                crossBoundary(cycles);
                enteredAt = meter.instructions();
                return;
            }
            Fault fault = new Fault(FaultCause.VECTOR_UNMAPPED, vector);
            raise(fault);
            if (exception <= Vectors.HARD_FAULT && cpu.activity != Activity.LOCKED_UP) {
                lockUp(fault);
            }
        }
    }

    private void jumpToHandler(int exception, int handler) {
        cpu.pc = handler & ~1;
        cpu.thumb = (handler & 1) != 0;
        if (!cpu.thumb) {
            cpu.thumbClearedBy = -exception;
        }
    }

    private void crossBoundary(int cycles) {
        cpu.exclusive = false;
        cpu.event = true;
        meter.spend(memory.isSlow(cpu.pc) ? cycles + memory.waitStates().branch() : cycles);
    }

    private boolean isEnabled(int exception) {
        return (nvic.enabled() & Nvic.bit(exception)) != 0;
    }

    private void pendHardFault() {
        control.hfsr |= SystemControl.FORCED;
        nvic.pend(Nvic.bit(Vectors.HARD_FAULT));
    }

    private void lockUp(Fault fault) {
        reporter.lockup(fault);
        lockUp.run();
    }

    @Override
    public void exchange(StateExchange state) {
        enteredAt = state.value("enteredAt", enteredAt);
    }
}
