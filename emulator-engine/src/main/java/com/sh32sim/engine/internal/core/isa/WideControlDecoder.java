package com.sh32sim.engine.internal.core.isa;

/** The 32-bit branches and system instructions. An instruction that is handed back untouched is undefined. */
final class WideControlDecoder {
    private WideControlDecoder() {}

    static Instruction decode(Instruction in) {
        if (in.bit(12)) {
            return in.branch(in.bit(14) ? Op.BL : Op.B, farOffset(in));
        }
        if (in.bit(14)) {
            return in;
        }
        if (in.bits(25, 23) != 7) {
            return in.branch(Op.B, conditionalOffset(in)).when(in.bits(25, 22));
        }
        return in.bit(13) ? in : system(in);
    }

    private static Instruction system(Instruction in) {
        int special = in.bits(7, 0);
        return switch (in.bits(26, 20)) {
            case 0x38 -> {
                // Bit 11 is the mask for the flags; bit 10 would be the M4's GE bits.
                boolean writesNothing = special < 8 && !in.bit(11);
                yield writesNothing
                        ? in.is(Op.NOP)
                        : in.is(Op.MSR, Instruction.DISCARD, in.bits(19, 16)).imm(special);
            }
            case 0x3A -> in.bits(19, 16) == 15 && in.bits(11, 8) == 0 ? in.hint(special) : in;
            case 0x3B -> in.bits(19, 16) == 15 && in.bits(11, 8) == 15 ? barrier(in) : in;
            case 0x3E ->
                in.bits(19, 16) == 15
                        ? in.is(Op.MRS, in.bits(11, 8), Instruction.ZERO).imm(special)
                        : in;
            default -> in;
        };
    }

    private static Instruction barrier(Instruction in) {
        return switch (in.bits(7, 4)) {
            case 2 -> in.is(Op.CLREX);
            case 4, 5 -> in.is(Op.NOP);
            case 6 -> in.is(Op.ISB);
            default -> in;
        };
    }

    private static int farOffset(Instruction in) {
        int sign = in.bits(26, 26);
        int upper = (in.bits(13, 13) << 1 | in.bits(11, 11)) ^ (sign == 0 ? 3 : 0);
        return -sign << 24 | upper << 22 | in.bits(25, 16) << 12 | in.bits(10, 0) << 1;
    }

    private static int conditionalOffset(Instruction in) {
        return -in.bits(26, 26) << 20
                | in.bits(11, 11) << 19
                | in.bits(13, 13) << 18
                | in.bits(21, 16) << 12
                | in.bits(10, 0) << 1;
    }
}
