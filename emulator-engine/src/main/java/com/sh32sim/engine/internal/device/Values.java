package com.sh32sim.engine.internal.device;

import java.util.List;

/** Forwards to the class of the same name in {@code internal.text}, for {@code Conditions} alone. */
public final class Values {
    public static final int MAX_MILLIVOLTS = com.sh32sim.engine.internal.text.Values.MAX_MILLIVOLTS;

    private Values() {}

    public static String choice(String value, List<String> choices) {
        return com.sh32sim.engine.internal.text.Values.choice(value, choices);
    }

    public static long hertz(String value) {
        return com.sh32sim.engine.internal.text.Values.hertz(value);
    }

    public static int millivolts(String value) {
        return com.sh32sim.engine.internal.text.Values.millivolts(value);
    }
}
