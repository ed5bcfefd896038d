package com.sh32sim.engine.internal.core;

import com.sh32sim.engine.Engine;

/**
 * How the processor goes about its work. None of it changes a result.
 *
 * @param hotArrivals how often code is interpreted before it is translated, or {@link #NEVER}
 */
public record Tuning(int hotArrivals, boolean skipsIdle) {
    public static final int NEVER = 0;

    private static final int DEFAULT_HOT_ARRIVALS = 2_000;

    public static Tuning of(Engine engine) {
        return new Tuning(engine == Engine.TRANSLATOR ? DEFAULT_HOT_ARRIVALS : NEVER, true);
    }
}
