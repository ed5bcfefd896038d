package com.sh32sim.engine.internal.peripheral.dma;

import com.sh32sim.engine.internal.bus.register.Access;
import com.sh32sim.engine.internal.bus.register.Field;
import com.sh32sim.engine.internal.bus.register.Layout;
import com.sh32sim.engine.internal.bus.register.Register;

/** The DMA controller's registers. The fields of CCR0 serve for every channel. */
final class DmaLayout {
    static final int CHANNELS = 8;

    // Where each kind of flag starts in IFSR and IFCR. Channel n has the nth bit from there.
    static final int BEIF = 0;
    static final int TCIF = 8;
    static final int HTIF = 16;
    static final int TEIF = 24;

    static final Layout LAYOUT = new Layout();
    static final Register IFSR = LAYOUT.register("IFSR", 0x00);
    static final Register IFCR = LAYOUT.register("IFCR", 0x04).strobes(-1);

    static final Register CSR = LAYOUT.register("CSR", 0x08);
    static final Field SWTRG = CSR.field("SWTRG", 0, 8, Access.WRITE_ONLY);
    static final Field DBUSY = CSR.field("DBUSY", 8, 8, Access.READ_ONLY);
    static final Field BURSTIDLE = CSR.field("BURSTIDLE", 16, 4);
    static final Field RELOAD = CSR.field("RELOAD", 24, 8);

    private static final Register CCR0 = LAYOUT.register("CCR0", 0x10);
    static final Field EN = CCR0.bit("EN", 0);
    static final Field TCIE = CCR0.bit("TCIE", 1);
    static final Field HTIE = CCR0.bit("HTIE", 2);
    static final Field BEIE = CCR0.bit("BEIE", 3);
    static final Field TEIE = CCR0.bit("TEIE", 4);
    static final Field DPTYP = CCR0.field("DPTYP", 6, 2);
    static final Field SPTYP = CCR0.field("SPTYP", 8, 2);
    static final Field DSIZE = CCR0.field("DSIZE", 10, 2);
    static final Field SSIZE = CCR0.field("SSIZE", 12, 2);
    static final Field PL = CCR0.field("PL", 14, 2);
    static final Field BURSTLEN = CCR0.field("BURSTLEN", 16, 4);
    static final Field STRMSEL = CCR0.field("STRMSEL", 20, 3);
    static final Field TRGMODE = CCR0.bit("TRGMODE", 23);

    static final int COUNT_MASK = 0x7FF;
    private static final int STRIDE = 0x20;

    static final ChannelRegisters[] OF_CHANNEL = new ChannelRegisters[CHANNELS];

    record ChannelRegisters(Register ccr, Register npkt, Register cpkt, Register sar, Register dar) {}

    static {
        for (int channel = 0; channel < CHANNELS; channel++) {
            int base = CCR0.offset() + channel * STRIDE;
            OF_CHANNEL[channel] = new ChannelRegisters(
                    channel == 0 ? CCR0 : LAYOUT.register("CCR" + channel, base).stores(CCR0.writableBits()),
                    LAYOUT.register("NPKT" + channel, base + 0x04).stores(COUNT_MASK),
                    LAYOUT.register("CPKT" + channel, base + 0x08),
                    LAYOUT.register("SAR" + channel, base + 0x0C).stores(-1),
                    LAYOUT.register("DAR" + channel, base + 0x10).stores(-1));
        }
    }

    private DmaLayout() {}

    /** The channel that a register from CCR0 up belongs to. */
    static int channelOf(Register register) {
        return (register.offset() - CCR0.offset()) / STRIDE;
    }
}
