package com.sh32sim.engine.internal.core.cpu;

import com.sh32sim.engine.internal.core.isa.Instruction;
import com.sh32sim.engine.internal.diagnostic.Diagnostics;
import com.sh32sim.engine.internal.diagnostic.Problem;

/** Notices the main stack growing down into the firmware's variables. */
public final class StackGuard {
    private static final Problem OVERFLOW = new Problem(
            "stack-overflow", "Make large local arrays static or smaller, limit recursion, or leave more RAM free.");

    private final Cpu cpu;
    private final Diagnostics diagnostics;
    private final int dataEnd;

    public StackGuard(Core core) {
        cpu = core.cpu();
        diagnostics = core.diagnostics();
        dataEnd = core.options().dataEnd();
    }

    /** Call before lowering the stack pointer. Process stacks are variables themselves, so they are left alone. */
    public void check(int bytes) {
        int sp = cpu.r[Instruction.SP];
        if (dataEnd != 0 && sp >= dataEnd && sp - dataEnd < bytes && !cpu.usingPsp()) {
            diagnostics.report(
                    OVERFLOW,
                    "",
                    () -> "The stack grew to " + Diagnostics.hex(sp - bytes) + ", into the variables that end at "
                            + diagnostics.describe(dataEnd - 1) + ".");
        }
    }
}
