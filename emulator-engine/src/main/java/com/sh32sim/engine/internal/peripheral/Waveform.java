package com.sh32sim.engine.internal.peripheral;

import com.sh32sim.engine.PinLevel;
import org.jspecify.annotations.Nullable;

/** What a peripheral drives, as a function of time, so that edges cost nothing unless someone follows them. */
public interface Waveform {
    /** One period of a wave that is only ever high or low, in units of {@code Time}. */
    record Cycle(long period, long highTime) {}

    /** The level now, or {@link PinLevel#FLOATING} when not driving. It has no side effect. */
    PinLevel level();

    /** The time of the next change if nothing intervenes, or {@code Time.NEVER}. It has no side effect. */
    long nextEdge();

    /**
     * The cycle that will repeat until the waveform is said to have changed, or null if there is none or it is about to
     * change by itself. It lets an LED show a duty without following edges. It has no side effect.
     */
    default @Nullable Cycle cycle() {
        return null;
    }
}
