package com.sh32sim.service.web;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** How constants are spelt in the API: {@code LOCKED_UP} is {@code locked-up}. */
public final class Names {
    private Names() {}

    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Finds a constant in either letter case, or refuses the text as no such {@code kind}. */
    public static <E extends Enum<E>> E parse(Class<E> type, String text, String kind) {
        E[] constants = type.getEnumConstants();
        for (E constant : constants) {
            if (of(constant).equalsIgnoreCase(text.strip())) {
                return constant;
            }
        }
        String choices = Arrays.stream(constants).map(Names::of).collect(Collectors.joining(", "));
        throw Refusal.badRequest("There is no " + kind + " '" + text + "'. Choose from: " + choices + ".");
    }
}
