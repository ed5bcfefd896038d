package com.sh32sim.engine.internal.core.isa;

import static com.sh32sim.engine.internal.core.isa.Instruction.DISCARD;
import static com.sh32sim.engine.internal.core.isa.Instruction.PC;

/** The 32-bit encodings that reach memory. An instruction that is handed back untouched is undefined. */
final class WideMemoryDecoder {
    private WideMemoryDecoder() {}

    static Instruction multiple(Instruction in) {
        int rn = in.bits(19, 16);
        if (in.bit(24) == in.bit(23) || rn == PC) {
            return in;
        }
        return in.transferList(in.bit(20), rn, in.bits(15, 0), in.bit(24), in.bit(21));
    }

    static Instruction dualOrExclusive(Instruction in) {
        int rn = in.bits(19, 16);
        int rt = in.bits(15, 12);
        boolean load = in.bit(20);
        if (in.bit(24) || in.bit(21)) {
            return dual(in, load, rt, rn);
        }
        if (!in.bit(23)) {
            return exclusive(in, in.bits(11, 8), 4).imm(in.bits(7, 0) * 4);
        }
        return switch (in.bits(7, 4)) {
            case 0, 1 ->
                load && in.bits(15, 8) == 0xF0
                        ? in.is(Op.TABLE_BRANCH, DISCARD, rn)
                                .rm(in.bits(3, 0))
                                .amount(in.bits(4, 4))
                                .width(1 << in.bits(4, 4), false)
                        : in;
            case 4, 5 -> in.bits(11, 8) == 15 ? exclusive(in, in.bits(3, 0), 1 << in.bits(4, 4)) : in;
            default -> in;
        };
    }

    private static Instruction dual(Instruction in, boolean load, int rt, int rn) {
        int rt2 = in.bits(11, 8);
        int offset = in.bits(7, 0) * (in.bit(23) ? 4 : -4);
        if (rt == PC || rt2 == PC || (rn == PC && (!load || in.bit(21)))) {
            return in;
        }
        in.transferAll(load, rn, rt, rt2);
        return rn == PC ? in.literal(offset) : in.indexed(offset, in.bit(24), in.bit(21));
    }

    private static Instruction exclusive(Instruction in, int status, int bytes) {
        int rn = in.bits(19, 16);
        int rt = in.bits(15, 12);
        in.width(bytes, false);
        if (!in.bit(20)) {
            return in.is(Op.STORE_EXCLUSIVE, status, rn).ra(rt);
        }
        return status == 15 ? in.is(Op.LOAD_EXCLUSIVE, rt, rn) : in;
    }

    static Instruction single(Instruction in) {
        int rn = in.bits(19, 16);
        int rt = in.bits(15, 12);
        int bytes = 1 << in.bits(22, 21);
        boolean load = in.bit(20);
        boolean signed = in.bit(24);
        if (bytes == 8 || (signed && (!load || bytes == 4)) || (!load && rn == PC)) {
            return in;
        }
        in.transfer(load, rt, rn, bytes).width(bytes, signed);
        if (rn == PC) {
            in.literal(in.bit(23) ? in.bits(11, 0) : -in.bits(11, 0));
        } else if (in.bit(23)) {
            in.imm(in.bits(11, 0));
        } else if (in.bits(11, 6) == 0) {
            in.rm(in.bits(3, 0)).amount(in.bits(5, 4));
        } else if (in.bit(11) && (in.bit(10) || in.bit(8))) {
            in.unprivileged = in.bits(10, 8) == 0b110;
            in.indexed(in.bit(9) ? in.bits(7, 0) : -in.bits(7, 0), in.bit(10), in.bit(8));
        } else {
            return in.is(Op.UNDEFINED);
        }
        boolean preloadHint = load && rt == PC && bytes < 4;
        return preloadHint ? in.is(in.step == 0 && !in.unprivileged ? Op.NOP : Op.UNDEFINED, DISCARD, rn) : in;
    }
}
