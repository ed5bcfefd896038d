package com.sh32sim.engine;

import com.sh32sim.engine.internal.board.BoardDocument;
import com.sh32sim.engine.internal.board.Temperatures;
import com.sh32sim.engine.internal.text.Quantity;
import com.sh32sim.engine.internal.text.TextFile;
import com.sh32sim.engine.internal.text.Values;

/**
 * What the chip runs under, which can change while it runs. A value out of range throws {@link
 * IllegalArgumentException} with a message for the user.
 *
 * @param supplyMillivolts up to 5.5 V; too low a supply holds the chip in reset
 * @param temperatureMillidegrees in thousandths of a degree Celsius
 * @param hseHertz 0 if the fast crystal has stopped, or none is fitted
 * @param lseHertz likewise for the slow crystal
 */
public record Conditions(int supplyMillivolts, int temperatureMillidegrees, long hseHertz, long lseHertz) {
    public Conditions {
        Quantity.VOLTAGE.requireWithin("The supply", supplyMillivolts, 0, Values.MAX_MILLIVOLTS);
        Temperatures.check(temperatureMillidegrees);
        if (hseHertz != 0) {
            Quantity.FREQUENCY.requireWithin("The fast crystal", hseHertz, 100_000, 72_000_000);
        }
        if (lseHertz != 0) {
            Quantity.FREQUENCY.requireWithin("The slow crystal", lseHertz, 1_000, 1_000_000);
        }
    }

    /** Changes {@code supply}, {@code temperature}, {@code hse} or {@code lse}, written as in a board file. */
    public Conditions with(String key, String value) {
        String text = TextFile.trim(value);
        return switch (Values.choice(key, BoardDocument.CONDITIONS)) {
            case "supply" -> new Conditions(Values.millivolts(text), temperatureMillidegrees, hseHertz, lseHertz);
            case "temperature" -> new Conditions(supplyMillivolts, Temperatures.parse(text), hseHertz, lseHertz);
            case "hse" -> new Conditions(supplyMillivolts, temperatureMillidegrees, crystal(text), lseHertz);
            default -> new Conditions(supplyMillivolts, temperatureMillidegrees, hseHertz, crystal(text));
        };
    }

    private static long crystal(String value) {
        return value.equalsIgnoreCase("none") ? 0 : Values.hertz(value);
    }
}
