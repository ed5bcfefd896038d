package com.sh32sim.engine.internal.text;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads numbers: decimal, or whole after {@code 0x} or {@code 0b}. Underscores may group the digits. A bad one throws
 * {@link IllegalArgumentException} with a sentence.
 */
public final class Numbers {
    private static final Pattern PREFIXED = Pattern.compile("0x\\p{XDigit}{1,16}|0b[01]{1,64}");
    private static final int MAX_LENGTH = 40;
    private static final int MAX_EXPONENT = 40;

    private Numbers() {}

    public static BigDecimal any(String text) {
        BigDecimal number = readOrNull(text);
        if (number == null) {
            throw new IllegalArgumentException(
                    TextFile.quote(text) + " is not a number. Write it like 42, -1.5, 0x2A or 0b101010.");
        }
        return number;
    }

    /** Some JSON writers end a whole number in {@code .0}, or give it an exponent. */
    public static long whole(String text, long lowest, long highest) {
        BigDecimal number = readOrNull(text);
        if (number == null
                || !isWhole(number)
                || number.compareTo(BigDecimal.valueOf(lowest)) < 0
                || number.compareTo(BigDecimal.valueOf(highest)) > 0) {
            throw new IllegalArgumentException(
                    TextFile.quote(text) + " is not a whole number from " + lowest + " to " + highest + ".");
        }
        return number.longValue();
    }

    public static int integer(String text, int lowest, int highest) {
        return (int) whole(text, lowest, highest);
    }

    /** Gives {@code 1} for {@code 1.0} and other text as it is, for where a number is one of several words. */
    public static String withoutPoint(String text) {
        return text.replaceFirst("^([0-9])\\.0$", "$1");
    }

    public static boolean isWhole(BigDecimal number) {
        return number.stripTrailingZeros().scale() <= 0;
    }

    /** A number without a prefix or underscores, or null if the text is something else. */
    public static @Nullable BigDecimal decimal(String text) {
        try {
            BigDecimal number = text.length() > MAX_LENGTH ? null : new BigDecimal(text);
            return number == null || Math.abs((long) number.scale()) > MAX_EXPONENT ? null : number;
        } catch (NumberFormatException e) {
            return null;
        }
    }

    private static @Nullable BigDecimal readOrNull(String text) {
        String digits = text.replace("_", "").toLowerCase(Locale.ROOT);
        return PREFIXED.matcher(digits).matches()
                ? new BigDecimal(new BigInteger(digits.substring(2), digits.charAt(1) == 'x' ? 16 : 2))
                : decimal(digits);
    }
}
