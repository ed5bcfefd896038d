package com.sh32sim.engine;

/** The logic level on a pin. */
public enum PinLevel {
    LOW,
    HIGH,
    /** Nothing drives or pulls the pin. */
    FLOATING
}
