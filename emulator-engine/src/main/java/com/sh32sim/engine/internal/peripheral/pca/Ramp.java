package com.sh32sim.engine.internal.peripheral.pca;

/**
 * The course of a PCA's counter through one period. A phase counts the clocks since the period began, so it differs
 * from the count only on the way down.
 */
record Ramp(long top, boolean dualSlope) {
    long length() {
        return dualSlope ? Math.max(2 * top, 1) : top + 1;
    }

    boolean isFalling(long phase) {
        return dualSlope && phase >= top;
    }

    long count(long phase) {
        return isFalling(phase) ? 2 * top - phase : phase;
    }

    /** The phase at which the slope that holds {@code phase} ends. */
    long slopeEnd(long phase) {
        return dualSlope && phase < top ? top : length();
    }

    /** The phase at which that slope, if it were long enough, would pass {@code count}. */
    long phaseOf(long count, long phase) {
        return isFalling(phase) ? 2 * top - count : count;
    }
}
