package com.sh32sim.engine.internal.scenario;

import com.sh32sim.engine.internal.text.Numbers;
import com.sh32sim.engine.internal.text.Values;
import java.util.List;
import java.util.Locale;

/** Where firmware can print. The UARTs come first, by number. */
enum Console {
    UART0,
    UART1,
    UART2,
    UART3,
    UART4,
    UART5,
    SEMIHOSTING,
    ITM;

    static final List<Console> ALL = List.of(values());

    /** Reads the key {@code uart} of a step that listens. */
    static List<Console> named(String text) {
        String name = Values.choice(
                Numbers.withoutPoint(withoutPrefix(text)),
                List.of("any", "0", "1", "2", "3", "4", "5", "semihosting", "itm"));
        return switch (name) {
            case "any" -> ALL;
            case "semihosting" -> List.of(SEMIHOSTING);
            case "itm" -> List.of(ITM);
            default -> List.of(ALL.get(uartNumber(name)));
        };
    }

    /** Reads {@code 1} or {@code UART1}. */
    static int uartNumber(String text) {
        return Numbers.integer(withoutPrefix(text), 0, ALL.indexOf(UART5));
    }

    private static String withoutPrefix(String text) {
        return text.toLowerCase(Locale.ROOT).replaceFirst("^uart(?=.)", "");
    }

    @Override
    public String toString() {
        return this == SEMIHOSTING ? "semihosting" : name();
    }
}
