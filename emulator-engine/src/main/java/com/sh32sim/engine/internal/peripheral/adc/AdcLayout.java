package com.sh32sim.engine.internal.peripheral.adc;

import com.sh32sim.engine.internal.bus.register.Field;
import com.sh32sim.engine.internal.bus.register.Layout;
import com.sh32sim.engine.internal.bus.register.Register;

/** The ADC's registers. */
final class AdcLayout {
    private static final int SLOTS = 8;

    // Values of ADCTU.
    static final int STEPWISE = 1;
    static final int CONTINUOUS = 2;

    static final Layout LAYOUT = new Layout();
    static final Register ADCON1 = LAYOUT.register("ADCON1", 0x00);
    static final Field ADSOC = ADCON1.bit("ADSOC", 0);
    static final Field ADCTU = ADCON1.field("ADCTU", 1, 2);
    static final Field MOD = ADCON1.bit("MOD", 3);
    static final Field REFC = ADCON1.field("REFC", 4, 2);
    static final Field ADDE = ADCON1.bit("ADDE", 6);
    static final Field ADIE = ADCON1.bit("ADIE", 7);
    static final Field ADSTRS = ADCON1.field("ADSTRS", 9, 6);
    static final Field ADON = ADCON1.bit("ADON", 15);

    static final Register ADCON2 = LAYOUT.register("ADCON2", 0x04);
    static final Field TADC = ADCON2.field("TADC", 0, 4);
    static final Field ADMAXCH = ADCON2.field("ADMAXCH", 4, 3);
    static final Field TS = ADCON2.field("TS", 8, 4);
    static final Field TGAP = ADCON2.field("TGAP", 16, 3);

    static final Register ADPCH = LAYOUT.register("ADPCH", 0x08).stores(SLOTS - 1);
    static final Register[] ADDR = new Register[SLOTS];

    private static final Register ADCMPCON = LAYOUT.register("ADCMPCON", 0x2C);
    static final Field CSEL = ADCMPCON.field("CSEL", 0, 3);
    static final Field ADLDE = ADCMPCON.bit("ADLDE", 4);
    static final Field ADLIE = ADCMPCON.bit("ADLIE", 5);
    static final Field ADGDE = ADCMPCON.bit("ADGDE", 6);
    static final Field ADGIE = ADCMPCON.bit("ADGIE", 7);

    static final Register ADDGT = LAYOUT.register("ADDGT", 0x30).stores(0xFFFF);
    static final Register ADDLT = LAYOUT.register("ADDLT", 0x34).stores(0xFFFF);
    static final Register SEQCHSEL0 = LAYOUT.register("SEQCHSEL0", 0x38);
    static final Register SEQCHSEL1 = LAYOUT.register("SEQCHSEL1", 0x3C);
    static final Field[] SEQCH = new Field[SLOTS];
    static final Register ADGAPON = LAYOUT.register("ADGAPON", 0x40).stores(0xFF);

    private static final Register ADINTF = LAYOUT.register("ADINTF", 0x44);
    static final Field ADLIF = ADINTF.flag("ADLIF", 0, 16);
    static final Field ADGIF = ADINTF.flag("ADGIF", 1, 17);
    static final Field ADIF = ADINTF.flag("ADIF", 2, 18);

    static {
        for (int slot = 0; slot < SLOTS; slot++) {
            ADDR[slot] = LAYOUT.register("ADDR" + slot, 0x0C + 4 * slot);
            SEQCH[slot] = (slot < 4 ? SEQCHSEL0 : SEQCHSEL1).field("SEQCH" + slot, 8 * (slot % 4), 5);
        }
    }

    private AdcLayout() {}
}
