package com.sh32sim.engine.internal.scenario;

import com.sh32sim.engine.Durations;
import com.sh32sim.engine.internal.text.Numbers;
import com.sh32sim.engine.internal.text.TextFile;
import java.math.BigDecimal;

/** Reads the times and shares in steps. A bad one throws {@link IllegalArgumentException} with a sentence. */
final class Amounts {
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

    private Amounts() {}

    static long nanos(String text) {
        return Durations.parse(text).toNanos();
    }

    /** A number, or a hundredth of one that ends in a percent sign. */
    static BigDecimal numberOrPercentage(String text) {
        return text.endsWith("%")
                ? Numbers.any(text.substring(0, text.length() - 1).strip()).divide(HUNDRED)
                : Numbers.any(text);
    }

    /** From 0 to 1, written as {@code 25%} or {@code 0.25}. */
    static double share(String text) {
        double share = numberOrPercentage(text).doubleValue();
        if (share < 0 || share > 1) {
            throw new IllegalArgumentException(
                    TextFile.quote(text) + " is not from 0% to 100%. Write it like 25% or 0.25.");
        }
        return share;
    }

    static String percent(double share) {
        return BigDecimal.valueOf(Math.round(share * 10_000), 2)
                        .stripTrailingZeros()
                        .toPlainString() + "%";
    }
}
