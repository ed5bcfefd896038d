package com.sh32sim.engine.internal.peripheral.spi;

import com.sh32sim.engine.internal.peripheral.Signal;

/** An SPI's wires. SS is only ever an input: a master selects its slaves with GPIO. */
public record SpiSignals(Signal sck, Signal mosi, Signal miso, Signal ss) {}
