package com.sh32sim.engine.internal.peripheral;

/** A peripheral's wire to whichever pins the firmware has switched to it. */
public interface Signal {
    /** Makes this an output. */
    void drive(Waveform waveform);

    /** Says that the waveform has taken a new course. */
    void waveformChanged();

    /** Calls {@code listener} whenever {@link #isHigh} changes. */
    void listen(Runnable listener);

    /** The level that comes in from the pins: high unless one of them is driven or pulled low. */
    boolean isHigh();

    /** Reports a diagnostic unless exactly one pin carries the signal. Call it when the signal is really used. */
    void checkRouting();

    /** The pins that carry the signal, as {@code PA3, PB6}, or the empty string. */
    String pins();
}
