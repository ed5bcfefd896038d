package com.sh32sim.engine.internal.chip;

/** Wires the ADC, the temperature sensor and the touch block. */
public final class AnalogBlocks {
    AnalogBlocks(Wiring wiring) {}
}
