package com.sh32sim.engine.internal.device.serial;

import com.sh32sim.engine.Pin;
import com.sh32sim.engine.internal.text.HexBytes;
import com.sh32sim.engine.internal.text.Keys;
import com.sh32sim.engine.internal.text.Numbers;
import com.sh32sim.engine.internal.text.Quantity;
import com.sh32sim.engine.internal.text.TextFile;
import com.sh32sim.engine.internal.text.Values;
import com.sh32sim.engine.internal.time.Time;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;

/** Reads the keys and controls that the bus devices have in common. */
final class BusKeys {
    private static final long LONGEST_NANOS = 3_600_000_000_000L;

    private BusKeys() {}

    /** The place of a line: the pin under its own key, or else the signal of the controller that {@code bus} names. */
    static Pin line(Keys keys, String key, String controller, String signal) {
        if (keys.has(key)) {
            return keys.pin(key);
        }
        if (!keys.has("bus")) {
            throw keys.refusal(key, "It is missing. Give a pin or a signal, or 'bus: " + controller + "0'.");
        }
        String unit = controller.toLowerCase(Locale.ROOT);
        return Pin.named(keys.choice("bus", unit + "0", unit + "1").toUpperCase(Locale.ROOT) + "_" + signal);
    }

    static void requireDistinct(Keys keys, String key, Pin... lines) {
        if (new HashSet<>(List.of(lines)).size() < lines.length) {
            throw keys.refusal(key, "Each line needs a pin of its own.");
        }
    }

    static int i2cAddress(String value) {
        int address = Numbers.integer(value, 0, 0xFF);
        if (address > 0x7F) {
            throw new IllegalArgumentException(TextFile.quote(value) + " has 8 bits. Leave out the direction bit: 0x"
                    + HexBytes.format((byte) (address >> 1)) + ".");
        }
        return address;
    }

    /** A duration, in units of virtual time. */
    static long time(String value) {
        long nanos = Numbers.withoutPoint(value).equals("0") ? 0 : Quantity.DURATION.parse(value);
        Quantity.DURATION.requireWithin("It", nanos, 0, LONGEST_NANOS);
        return nanos * Time.NANOSECOND;
    }

    static long frequency(Keys keys, long fallback, long highest) {
        return keys.get(
                "frequency",
                value -> {
                    long hertz = Values.hertz(value);
                    Quantity.FREQUENCY.requireWithin("It", hertz, 100, highest);
                    return hertz;
                },
                fallback);
    }
}
