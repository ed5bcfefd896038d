package com.sh32sim.engine.internal.bus;

/**
 * Registers on the bus. Every access is to a whole word at an aligned {@code offset}; {@code lanes} has 0xFF in each
 * byte that the access really covers, and values stay in their lanes.
 *
 * <p>Polling loops are skipped as idle unless the timeline is disturbed. Writes and looking at the time do that by
 * themselves; a read that changes state must call {@code Timeline.disturb()}. So a value read without looking at the
 * time may change only on a write or an alarm.
 */
public interface Device {
    /** The word as a read would give it, with no side effect and no diagnostic. */
    int peek(int offset);

    default int read(int offset, int lanes) {
        return peek(offset);
    }

    void write(int offset, int value, int lanes);
}
