package com.sh32sim.engine.internal.text;

import com.sh32sim.engine.PinLevel;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Reads words, voltages and frequencies. A bad one throws {@link IllegalArgumentException} with a sentence. */
public final class Values {
    /** The highest supply that the chip takes. */
    public static final int MAX_MILLIVOLTS = 5_500;

    private static final String NAME = "[A-Za-z0-9][A-Za-z0-9_-]{0,39}";

    private Values() {}

    public static boolean flag(String value) {
        return switch (value.toLowerCase(Locale.ROOT)) {
            case "true", "on", "yes" -> true;
            case "false", "off", "no" -> false;
            default -> throw new IllegalArgumentException(TextFile.quote(value) + " is neither true nor false.");
        };
    }

    /** One of some words, which are in lower case, in either letter case. */
    public static String choice(String value, List<String> choices) {
        String word = value.toLowerCase(Locale.ROOT);
        if (!choices.contains(word)) {
            throw new IllegalArgumentException(TextFile.quote(value) + " is unknown. Did you mean '"
                    + Spelling.nearest(value, choices) + "'? The choices are " + String.join(", ", choices) + ".");
        }
        return word;
    }

    /** One of some constants, written as {@link #word} does or with underscores. */
    public static <T extends Enum<T>> T constant(String value, T[] constants) {
        List<String> words = Arrays.stream(constants).map(Values::word).toList();
        return constants[words.indexOf(choice(value.replace('_', '-'), words))];
    }

    /** A constant as users write it: {@code framing-error}. */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** {@code high} or {@code low}. */
    public static PinLevel level(String value) {
        return choice(value, List.of("high", "low")).equals("high") ? PinLevel.HIGH : PinLevel.LOW;
    }

    /** The level of {@code supply} or {@code ground}. */
    public static PinLevel rail(String value) {
        return choice(value, List.of("supply", "ground")).equals("supply") ? PinLevel.HIGH : PinLevel.LOW;
    }

    /** A name that the user chooses. It is safe in a path and in a query. */
    public static String name(String value) {
        if (!value.matches(NAME)) {
            throw new IllegalArgumentException(TextFile.quote(value)
                    + " is not a name. Use up to 40 letters, digits, '-' and '_', starting with a letter or a digit.");
        }
        return value;
    }

    public static int pinMillivolts(String value) {
        int millivolts = millivolts(value);
        Quantity.VOLTAGE.requireWithin("The voltage", millivolts, 0, MAX_MILLIVOLTS);
        return millivolts;
    }

    /** A frequency, where a bare number is in hertz. */
    public static long hertz(String value) {
        return Quantity.FREQUENCY.parse(withUnit(value, "Hz"));
    }

    /** A voltage, where a bare number is in volts. */
    public static int millivolts(String value) {
        long millivolts = Quantity.VOLTAGE.parse(withUnit(value, "V"));
        if (millivolts > Integer.MAX_VALUE) {
            throw new IllegalArgumentException(TextFile.quote(value) + " is too large.");
        }
        return (int) millivolts;
    }

    /** Gives a bare number its unit. */
    public static String withUnit(String value, String unit) {
        BigDecimal number = Numbers.decimal(value);
        return number == null ? value : number.toPlainString() + unit;
    }
}
