package com.sh32sim.engine.internal.chip;

/** Wires the DMA, the CRC unit and the RAM test. */
public final class DataBlocks {
    DataBlocks(Wiring wiring) {}
}
