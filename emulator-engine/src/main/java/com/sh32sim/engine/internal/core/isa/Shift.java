package com.sh32sim.engine.internal.core.isa;

/** The barrel shifter. Amounts run from 0 to 255, which Java's own shifts would reduce modulo 32. */
public enum Shift {
    LSL,
    LSR,
    ASR,
    ROR,
    RRX;

    private static final Shift[] BY_ENCODING = values();

    static Shift ofType(int type) {
        return BY_ENCODING[type];
    }

    /** {@code carry} holds the C flag in its sign bit. */
    public int apply(int value, int amount, int carry) {
        return switch (this) {
            case LSL -> Alu.lsl(value, amount);
            case LSR -> Alu.lsr(value, amount);
            case ASR -> Alu.asr(value, amount);
            case ROR -> Integer.rotateRight(value, amount);
            case RRX -> (carry & Integer.MIN_VALUE) | (value >>> 1);
        };
    }

    /** The C flag after the shift, in the sign bit. */
    public int carryOut(int value, int amount, int carry) {
        return switch (this) {
            case LSL -> Alu.lslCarry(value, amount, carry);
            case LSR -> Alu.lsrCarry(value, amount, carry);
            case ASR -> Alu.asrCarry(value, amount, carry);
            case ROR, RRX -> Alu.rorCarry(value, amount, carry);
        };
    }
}
