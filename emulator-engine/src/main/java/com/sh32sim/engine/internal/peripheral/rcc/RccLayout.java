package com.sh32sim.engine.internal.peripheral.rcc;

import com.sh32sim.engine.internal.bus.register.Access;
import com.sh32sim.engine.internal.bus.register.Field;
import com.sh32sim.engine.internal.bus.register.Layout;
import com.sh32sim.engine.internal.bus.register.Register;

/** The RCC's registers. */
final class RccLayout {
    static final Layout LAYOUT = new Layout();

    static final Register CR = LAYOUT.register("CR", 0x00).stores(1 << 6).resetsTo(0x6000);
    static final Field SW = CR.field("SW", 0, 3);
    static final Field SWS = CR.field("SWS", 3, 3, Access.READ_ONLY);
    static final Field PLLON = CR.bit("PLLON", 7);
    static final Field PLLRDY = CR.bit("PLLRDY", 8, Access.READ_ONLY);
    static final Field HSEON = CR.bit("HSEON", 9);
    static final Field HSERDY = CR.bit("HSERDY", 10, Access.READ_ONLY);
    static final Field LSEON = CR.bit("LSEON", 11);
    static final Field LSERDY = CR.bit("LSERDY", 12, Access.READ_ONLY);
    static final Field HSION = CR.bit("HSION", 13);
    static final Field HSIRDY = CR.bit("HSIRDY", 14, Access.READ_ONLY);
    static final Field LSION = CR.bit("LSION", 15);
    static final Field LSIRDY = CR.bit("LSIRDY", 16, Access.READ_ONLY);

    static final Register CFGR = LAYOUT.register("CFGR", 0x04).stores(0x07C0_0200);
    static final Field HPRE = CFGR.field("HPRE", 0, 3);
    static final Field PPRE0 = CFGR.field("PPRE0", 3, 3);
    static final Field PPRE1 = CFGR.field("PPRE1", 6, 3);
    static final Field PLLK = CFGR.field("PLLK", 10, 3);
    static final Field PLLF = CFGR.field("PLLF", 13, 6);
    static final Field PLLSRC = CFGR.bit("PLLSRC", 19);
    static final Field PLLXTPRE = CFGR.field("PLLXTPRE", 20, 2);

    // A source has the same bit in these three.
    static final Register CIENR = LAYOUT.register("CIENR", 0x08).stores(0x1C);
    static final Register CISTR = LAYOUT.register("CISTR", 0x0C);
    static final Register CICLR = LAYOUT.register("CICLR", 0x10).strobes(0x1C);
    static final Field LSERDYIF = CISTR.bit("LSERDYIF", 2, Access.READ_ONLY);
    static final Field HSERDYIF = CISTR.bit("HSERDYIF", 3, Access.READ_ONLY);
    static final Field PLLRDYIF = CISTR.bit("PLLRDYIF", 4, Access.READ_ONLY);
    static final Field CSMLSEF = CISTR.bit("CSMLSEF", 5, Access.READ_ONLY);
    static final Field CSMHSEF = CISTR.bit("CSMHSEF", 6, Access.READ_ONLY);
    static final Field CSMPLLF = CISTR.bit("CSMPLLF", 7, Access.READ_ONLY);
    static final int FAILURE_FLAGS = CSMLSEF.mask() | CSMHSEF.mask() | CSMPLLF.mask();
    static final Field CSMC = CICLR.bit("CSMC", 7, Access.WRITE_ONLY);

    // A module's reset is over within a cycle, so these bits always read 0.
    static final Register AHBRSTR = LAYOUT.register("AHBRSTR", 0x14).strobes(0x1F7);
    static final Register APB1RSTR = LAYOUT.register("APB1RSTR", 0x18).strobes(0x7FFF);
    static final Register APB0RSTR = LAYOUT.register("APB0RSTR", 0x1C).strobes(0xFFFF);
    static final Register AHBENR = LAYOUT.register("AHBENR", 0x20).stores(0x1F7).resetsTo(Gate.RAMBIST.mask);
    static final Register APB1ENR = LAYOUT.register("APB1ENR", 0x24).stores(0x7FFF);
    static final Register APB0ENR =
            LAYOUT.register("APB0ENR", 0x28).stores(0xFFFF).resetsTo(Gate.EXTI.mask);

    static final Register RSTSTR = LAYOUT.register("RSTSTR", 0x2C).keepsOverReset(0x7F);
    static final Field PINRSTF = RSTSTR.bit("PINRSTF", 0, Access.READ_ONLY);
    static final Field LVRSTF = RSTSTR.bit("LVRSTF", 1, Access.READ_ONLY);
    static final Field PORSTF = RSTSTR.bit("PORSTF", 2, Access.READ_ONLY);
    static final Field SWRSTF = RSTSTR.bit("SWRSTF", 3, Access.READ_ONLY);
    static final Field IWDTRSTF = RSTSTR.bit("IWDTRSTF", 4, Access.READ_ONLY);
    static final Field WWDTRSTF = RSTSTR.bit("WWDTRSTF", 5, Access.READ_ONLY);
    static final Register RSTCLR = LAYOUT.register("RSTCLR", 0x30).strobes(0x7F);

    static final Register HSICAL = LAYOUT.register("HSICAL", 0x34);
    static final Field HSITRIM = HSICAL.field("HSITRIM", 0, 3);
    static final Field TRIMREF = HSICAL.field("TRIMREF", 16, 13, Access.READ_ONLY);
    static final Field TRIMRUN = HSICAL.bit("TRIMRUN", 31);

    static final Register RCCLOCK = LAYOUT.register("RCCLOCK", 0x3C).stores(0xFFFF);

    static {
        LAYOUT.register("CSMSEL", 0x38).stores(0x7);
        LAYOUT.register("LSECR", 0x40).stores(0x3);
        LAYOUT.register("HSERFB", 0x44).stores(0x3);
    }

    private RccLayout() {}
}
