package com.sh32sim.engine;

import java.util.List;

/** One of the 75 I/O pins, PA0 to PE10. */
public final class Pin {
    private static final int PER_PORT = 16;
    private static final List<Pin> ALL = createAll(75);

    private final int index;
    private final String name;

    private Pin(int index) {
        this.index = index;
        this.name = "P" + (char) ('A' + index / PER_PORT) + index % PER_PORT;
    }

    private static List<Pin> createAll(int count) {
        Pin[] pins = new Pin[count];
        for (int index = 0; index < count; index++) {
            pins[index] = new Pin(index);
        }
        return List.of(pins);
    }

    /** Every pin, in the order of {@link #index()}. */
    public static List<Pin> all() {
        return ALL;
    }

    /**
     * Finds a pin by its name, in either letter case.
     *
     * @throws IllegalArgumentException if the chip has no such pin
     */
    public static Pin named(String name) {
        for (Pin pin : ALL) {
            if (pin.name.equalsIgnoreCase(name.strip())) {
                return pin;
            }
        }
        throw new IllegalArgumentException(
                "There is no pin '" + name + "': pins are PA0 to PA15, and so on up to PD15, then PE0 to PE10.");
    }

    /** Sixteen times the port (A is 0) plus the number within the port. */
    public int index() {
        return index;
    }

    @Override
    public String toString() {
        return name;
    }
}
