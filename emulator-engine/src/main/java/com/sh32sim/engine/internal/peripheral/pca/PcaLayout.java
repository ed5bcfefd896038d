package com.sh32sim.engine.internal.peripheral.pca;

import com.sh32sim.engine.internal.bus.register.Access;
import com.sh32sim.engine.internal.bus.register.Field;
import com.sh32sim.engine.internal.bus.register.Layout;
import com.sh32sim.engine.internal.bus.register.Register;
import java.util.List;

/** The registers of a PCA. */
final class PcaLayout {
    static final Layout LAYOUT = new Layout();
    static final Register CR = LAYOUT.register("CR", 0x00);
    static final Field PR = CR.bit("PR", 0);
    static final Field CASCEN = CR.bit("CASCEN", 1);
    static final Register CMD = LAYOUT.register("CMD", 0x04);
    static final Field CPS = CMD.field("CPS", 0, 3);
    static final Field SDEN = CMD.bit("SDEN", 3);
    static final Field ECF = CMD.bit("ECF", 4);
    static final Field CFDMA = CMD.bit("CFDMA", 7);
    static final Register FORCE = LAYOUT.register("FORCE", 0x10);
    static final Register TOPR = LAYOUT.register("TOPR", 0x14).stores(-1).resetsTo(0xFFFF);
    static final Register PCAINTF = LAYOUT.register("PCAINTF", 0x20);
    static final Field CF = PCAINTF.flag("CF", 2, 5);
    static final List<ChannelFields> CHANNEL_FIELDS = List.of(new ChannelFields(0), new ChannelFields(1));

    /** What each channel has of its own. */
    static final class ChannelFields {
        final Field eccf;
        final Field mat;
        final Field tcp;
        final Field ecom;
        final Field fs;
        final Field sm;
        final Register cpr;
        final Field dma;
        final Field fco;
        final Field osc;
        final Field ccf;

        private ChannelFields(int n) {
            Register cpm = LAYOUT.register("CPM" + n, 0x08 + 4 * n);
            eccf = cpm.bit("ECCF" + n, 0);
            mat = cpm.bit("MAT" + n, 1);
            tcp = cpm.bit("TCP" + n, 2);
            ecom = cpm.bit("ECOM" + n, 3);
            fs = cpm.field("FS" + n, 4, 2);
            sm = cpm.field("SM" + n, 6, 2);
            cpr = LAYOUT.register("CPR" + n, 0x18 + 4 * n).stores(-1);
            dma = CMD.bit("CF" + n + "DMA", 5 + n);
            fco = FORCE.bit("FCO" + n, n, Access.WRITE_ONLY);
            osc = FORCE.bit("OSC" + n, 2 + n);
            ccf = PCAINTF.flag("CCF" + n, n, 3 + n);
        }
    }

    private PcaLayout() {}
}
