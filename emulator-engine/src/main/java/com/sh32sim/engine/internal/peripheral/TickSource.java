package com.sh32sim.engine.internal.peripheral;

/** Events that clock another peripheral. They are counted and foreseen, so that none needs an alarm of its own. */
public interface TickSource {
    /** The number of events since power-on. */
    long ticks();

    /** When {@code count} more events, at least one, will have come if nothing intervenes, or {@code Time.NEVER}. */
    long timeAfter(long count);

    /** Calls {@code listener} whenever what was foreseen may have changed. */
    void onChange(Runnable listener);
}
