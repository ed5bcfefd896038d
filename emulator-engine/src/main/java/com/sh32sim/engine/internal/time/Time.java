package com.sh32sim.engine.internal.time;

/**
 * Virtual time is a {@code long} count of 1/72 ns since power-on. In that unit the usual clocks have whole periods
 * (72 MHz is 1,000), and a run can last years.
 */
public final class Time {
    public static final long NANOSECOND = 72;
    public static final long MICROSECOND = 1_000 * NANOSECOND;
    public static final long MILLISECOND = 1_000 * MICROSECOND;
    public static final long SECOND = 1_000 * MILLISECOND;
    public static final long NEVER = Long.MAX_VALUE;

    private Time() {}

    public static long toNanos(long time) {
        return time / NANOSECOND;
    }
}
