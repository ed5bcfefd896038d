package com.sh32sim.engine.internal.core.isa;

import static com.sh32sim.engine.internal.core.isa.Instruction.DISCARD;
import static com.sh32sim.engine.internal.core.isa.Instruction.PC;
import static com.sh32sim.engine.internal.core.isa.Instruction.ZERO;

import com.sh32sim.engine.internal.core.isa.Instruction.Flags;

/** The 32-bit encodings that compute. An instruction that is handed back untouched is undefined. */
final class WideDataDecoder {
    private WideDataDecoder() {}

    static Instruction shiftedRegister(Instruction in) {
        if (in.bit(15)) {
            return in;
        }
        boolean packsHalfWords = in.bits(24, 20) == 0b01100 && !in.bit(4);
        return packsHalfWords ? in.is(Op.DSP) : twoOperands(in.rm(in.bits(3, 0)).shiftedBy(in.bits(5, 4), imm5(in)));
    }

    static Instruction modifiedImmediate(Instruction in) {
        int imm12 = imm12(in);
        int imm8 = imm12 & 0xFF;
        in.rotated = imm12 >= 0x400;
        return twoOperands(in.imm(
                switch (imm12 >> 8) {
                    case 0 -> imm8;
                    case 1 -> imm8 * 0x0001_0001;
                    case 2 -> imm8 * 0x0100_0100;
                    case 3 -> imm8 * 0x0101_0101;
                    default -> Integer.rotateRight(0x80 | imm8, imm12 >> 7);
                }));
    }

    private static Instruction twoOperands(Instruction in) {
        int rd = in.bits(11, 8);
        int rn = in.bits(19, 16);
        int rdOrCompare = rd == PC && in.bit(20) ? DISCARD : rd;
        in.flags(in.bit(20) ? Flags.ALWAYS : Flags.NEVER);
        return switch (in.bits(24, 21)) {
            case 0 -> in.is(Op.AND, rdOrCompare, rn);
            case 1 -> in.is(Op.BIC, rd, rn);
            case 2 -> rn == PC ? in.is(Op.MOV, rd, ZERO) : in.is(Op.ORR, rd, rn);
            case 3 -> rn == PC ? in.is(Op.MVN, rd, ZERO) : in.is(Op.ORN, rd, rn);
            case 4 -> in.is(Op.EOR, rdOrCompare, rn);
            case 8 -> in.is(Op.ADD, rdOrCompare, rn);
            case 10 -> in.is(Op.ADC, rd, rn);
            case 11 -> in.is(Op.SBC, rd, rn);
            case 13 -> in.is(Op.SUB, rdOrCompare, rn);
            case 14 -> in.is(Op.RSB, rd, rn);
            default -> in;
        };
    }

    static Instruction plainImmediate(Instruction in) {
        int rd = in.bits(11, 8);
        int rn = in.bits(19, 16);
        int imm12 = imm12(in);
        return switch (in.bits(24, 20)) {
            case 0 ->
                rn == PC
                        ? in.is(Op.MOV, rd, PC).literal(imm12)
                        : in.is(Op.ADD, rd, rn).imm(imm12);
            case 10 ->
                rn == PC
                        ? in.is(Op.MOV, rd, PC).literal(-imm12)
                        : in.is(Op.SUB, rd, rn).imm(imm12);
            case 4 -> in.is(Op.MOV, rd, ZERO).imm(rn << 12 | imm12);
            case 12 ->
                in.is(Op.INSERT, rd, ZERO).imm(rn << 12 | imm12).amount(16).width(16, false);
            default -> in.bit(26) || in.bit(5) ? in : field(in, rd, rn);
        };
    }

    private static Instruction field(Instruction in, int rd, int rn) {
        int position = imm5(in);
        int last = in.bits(4, 0);
        boolean signed = !in.bit(23);
        return switch (in.bits(24, 20)) {
            case 16, 18, 24, 26 ->
                in.bit(21) && position == 0
                        ? in.is(Op.DSP)
                        : in.is(Op.SATURATE, rd, ZERO)
                                .rm(rn)
                                .shiftedBy(in.bits(21, 20), position)
                                .width(signed ? last + 1 : last, signed);
            case 20, 28 ->
                position + last > 31
                        ? in
                        : in.is(Op.EXTRACT, rd, rn).amount(position).width(last + 1, signed);
            case 22 ->
                last < position
                        ? in
                        : in.is(Op.INSERT, rd, rn == PC ? ZERO : rn)
                                .amount(position)
                                .width(last - position + 1, false);
            default -> in;
        };
    }

    static Instruction register(Instruction in) {
        int rd = in.bits(11, 8);
        int rn = in.bits(19, 16);
        int rm = in.bits(3, 0);
        if (in.bits(15, 12) != 15) {
            return in;
        }
        if (in.bit(23)) {
            return reverseOrCount(in, rd, rm);
        }
        if (in.bits(7, 4) == 0) {
            return in.is(Op.SHIFT, rd, rn)
                    .rm(rm)
                    .shift(Shift.ofType(in.bits(22, 21)))
                    .flags(in.bit(20) ? Flags.ALWAYS : Flags.NEVER);
        }
        if (in.bits(7, 6) != 2 || in.bits(22, 21) == 3) {
            return in;
        }
        return rn != PC || in.bit(21)
                ? in.is(Op.DSP)
                : in.is(Op.EXTRACT, rd, rm).amount(in.bits(5, 4) * 8).width(in.bit(22) ? 8 : 16, !in.bit(20));
    }

    private static Instruction reverseOrCount(Instruction in, int rd, int rm) {
        if (!in.bit(7)) {
            boolean parallelArithmetic = in.bits(21, 20) != 3 && in.bits(5, 4) != 3;
            return parallelArithmetic ? in.is(Op.DSP) : in;
        }
        return switch (in.bits(22, 20) << 4 | in.bits(6, 4)) {
            case 0x00, 0x01, 0x02, 0x03, 0x20 -> in.is(Op.DSP);
            case 0x10 -> in.is(Op.REV, rd, rm);
            case 0x11 -> in.is(Op.REV16, rd, rm);
            case 0x12 -> in.is(Op.RBIT, rd, rm);
            case 0x13 -> in.is(Op.REVSH, rd, rm);
            case 0x30 -> in.is(Op.CLZ, rd, rm);
            default -> in;
        };
    }

    static Instruction multiplyOrDivide(Instruction in) {
        int rd = in.bits(11, 8);
        int rn = in.bits(19, 16);
        int ra = in.bits(15, 12);
        in.rm(in.bits(3, 0)).width(0, !in.bit(21));
        return switch (in.bits(23, 20) << 4 | in.bits(7, 4)) {
            case 0x00 ->
                ra == PC ? in.is(Op.MUL, rd, rn) : in.is(Op.MLA, rd, rn).ra(ra);
            case 0x01 -> in.is(Op.MLS, rd, rn).ra(ra);
            case 0x80, 0xA0 -> in.is(Op.MULL, ra, rn).ra(rd);
            case 0xC0, 0xE0 -> in.is(Op.MLAL, ra, rn).ra(rd);
            case 0x9F, 0xBF -> ra == PC ? in.is(Op.DIV, rd, rn) : in;
            case 0x10, 0x11, 0x12, 0x13, 0x20, 0x21, 0x30, 0x31, 0x40, 0x41, 0x50, 0x51, 0x60, 0x61, 0x70 ->
                in.is(Op.DSP);
            case 0xC8, 0xC9, 0xCA, 0xCB, 0xCC, 0xCD, 0xDC, 0xDD, 0xE6 -> in.is(Op.DSP);
            default -> in;
        };
    }

    private static int imm5(Instruction in) {
        return in.bits(14, 12) << 2 | in.bits(7, 6);
    }

    private static int imm12(Instruction in) {
        return in.bits(26, 26) << 11 | in.bits(14, 12) << 8 | in.bits(7, 0);
    }
}
