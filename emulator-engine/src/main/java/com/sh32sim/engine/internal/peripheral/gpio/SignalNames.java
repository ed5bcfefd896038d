package com.sh32sim.engine.internal.peripheral.gpio;

import com.sh32sim.engine.Pin;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Every signal of the peripherals, with the alternate function that puts it on a pin. */
public final class SignalNames {
    private static final Map<String, Integer> FUNCTIONS = new LinkedHashMap<>();

    static {
        add(2, "UART", 0, 5, "_TXD", "_RXD");
        add(3, "SPI", 0, 0, "_SCK", "_MOSI", "_MISO", "_SS");
        add(4, "SPI", 1, 1, "_SCK", "_MOSI", "_MISO", "_SS");
        add(3, "TWI", 0, 0, "_SCL", "_SDA");
        add(4, "TWI", 1, 1, "_SCL", "_SDA");
        add(5, "P", 0, 7, "CEX0", "CEX1");
        add(5, "ECI", 0, 7, "");
        add(6, "TIM", 5, 8, "");
        add(7, "PWM", 0, 3, "A", "B");
        add(7, "FLT", 0, 3, "");
        add(8, "AN", 0, 23, "");
        add(8, "LED_COM", 1, 12, "");
        add(8, "LED_SEG", 1, 16, "");
        add(9, "LCD_COM", 1, 8, "");
        add(9, "LCD_SEG", 1, 40, "");
    }

    private SignalNames() {}

    private static void add(int function, String unit, int first, int last, String... lines) {
        for (int number = first; number <= last; number++) {
            for (String line : lines) {
                FUNCTIONS.put(unit + number + line, function);
            }
        }
    }

    public static Set<String> all() {
        return Collections.unmodifiableSet(FUNCTIONS.keySet());
    }

    public static int functionOf(Pin signal) {
        return Objects.requireNonNull(FUNCTIONS.get(signal.toString()));
    }
}
