package com.sh32sim.engine.internal.chip;

/** Wires the LCD and LED drivers. */
public final class DisplayBlocks {
    DisplayBlocks(Wiring wiring) {}
}
