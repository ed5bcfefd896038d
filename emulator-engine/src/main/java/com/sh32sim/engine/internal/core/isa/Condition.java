package com.sh32sim.engine.internal.core.isa;

/** Condition codes, and the IT state that supplies them: the condition in bits 7:4, the remaining mask below. */
public final class Condition {
    public static final int EQ = 0;
    public static final int CS = 2;
    public static final int MI = 4;
    public static final int VS = 6;
    public static final int HI = 8;
    public static final int GE = 10;
    public static final int GT = 12;
    public static final int ALWAYS = 14;

    private Condition() {}

    /** N is the sign of {@code nz}, Z is whether its low word is zero, and C and V are sign bits. */
    public static boolean holds(int condition, long nz, int carry, int overflow) {
        boolean even = switch (condition & ~1) {
            case EQ -> (int) nz == 0;
            case CS -> carry < 0;
            case MI -> nz < 0;
            case VS -> overflow < 0;
            case HI -> carry < 0 && (int) nz != 0;
            case GE -> (nz ^ overflow) >= 0;
            case GT -> (nz ^ overflow) >= 0 && (int) nz != 0;
            default -> true;
        };
        return even != isInverted(condition);
    }

    /** Each odd condition is the opposite of the even one before it. */
    public static boolean isInverted(int condition) {
        return (condition & 1) != 0 && condition < ALWAYS;
    }

    public static int ofIt(int it) {
        return it == 0 ? ALWAYS : it >> 4;
    }

    public static int advanceIt(int it) {
        return (it & 7) == 0 ? 0 : (it & 0xE0) | ((it << 1) & 0x1F);
    }
}
