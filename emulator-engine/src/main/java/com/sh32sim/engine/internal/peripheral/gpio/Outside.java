package com.sh32sim.engine.internal.peripheral.gpio;

import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.state.Stateful;
import org.jspecify.annotations.Nullable;

/** The voltages that are applied to a port's pins from outside the chip. They outlast resets. */
final class Outside implements Stateful {
    private static final int TTL_THRESHOLD_MILLIVOLTS = 1_400;

    private final int supplyMillivolts;
    private final int[] millivolts = new int[Pads.PER_PORT];
    private int driven;

    Outside(int supplyMillivolts) {
        this.supplyMillivolts = supplyMillivolts;
    }

    /** Applies a voltage, or with null releases the pin. */
    void apply(int number, @Nullable Integer voltage) {
        millivolts[number] = voltage == null ? 0 : voltage;
        driven = voltage == null ? driven & ~(1 << number) : driven | (1 << number);
    }

    @Nullable
    Integer millivolts(int number) {
        return ((driven >> number) & 1) == 0 ? null : millivolts[number];
    }

    int driven() {
        return driven;
    }

    /** The pins whose voltage counts as high, given those that have TTL thresholds. */
    int high(int ttl) {
        int high = 0;
        for (int rest = driven; rest != 0; rest &= rest - 1) {
            int number = Integer.numberOfTrailingZeros(rest);
            int threshold = ((ttl >> number) & 1) != 0 ? TTL_THRESHOLD_MILLIVOLTS : supplyMillivolts / 2;
            high |= millivolts[number] >= threshold ? 1 << number : 0;
        }
        return high;
    }

    @Override
    public void exchange(StateExchange state) {
        state.words("millivolts", millivolts);
        driven = state.value("driven", driven);
    }
}
