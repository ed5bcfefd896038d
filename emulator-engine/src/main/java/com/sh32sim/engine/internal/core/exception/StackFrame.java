package com.sh32sim.engine.internal.core.exception;

import static com.sh32sim.engine.internal.core.isa.Instruction.LR;
import static com.sh32sim.engine.internal.core.isa.Instruction.SP;

import com.sh32sim.engine.internal.core.cpu.Core;
import com.sh32sim.engine.internal.core.cpu.Cpu;
import com.sh32sim.engine.internal.core.cpu.Fault;
import com.sh32sim.engine.internal.core.cpu.FaultCause;
import com.sh32sim.engine.internal.core.cpu.StackGuard;
import com.sh32sim.engine.internal.core.cpu.SystemControl;
import com.sh32sim.engine.internal.core.cpu.Vectors;
import com.sh32sim.engine.internal.core.memory.MemoryPort;

/** The eight words that an exception saves: r0 to r3, r12, lr, pc and xPSR. */
final class StackFrame {
    private static final int WORDS = 8;
    private static final int BYTES = 4 * WORDS;
    private static final int R12_SLOT = 4;
    private static final int LR_SLOT = 5;
    private static final int PC_SLOT = 6;
    private static final int XPSR_SLOT = 7;
    private static final int PADDED = 1 << 9;

    private final Cpu cpu;
    private final SystemControl control;
    private final MemoryPort memory;
    private final StackGuard stackGuard;
    private final int[] words = new int[WORDS];

    StackFrame(Core core, MemoryPort memory) {
        this.cpu = core.cpu();
        this.control = core.control();
        this.memory = memory;
        stackGuard = new StackGuard(core);
    }

    /** Moves the stack pointer even if a store then faults. */
    void push() {
        int[] r = cpu.r;
        int padding = control.configured(SystemControl.STKALIGN) ? r[SP] & 4 : 0;
        stackGuard.check(BYTES + padding);
        r[SP] -= BYTES + padding;
        System.arraycopy(r, 0, words, 0, 4);
        words[R12_SLOT] = r[12];
        words[LR_SLOT] = r[LR];
        words[PC_SLOT] = cpu.pc;
        words[XPSR_SLOT] = cpu.xpsr() | (padding != 0 ? PADDED : 0);
        try {
            memory.storeWords(r[SP], words, WORDS, cpu.privileged());
        } catch (Fault fault) {
            throw renamed(fault, FaultCause.STACKING_FORBIDDEN, FaultCause.STACKING_UNMAPPED);
        }
    }

    /** Reads a frame, changing nothing, and gives the exception number in it. */
    int read(boolean processStack, boolean privileged) {
        try {
            memory.loadWords(cpu.stackPointer(processStack), words, WORDS, privileged);
        } catch (Fault fault) {
            throw renamed(fault, FaultCause.UNSTACKING_FORBIDDEN, FaultCause.UNSTACKING_UNMAPPED);
        }
        return words[XPSR_SLOT] & Cpu.IPSR_MASK;
    }

    /** Resumes from the frame just read. */
    void pop(boolean processStack) {
        int[] r = cpu.r;
        cpu.selectStack(processStack);
        System.arraycopy(words, 0, r, 0, 4);
        r[12] = words[R12_SLOT];
        r[LR] = words[LR_SLOT];
        cpu.pc = words[PC_SLOT] & ~1;
        cpu.setXpsr(words[XPSR_SLOT]);
        r[SP] += BYTES;
        if ((words[XPSR_SLOT] & PADDED) != 0 && control.configured(SystemControl.STKALIGN)) {
            r[SP] |= 4;
        }
    }

    private static Fault renamed(Fault fault, FaultCause forbidden, FaultCause unmapped) {
        return new Fault(fault.reason.exception == Vectors.MEM_MANAGE ? forbidden : unmapped, fault.subject);
    }
}
