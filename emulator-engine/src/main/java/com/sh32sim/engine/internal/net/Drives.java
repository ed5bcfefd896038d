package com.sh32sim.engine.internal.net;

import com.sh32sim.engine.PinLevel;
import org.jspecify.annotations.Nullable;

/** The ways to act on a net, as bits that can be ORed together, and what they add up to. */
public final class Drives {
    public static final int NONE = 0;
    /** The voltage of a net that nothing drives or pulls. */
    public static final int FLOATING = -1;

    public static final int CHIP_LOW = 1;
    public static final int CHIP_HIGH = 1 << 1;
    /** An open-drain output of the chip that conducts. */
    public static final int CHIP_SINK = 1 << 2;

    public static final int CHIP_PULL_UP = 1 << 3;
    public static final int CHIP_PULL_DOWN = 1 << 4;
    /** Not a drive: a pin on the net has TTL thresholds. */
    public static final int TTL = 1 << 5;

    static final int LOW = 1 << 6;
    static final int HIGH = 1 << 7;
    /** A source that yields to open-drain outputs without harm, as one behind a resistor does. */
    static final int VOLTAGE = 1 << 8;

    static final int PULL_UP = 1 << 9;
    static final int PULL_DOWN = 1 << 10;
    static final int STRONG = CHIP_LOW | CHIP_HIGH | CHIP_SINK | LOW | HIGH | VOLTAGE;

    private static final int TTL_THRESHOLD_MILLIVOLTS = 1_400;

    private Drives() {}

    /** The chip wins over devices and low over high; then come voltages, resistors, and the chip's own pulls. */
    static int millivolts(int drives, int voltage, int supply) {
        if ((drives & (CHIP_LOW | CHIP_SINK)) != 0 || (drives & (CHIP_HIGH | LOW)) == LOW) {
            return 0;
        }
        if ((drives & (CHIP_HIGH | HIGH)) != 0) {
            return supply;
        }
        if ((drives & VOLTAGE) != 0) {
            return Math.min(voltage, supply);
        }
        return switch (drives & (PULL_UP | PULL_DOWN)) {
            case PULL_UP -> supply;
            case PULL_DOWN -> 0;
            case PULL_UP | PULL_DOWN -> supply / 2;
            default ->
                switch (drives & (CHIP_PULL_UP | CHIP_PULL_DOWN)) {
                    case CHIP_PULL_UP -> supply;
                    case CHIP_PULL_DOWN -> 0;
                    default -> FLOATING;
                };
        };
    }

    static PinLevel level(int drives, int voltage, int supply) {
        int millivolts = millivolts(drives, voltage, supply);
        if (millivolts == FLOATING) {
            return PinLevel.FLOATING;
        }
        int threshold = (drives & TTL) != 0 ? TTL_THRESHOLD_MILLIVOLTS : Math.max(1, supply / 2);
        return millivolts >= threshold ? PinLevel.HIGH : PinLevel.LOW;
    }

    /** Says how the drives fight each other, with {@code %s} for the place, or gives null if they do not. */
    static @Nullable String conflict(int drives, int voltage, int supply) {
        boolean source = (drives & VOLTAGE) != 0;
        boolean sourceHigh = source && level(drives & (VOLTAGE | TTL), voltage, supply) == PinLevel.HIGH;
        if ((drives & CHIP_HIGH) != 0 && (drives & (CHIP_LOW | CHIP_SINK)) != 0) {
            return "The chip drives %s both high and low, from outputs that are wired together.";
        }
        if ((drives & CHIP_HIGH) != 0 && ((drives & LOW) != 0 || (source && !sourceHigh))) {
            return "The chip drives %s high while the outside drives it low.";
        }
        if (((drives & (CHIP_LOW | CHIP_SINK)) != 0 && (drives & HIGH) != 0)
                || ((drives & CHIP_LOW) != 0 && sourceHigh)) {
            return "The chip drives %s low while the outside drives it high.";
        }
        return (drives & (LOW | HIGH)) == (LOW | HIGH) ? "Devices drive %s both high and low." : null;
    }
}
