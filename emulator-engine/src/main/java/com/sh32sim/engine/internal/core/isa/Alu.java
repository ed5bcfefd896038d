package com.sh32sim.engine.internal.core.isa;

/** The arithmetic that both engines call. The C and V flags travel in the sign bit of an int. */
public final class Alu {
    private Alu() {}

    public static int lsl(int value, int amount) {
        return amount < 32 ? value << amount : 0;
    }

    public static int lsr(int value, int amount) {
        return amount < 32 ? value >>> amount : 0;
    }

    public static int asr(int value, int amount) {
        return value >> Math.min(amount, 31);
    }

    public static int lslCarry(int value, int amount, int carry) {
        return amount == 0 ? carry : lsl(value, amount - 1);
    }

    public static int lsrCarry(int value, int amount, int carry) {
        return amount == 0 ? carry : lsr(value, amount - 1) << 31;
    }

    public static int asrCarry(int value, int amount, int carry) {
        return amount == 0 ? carry : asr(value, amount - 1) << 31;
    }

    public static int rorCarry(int value, int amount, int carry) {
        return amount == 0 ? carry : value << -amount;
    }

    /** V after {@code sum = a + b + carryIn}. A subtraction passes the complement of its second operand. */
    public static int overflow(int a, int b, int sum) {
        return (a ^ sum) & (b ^ sum);
    }

    /** C after {@code sum = a + b + carryIn}: the carry into the top bit, unless the sum overflowed. */
    public static int carry(int a, int b, int sum) {
        return overflow(a, b, sum) ^ a ^ b ^ sum;
    }

    public static long multiplyLong(int a, int b, boolean signed) {
        return signed ? (long) a * b : Integer.toUnsignedLong(a) * Integer.toUnsignedLong(b);
    }

    public static int divide(int dividend, int divisor, boolean signed) {
        if (divisor == 0) {
            return 0;
        }
        return signed ? dividend / divisor : Integer.divideUnsigned(dividend, divisor);
    }

    /** Clamps a signed value to a signed or unsigned range of {@code bits} bits. */
    public static int saturate(int value, int bits, boolean signed) {
        int highest = (1 << (signed ? bits - 1 : bits)) - 1;
        return Math.max(signed ? ~highest : 0, Math.min(highest, value));
    }

    /** Extends the low {@code bits} bits, 1 to 32. */
    public static int extend(int value, int bits, boolean signed) {
        return signed ? value << -bits >> -bits : value << -bits >>> -bits;
    }

    public static int rev16(int value) {
        return Integer.rotateRight(Integer.reverseBytes(value), 16);
    }

    public static int revsh(int value) {
        return Integer.reverseBytes(value) >> 16;
    }
}
