package com.sh32sim.engine.internal.chip;

import com.sh32sim.engine.PinLevel;

/** Draws what a signal does, for tests to compare with a drawing. */
final class Waves {
    private Waves() {}

    /** One character for each of some cycles of the 24 MHz HSI: {@code #} high, {@code _} low, {@code .} floating. */
    static String trace(Bench bench, String signal, int cycles) {
        StringBuilder trace = new StringBuilder();
        for (int cycle = 0; cycle < cycles; cycle++) {
            PinLevel level = bench.level(signal);
            trace.append(level == PinLevel.FLOATING ? '.' : level == PinLevel.HIGH ? '#' : '_');
            bench.passTicks(1);
        }
        return trace.toString();
    }
}
