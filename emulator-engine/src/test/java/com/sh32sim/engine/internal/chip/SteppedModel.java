package com.sh32sim.engine.internal.chip;

import com.sh32sim.engine.PinLevel;
import java.util.List;
import java.util.Random;

/** A peripheral as docs/fidelity.md describes it, stated as simply as can be: one clock at a time. */
interface SteppedModel {
    interface Writer {
        void write(int address, int value);
    }

    /** Takes a random write, and then hands it to {@code chip}. */
    void writeAtRandom(Random random, Writer chip);

    void tick();

    /** About how many clocks should pass between writes. */
    int pace();

    int flagRegister();

    int flags();

    List<String> signals();

    PinLevel level(int signal);

    static boolean bit(int word, int bit) {
        return ((word >> bit) & 1) != 0;
    }

    static PinLevel driven(boolean high) {
        return high ? PinLevel.HIGH : PinLevel.LOW;
    }
}
