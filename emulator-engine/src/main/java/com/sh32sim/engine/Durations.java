package com.sh32sim.engine;

import com.sh32sim.engine.internal.text.Quantity;
import java.time.Duration;

/** Spans of virtual time as users write them. */
public final class Durations {
    private Durations() {}

    /**
     * Reads a number and a unit, such as {@code 250us} or {@code 1.5s}. The units are ns, us, ms, s, min, h and d.
     *
     * @throws IllegalArgumentException if it is anything else, or longer than {@link Machine#MAX_TIME_NS}
     */
    public static Duration parse(String text) {
        long nanos = Quantity.DURATION.parse(text);
        if (nanos > Machine.MAX_TIME_NS) {
            throw new IllegalArgumentException("'" + text.strip() + "' is too long: virtual time ends after "
                    + Quantity.DURATION.format(Machine.MAX_TIME_NS) + ".");
        }
        return Duration.ofNanos(nanos);
    }
}
