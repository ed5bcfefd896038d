package com.sh32sim.engine;

/** What reset the chip. */
public enum ResetCause {
    POWER_ON,
    PIN,
    SOFTWARE,
    INDEPENDENT_WATCHDOG,
    WINDOW_WATCHDOG,
    LOW_VOLTAGE
}
