package com.sh32sim.service.web;

import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads numbers as users write them. */
public final class Numbers {
    private static final Pattern WHOLE = Pattern.compile("0[xX](\\p{XDigit}{1,15})|(\\d{1,18})");
    private static final Pattern DECIMAL = Pattern.compile("-?(\\d+(\\.\\d*)?|\\.\\d+)([eE][-+]?\\d{1,3})?");

    private Numbers() {}

    /** A whole number in decimal, or in hexadecimal after {@code 0x}. */
    public static OptionalLong whole(String text) {
        Matcher number = WHOLE.matcher(text.strip());
        if (!number.matches()) {
            return OptionalLong.empty();
        }
        return OptionalLong.of(
                number.group(1) != null ? Long.parseLong(number.group(1), 16) : Long.parseLong(number.group(2)));
    }

    /** The same within a range, or a refusal that names the {@code key}. */
    public static long whole(String key, String text, long min, long max) {
        OptionalLong number = whole(text);
        if (number.isEmpty() || number.getAsLong() < min || number.getAsLong() > max) {
            String range = max == Long.MAX_VALUE ? "of " + min + " or more" : "from " + min + " to " + max;
            throw Refusal.badRequest("'" + key + "' must be a whole number " + range + ", not '" + text + "'.");
        }
        return number.getAsLong();
    }

    /** A decimal number, or NaN, which lies in no range. */
    public static double decimal(String text) {
        return DECIMAL.matcher(text.strip()).matches() ? Double.parseDouble(text) : Double.NaN;
    }
}
