package com.sh32sim.engine.internal.peripheral;

import com.sh32sim.engine.PinLevel;

/** What a peripheral drives, as a function of time, so that edges cost nothing unless someone follows them. */
public interface Waveform {
    /** The level now, or {@link PinLevel#FLOATING} when not driving. It has no side effect. */
    PinLevel level();

    /** The time of the next change if nothing intervenes, or {@code Time.NEVER}. It has no side effect. */
    long nextEdge();
}
