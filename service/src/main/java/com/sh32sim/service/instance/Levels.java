package com.sh32sim.service.instance;

import com.sh32sim.engine.PinLevel;
import com.sh32sim.service.web.Fields;
import com.sh32sim.service.web.Refusal;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Pin levels and voltages in the API: 0, 1, or null for a floating pin, and volts. */
final class Levels {
    static final double MILLIVOLTS_PER_VOLT = 1_000;

    private Levels() {}

    static PinLevel parse(Fields request) {
        if (!request.mentions("level")) {
            throw Refusal.badRequest("The key 'level' is missing: give 0, 1, or null for a floating pin.");
        }
        return request.text("level").map(Levels::named).orElse(PinLevel.FLOATING);
    }

    static @Nullable Integer json(PinLevel level) {
        return switch (level) {
            case LOW -> 0;
            case HIGH -> 1;
            case FLOATING -> null;
        };
    }

    private static PinLevel named(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "0", "low", "false" -> PinLevel.LOW;
            case "1", "high", "true" -> PinLevel.HIGH;
            default -> throw Refusal.badRequest("'level' must be 0, 1 or null, not '" + text + "'.");
        };
    }
}
