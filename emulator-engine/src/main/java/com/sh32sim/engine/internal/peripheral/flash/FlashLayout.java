package com.sh32sim.engine.internal.peripheral.flash;

import com.sh32sim.engine.internal.bus.register.Access;
import com.sh32sim.engine.internal.bus.register.Field;
import com.sh32sim.engine.internal.bus.register.Layout;
import com.sh32sim.engine.internal.bus.register.Register;

/** The flash interface's registers. */
final class FlashLayout {
    static final Layout LAYOUT = new Layout();

    static final Register ACR = LAYOUT.register("ACR", 0x00).keyed().stores(1 << 11);
    static final Field LATENCY = ACR.field("LATENCY", 0, 3);
    static final Field PRFTEN = ACR.bit("PRFTEN", 8);
    static final Field ICEN = ACR.bit("ICEN", 9);
    static final Field DCEN = ACR.bit("DCEN", 10);

    static final Register MKYR = LAYOUT.register("MKYR", 0x04).strobes(-1);
    static final Register E2KYR = LAYOUT.register("E2KYR", 0x08).strobes(-1);
    static final Register IKYR = LAYOUT.register("IKYR", 0x2C).strobes(-1);

    static final Register SR = LAYOUT.register("SR", 0x0C);
    static final Field EOP = SR.flag("EOP", 0, 16);
    static final Field OPERR = SR.flag("OPERR", 1, 17);
    static final Field FLSERR = SR.flag("FLSERR", 3, 19);
    static final Field WRPRTERR = SR.flag("WRPRTERR", 4, 20);
    static final Field PGPERR = SR.flag("PGPERR", 5, 21);
    static final Field PGWERR = SR.flag("PGWERR", 6, 22);
    static final Field STAERR = SR.flag("STAERR", 7, 23);
    static final Field BSY = SR.bit("BSY", 15, Access.READ_ONLY);

    static final int LOCK_BITS = 0xD000;
    static final Register CR = LAYOUT.register("CR", 0x10).resetsTo(LOCK_BITS);
    static final Field SNB = CR.field("SNB", 0, 8);
    static final Field STRT = CR.bit("STRT", 8);
    static final Field PSIZE = CR.bit("PSIZE", 11);
    static final Field INFLCK = CR.bit("INFLCK", 12);
    static final Field E2LCK = CR.bit("E2LCK", 14);
    static final Field MNLCK = CR.bit("MNLCK", 15);
    static final Field CMD = CR.field("CMD", 16, 16);

    static final Register RPR = LAYOUT.register("RPR", 0x18);
    static final Register WRPR = LAYOUT.register("WRPR", 0x1C);

    static final Register CNTR = LAYOUT.register("CNTR", 0x20).stores(-1);
    static final Register UPCNTR = LAYOUT.register("UPCNTR", 0x24).stores(-1);
    static final Field CNTEN = LAYOUT.register("CNTCR", 0x28).bit("CNTEN", 0);

    // What the bits of these do is not published.
    static final Register OPR = undocumented("OPR", 0x14, -1);
    static final Register OPR_CUST1 = undocumented("OPR_CUST1", 0x200, -1);

    static {
        undocumented("MEMRMP", 0x100, 0xFFFF);
        for (int word = 0; word < 4; word++) {
            undocumented("OPR_DESI" + word, 0x204 + 4 * word, -1);
        }
    }

    private FlashLayout() {}

    private static Register undocumented(String name, int offset, int bits) {
        return LAYOUT.register(name, offset).stores(bits).unmodelled(bits);
    }
}
