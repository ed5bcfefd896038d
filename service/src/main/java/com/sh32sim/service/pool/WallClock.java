package com.sh32sim.service.pool;

/** Monotonic wall time that starts at zero, so that moments compare without overflow. */
public final class WallClock {
    private static final long ORIGIN = System.nanoTime();

    private WallClock() {}

    public static long nanos() {
        return System.nanoTime() - ORIGIN;
    }
}
