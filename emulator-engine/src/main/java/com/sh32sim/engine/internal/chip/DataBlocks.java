package com.sh32sim.engine.internal.chip;

import com.sh32sim.engine.internal.bus.Bus;
import com.sh32sim.engine.internal.bus.CorePort;
import com.sh32sim.engine.internal.peripheral.crc.Crc;
import com.sh32sim.engine.internal.peripheral.dma.Dma;
import com.sh32sim.engine.internal.peripheral.rambist.RamTest;

/** Wires the DMA, the CRC unit and the RAM test. */
final class DataBlocks {

    private DataBlocks() {}

    static void place(Wiring wiring) {
        Bus bus = wiring.bus();
        CorePort core = wiring.core();
        Dma.Interrupts interrupts = new Dma.Interrupts(core.irq(8), core.irq(9), core.irq(10));
        wiring.place(Block.DMA, site -> new Dma(site, bus, core, wiring.dmaRequests(), interrupts));
        wiring.place(Block.CRC, Crc::new);
        wiring.place(Block.RAMBIST, site -> new RamTest(site, bus));
    }
}
