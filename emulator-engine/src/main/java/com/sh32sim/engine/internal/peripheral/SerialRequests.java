package com.sh32sim.engine.internal.peripheral;

import com.sh32sim.engine.internal.bus.IrqLine;

/** How a UART or an SPI asks for service: from the processor, or from the DMA in either direction. */
public record SerialRequests(IrqLine interrupt, DmaRequest transmit, DmaRequest receive) {}
