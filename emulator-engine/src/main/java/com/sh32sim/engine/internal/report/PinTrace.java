package com.sh32sim.engine.internal.report;

import com.sh32sim.engine.Pin;
import com.sh32sim.engine.PinLevel;
import java.util.Arrays;

/** The levels of one pin over time, as VCD spells them. The first is where it starts. */
final class PinTrace {
    private static final String VALUES = "01zx";
    private static final int VALUE_BITS = 2;

    private final Pin pin;
    private long[] changes = new long[4];
    private int size;

    PinTrace(Pin pin) {
        this.pin = pin;
    }

    void add(long timeNs, PinLevel level) {
        add(timeNs, level == PinLevel.LOW ? '0' : level == PinLevel.HIGH ? '1' : 'z');
    }

    /** Ends the record: from here on the level is unknown. */
    void cut(long timeNs) {
        add(timeNs, 'x');
    }

    private void add(long timeNs, char value) {
        if (size > 0 && timeNs(size - 1) == timeNs) {
            size--;
        }
        if (size > 0 && value(size - 1) == value) {
            return;
        }
        if (size == changes.length) {
            changes = Arrays.copyOf(changes, size + size / 2);
        }
        changes[size++] = timeNs << VALUE_BITS | VALUES.indexOf(value);
    }

    Pin pin() {
        return pin;
    }

    int size() {
        return size;
    }

    boolean isCut() {
        return size > 0 && value(size - 1) == 'x';
    }

    long timeNs(int index) {
        return changes[index] >>> VALUE_BITS;
    }

    char value(int index) {
        return VALUES.charAt((int) changes[index] & (1 << VALUE_BITS) - 1);
    }
}
