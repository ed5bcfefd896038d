package com.sh32sim.engine.internal.core.isa;

import static com.sh32sim.engine.internal.core.isa.Instruction.DISCARD;
import static com.sh32sim.engine.internal.core.isa.Instruction.LR;
import static com.sh32sim.engine.internal.core.isa.Instruction.PC;
import static com.sh32sim.engine.internal.core.isa.Instruction.SP;
import static com.sh32sim.engine.internal.core.isa.Instruction.ZERO;

import com.sh32sim.engine.internal.core.isa.Instruction.Flags;

/** The 16-bit encodings. An instruction that is handed back untouched is undefined. */
final class NarrowDecoder {
    private NarrowDecoder() {}

    static Instruction decode(Instruction in) {
        int low = in.bits(2, 0);
        int middle = in.bits(5, 3);
        int high = in.bits(10, 8);
        int imm5 = in.bits(10, 6);
        int imm8 = in.bits(7, 0);
        boolean load = in.bit(11);
        return switch (in.bits(15, 11)) {
            case 0, 1, 2 -> data(in, Op.MOV, low, ZERO).rm(middle).shiftedBy(in.bits(12, 11), imm5);
            case 3 -> {
                data(in, in.bit(9) ? Op.SUB : Op.ADD, low, middle);
                yield in.bit(10) ? in.imm(in.bits(8, 6)) : in.rm(in.bits(8, 6));
            }
            case 4 -> data(in, Op.MOV, high, ZERO).imm(imm8);
            case 5 -> compare(in, Op.SUB, high).imm(imm8);
            case 6 -> data(in, Op.ADD, high, high).imm(imm8);
            case 7 -> data(in, Op.SUB, high, high).imm(imm8);
            case 8 -> in.bit(10) ? anyRegisters(in) : lowRegisters(in, low, middle);
            case 9 -> in.transfer(true, high, PC, 4).literal(imm8 * 4);
            case 10, 11 -> registerOffset(in, low, middle);
            case 12, 13 -> in.transfer(load, low, middle, 4).imm(imm5 * 4);
            case 14, 15 -> in.transfer(load, low, middle, 1).imm(imm5);
            case 16, 17 -> in.transfer(load, low, middle, 2).imm(imm5 * 2);
            case 18, 19 -> in.transfer(load, high, SP, 4).imm(imm8 * 4);
            case 20 -> in.is(Op.MOV, high, PC).literal(imm8 * 4);
            case 21 -> in.is(Op.ADD, high, SP).imm(imm8 * 4);
            case 22, 23 -> miscellaneous(in, low, middle);
            case 24, 25 -> in.transferList(load, high, imm8, false, !load || !in.bit(high));
            case 26, 27 ->
                switch (in.bits(11, 8)) {
                    case 14 -> in;
                    case 15 -> in.is(Op.SVC).imm(imm8);
                    default -> in.branch(Op.B, (byte) imm8 * 2).when(in.bits(11, 8));
                };
            default -> in.branch(Op.B, Alu.extend(in.encoding, 11, true) * 2);
        };
    }

    private static Instruction data(Instruction in, Op op, int rd, int rn) {
        return in.is(op, rd, rn).flags(Flags.OUTSIDE_IT);
    }

    private static Instruction compare(Instruction in, Op op, int rn) {
        return in.is(op, DISCARD, rn).flags(Flags.ALWAYS);
    }

    private static Instruction lowRegisters(Instruction in, int rd, int rm) {
        in.rm(rm);
        return switch (in.bits(9, 6)) {
            case 0 -> data(in, Op.AND, rd, rd);
            case 1 -> data(in, Op.EOR, rd, rd);
            case 2 -> data(in, Op.SHIFT, rd, rd).shift(Shift.LSL);
            case 3 -> data(in, Op.SHIFT, rd, rd).shift(Shift.LSR);
            case 4 -> data(in, Op.SHIFT, rd, rd).shift(Shift.ASR);
            case 5 -> data(in, Op.ADC, rd, rd);
            case 6 -> data(in, Op.SBC, rd, rd);
            case 7 -> data(in, Op.SHIFT, rd, rd).shift(Shift.ROR);
            case 8 -> compare(in, Op.AND, rd);
            case 9 -> data(in, Op.RSB, rd, rm).rm(ZERO);
            case 10 -> compare(in, Op.SUB, rd);
            case 11 -> compare(in, Op.ADD, rd);
            case 12 -> data(in, Op.ORR, rd, rd);
            case 13 -> data(in, Op.MUL, rd, rd);
            case 14 -> data(in, Op.BIC, rd, rd);
            default -> data(in, Op.MVN, rd, ZERO);
        };
    }

    private static Instruction anyRegisters(Instruction in) {
        int rd = in.bits(7, 7) << 3 | in.bits(2, 0);
        in.rm(in.bits(6, 3));
        return switch (in.bits(9, 8)) {
            case 0 -> rd == PC ? in.is(Op.JUMP, DISCARD, PC) : in.is(Op.ADD, rd, rd);
            case 1 -> compare(in, Op.SUB, rd);
            case 2 -> rd == PC ? in.is(Op.JUMP) : in.is(Op.MOV, rd, ZERO);
            default -> in.bits(2, 0) != 0 ? in : in.is(in.bit(7) ? Op.BLX : Op.BX);
        };
    }

    private static Instruction registerOffset(Instruction in, int rt, int rn) {
        int form = in.bits(11, 9);
        int bytes = switch (form) {
            case 0, 4 -> 4;
            case 1, 5, 7 -> 2;
            default -> 1;
        };
        return in.transfer(form >= 3, rt, rn, bytes)
                .width(bytes, form == 3 || form == 7)
                .rm(in.bits(8, 6));
    }

    private static Instruction miscellaneous(Instruction in, int low, int middle) {
        int imm8 = in.bits(7, 0);
        return switch (in.bits(11, 8)) {
            case 0 -> in.is(in.bit(7) ? Op.SUB : Op.ADD, SP, SP).imm(in.bits(6, 0) * 4);
            case 1, 3, 9, 11 -> {
                in.rn = low;
                yield in.branch(in.bit(11) ? Op.CBNZ : Op.CBZ, in.bits(9, 9) << 6 | in.bits(7, 3) << 1);
            }
            case 2 -> in.is(Op.EXTRACT, low, middle).width(in.bit(6) ? 8 : 16, !in.bit(7));
            case 4, 5 -> in.transferList(false, SP, in.bits(8, 8) << LR | imm8, true, true);
            case 6 -> in.bits(7, 5) == 3 ? in.is(Op.CPS).imm(in.bits(4, 0)) : in;
            case 10 ->
                switch (in.bits(7, 6)) {
                    case 0 -> in.is(Op.REV, low, middle);
                    case 1 -> in.is(Op.REV16, low, middle);
                    case 3 -> in.is(Op.REVSH, low, middle);
                    default -> in;
                };
            case 12, 13 -> in.transferList(true, SP, in.bits(8, 8) << PC | imm8, false, true);
            case 14 -> in.is(Op.BKPT).imm(imm8);
            case 15 ->
                in.bits(3, 0) == 0 ? in.hint(in.bits(7, 4)) : in.is(Op.IT).imm(imm8);
            default -> in;
        };
    }
}
