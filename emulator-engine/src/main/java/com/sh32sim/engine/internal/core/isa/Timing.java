package com.sh32sim.engine.internal.core.isa;

import com.sh32sim.engine.internal.bus.WaitStates;

/**
 * What instructions cost, for both engines. Where two neighbours overlap or stall, the difference goes to the first, so
 * a cost never depends on what ran before.
 */
public final class Timing {
    public static final int SKIPPED = 1;
    public static final int EXCEPTION_ENTRY = 12;
    public static final int TAIL_CHAIN = 6;
    public static final int EXCEPTION_RETURN = 10;

    private static final int IMMEDIATE_REFILL = 1;
    private static final int REGISTER_REFILL = 2;

    private Timing() {}

    /** The cost of executing an instruction, without what depends on its operands or on taking a branch. */
    public static int cycles(Instruction in, int it) {
        boolean nextIsSkipped = (it & 7) != 0 && ((it >> 4 ^ it >> 3) & 1) != 0;
        return nextIsSkipped ? in.cycles : in.cyclesBeforeNext;
    }

    /** What a taken branch adds. */
    public static int refill(Instruction in, int target, boolean slowTarget, WaitStates waits) {
        boolean immediate = in.op == Op.B || in.op == Op.BL || in.op == Op.CBZ || in.op == Op.CBNZ;
        int pipeline = immediate ? IMMEDIATE_REFILL : REGISTER_REFILL;
        if (!slowTarget) {
            return pipeline;
        }
        return pipeline + (in.op == Op.B && target <= in.address ? waits.loop() : waits.branch());
    }

    /** What a long multiplication adds. It ends early for each operand that fits in 16 bits. */
    public static int multiplyLong(int a, int b, boolean signed, boolean accumulates) {
        int wideA = Alu.extend(a, 16, signed) == a ? 0 : 1;
        int wideB = Alu.extend(b, 16, signed) == b ? 0 : 1;
        return wideA + wideB + (accumulates ? wideA & wideB : 0);
    }

    /** What a division adds. It finds four bits of the quotient in a cycle. */
    public static int divide(int dividend, int divisor, boolean signed) {
        if (dividend == 0 || divisor == 0) {
            return 0;
        }
        int difference = Integer.numberOfLeadingZeros(signed ? Math.abs(divisor) : divisor)
                - Integer.numberOfLeadingZeros(signed ? Math.abs(dividend) : dividend);
        return difference < 0 ? 1 : 3 + (difference >> 2);
    }

    /** What an unaligned access adds. */
    public static int unaligned(int address, int bytes) {
        return bytes == 4 && (address & 1) != 0 ? 2 : 1;
    }

    static int alone(Instruction in) {
        return switch (in.op) {
            case MLA, MLS, DIV, LOAD_EXCLUSIVE, STORE_EXCLUSIVE, ISB -> 2;
            case MULL -> 3;
            case MLAL, TABLE_BRANCH -> 4;
            case LOAD -> in.loadsPc() ? 3 : 2;
            case STORE -> in.rm == Instruction.ZERO ? 1 : 2;
            case LOAD_MULTIPLE, STORE_MULTIPLE -> 1 + in.registers.length;
            default -> 1;
        };
    }

    static boolean mayOverlap(Instruction in) {
        return switch (in.op.kind()) {
            case LOGIC, ARITHMETIC, COMPUTE -> true;
            case MEMORY -> !in.loadsPc();
            case SYSTEM -> in.op == Op.NOP;
            case BRANCH -> false;
        };
    }

    static int overlap(Instruction in, Instruction next) {
        if (next.op == Op.IT) {
            return in.size == 2 ? -1 : 0;
        }
        if (next.op != Op.LOAD && next.op != Op.STORE) {
            return 0;
        }
        boolean suppliesAddress = in.rd == next.rn || in.rd == next.rm;
        if (in.op.kind() != Op.Kind.MEMORY) {
            return suppliesAddress ? 1 : 0;
        }
        return in.op == Op.LOAD && !suppliesAddress && alone(next) == 2 ? -1 : 0;
    }
}
