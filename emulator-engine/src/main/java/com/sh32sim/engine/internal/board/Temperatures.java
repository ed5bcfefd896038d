package com.sh32sim.engine.internal.board;

import com.sh32sim.engine.internal.text.Numbers;
import com.sh32sim.engine.internal.text.TextFile;
import java.math.BigDecimal;

/** The temperature of the die, in thousandths of a degree Celsius. */
public final class Temperatures {
    private static final int LOWEST = -55_000;
    private static final int HIGHEST = 150_000;
    private static final int DECIMALS = 3;

    private Temperatures() {}

    /** Reads {@code 25}, {@code -10.5C} or {@code 85 °C}, where the unit may be the single sign U+2103. */
    public static int parse(String text) {
        BigDecimal degrees = Numbers.decimal(text.replaceFirst(" ?([\u00b0\ufffd]?[cC]|\u2103)$", ""));
        if (degrees == null) {
            throw new IllegalArgumentException(
                    TextFile.quote(text) + " is not a temperature. Write degrees Celsius, like 25 or -10.5C.");
        }
        return check(degrees.movePointRight(DECIMALS).doubleValue());
    }

    public static int check(double millidegrees) {
        if (millidegrees < LOWEST || millidegrees > HIGHEST) {
            throw new IllegalArgumentException("The temperature must be between " + degrees(LOWEST) + " and "
                    + degrees(HIGHEST) + " degrees Celsius, not " + degrees(Math.round(millidegrees)) + ".");
        }
        return (int) Math.round(millidegrees);
    }

    public static String degrees(long millidegrees) {
        return BigDecimal.valueOf(millidegrees, DECIMALS).stripTrailingZeros().toPlainString();
    }
}
