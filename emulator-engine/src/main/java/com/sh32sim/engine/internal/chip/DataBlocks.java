package com.sh32sim.engine.internal.chip;

import com.sh32sim.engine.internal.bus.Bus;
import com.sh32sim.engine.internal.bus.CorePort;
import com.sh32sim.engine.internal.peripheral.crc.Crc;
import com.sh32sim.engine.internal.peripheral.dma.Dma;
import com.sh32sim.engine.internal.peripheral.rambist.RamTest;
import java.util.Objects;
import java.util.function.IntPredicate;

/** Wires the DMA, the CRC unit and the RAM test. */
final class DataBlocks {
    private static final int CRAMLOCK = 0x0C;
    private static final int CRAM_SECTOR = 0x800;

    private DataBlocks() {}

    static void place(Wiring wiring) {
        Bus bus = wiring.bus();
        IntPredicate writeProtected = address -> isWriteProtected(bus, address);
        CorePort core = wiring.core();
        Dma.Interrupts interrupts = new Dma.Interrupts(core.irq(8), core.irq(9), core.irq(10));
        wiring.place(Block.DMA, site -> new Dma(site, bus, writeProtected, core, wiring.dmaRequests(), interrupts));
        wiring.place(Block.CRC, Crc::new);
        wiring.place(Block.RAMBIST, site -> new RamTest(site, bus, writeProtected));
    }

    private static boolean isWriteProtected(Bus bus, int address) {
        int sectors =
                Objects.requireNonNull(bus.deviceAt(Block.SYSCFG.base)).device().peek(CRAMLOCK);
        return MemoryMap.CRAM.contains(address)
                && ((sectors >> ((address - MemoryMap.CRAM.base()) / CRAM_SECTOR)) & 1) != 0;
    }
}
