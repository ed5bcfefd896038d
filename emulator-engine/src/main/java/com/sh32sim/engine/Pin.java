package com.sh32sim.engine;

import com.sh32sim.engine.internal.peripheral.gpio.SignalNames;
import com.sh32sim.engine.internal.text.Spelling;
import com.sh32sim.engine.internal.text.TextFile;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * A place that can be read, driven and watched: one of the 75 I/O pins, PA0 to PE10, or a peripheral's signal such as
 * PWM1A, whether or not the firmware has put it on a pin.
 */
public final class Pin {
    private static final int PER_PORT = 16;
    private static final int IO_PINS = 75;
    private static final Map<String, Pin> BY_NAME = new LinkedHashMap<>();

    static {
        for (int index = 0; index < IO_PINS; index++) {
            add("P" + (char) ('A' + index / PER_PORT) + index % PER_PORT);
        }
        for (String signal : SignalNames.all()) {
            add(signal);
        }
    }

    private static final List<Pin> WITH_SIGNALS = List.copyOf(BY_NAME.values());
    private static final List<Pin> ALL = List.copyOf(WITH_SIGNALS.subList(0, IO_PINS));

    private final int index;
    private final String name;

    private Pin(int index, String name) {
        this.index = index;
        this.name = name;
    }

    private static void add(String name) {
        BY_NAME.put(name, new Pin(BY_NAME.size(), name));
    }

    /** Every I/O pin, in the order of {@link #index()}. */
    public static List<Pin> all() {
        return ALL;
    }

    /** Every I/O pin and then every signal, in the order of {@link #index()}. */
    public static List<Pin> withSignals() {
        return WITH_SIGNALS;
    }

    /**
     * Finds a pin or a signal by its name, in either letter case.
     *
     * @throws IllegalArgumentException if the chip has none of that name
     */
    public static Pin named(String name) {
        Pin pin = BY_NAME.get(name.strip().toUpperCase(Locale.ROOT));
        if (pin == null) {
            throw new IllegalArgumentException("There is no pin " + TextFile.quote(name)
                    + ": pins are PA0 to PA15, and so on up to PD15, then PE0 to PE10. The nearest signal is "
                    + Spelling.nearest(name, List.copyOf(SignalNames.all())) + ".");
        }
        return pin;
    }

    /** Sixteen times the port (A is 0) plus the number within the port. Signals follow, in no promised order. */
    public int index() {
        return index;
    }

    public boolean isSignal() {
        return index >= IO_PINS;
    }

    @Override
    public String toString() {
        return name;
    }
}
