package com.sh32sim.engine.internal.chip;

import com.sh32sim.engine.internal.bus.register.Layout;
import com.sh32sim.engine.internal.bus.register.Register;
import com.sh32sim.engine.internal.peripheral.RegisterPeripheral;
import com.sh32sim.engine.internal.peripheral.Site;

/** A block that only the vendor uses and does not describe. Its registers store what is written. */
final class StorageBlock extends RegisterPeripheral {
    private static final Layout N_TEST = new Layout();
    private static final Layout FPGA_DEBUG = new Layout();

    static {
        N_TEST.register("NTW", 0x00).stores(0xFF);
        for (int number = 0; number < 3; number++) {
            N_TEST.register("NTID" + number, 0x04 + 4 * number).stores(0xFFFF);
            N_TEST.register("NTC" + number, 0x10 + 4 * number).stores(ALL_BITS);
        }
        FPGA_DEBUG.register("WATCH", 0x00).stores(0xFF);
    }

    private StorageBlock(Layout layout, Site site) {
        super(layout, site);
    }

    static StorageBlock factoryTest(Site site) {
        return new StorageBlock(N_TEST, site);
    }

    static StorageBlock fpgaDebug(Site site) {
        return new StorageBlock(FPGA_DEBUG, site);
    }

    @Override
    public void reset() {
        resetRegisters();
    }

    @Override
    protected void written(Register register, int before, int value) {}
}
