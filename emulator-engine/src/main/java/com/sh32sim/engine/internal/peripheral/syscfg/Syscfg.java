package com.sh32sim.engine.internal.peripheral.syscfg;

import com.sh32sim.engine.internal.bus.CorePort;
import com.sh32sim.engine.internal.bus.IrqLine;
import com.sh32sim.engine.internal.bus.Memory;
import com.sh32sim.engine.internal.bus.register.Access;
import com.sh32sim.engine.internal.bus.register.Field;
import com.sh32sim.engine.internal.bus.register.Layout;
import com.sh32sim.engine.internal.bus.register.Register;
import com.sh32sim.engine.internal.diagnostic.Diagnostics;
import com.sh32sim.engine.internal.diagnostic.Problem;
import com.sh32sim.engine.internal.peripheral.Environment;
import com.sh32sim.engine.internal.peripheral.RegisterPeripheral;
import com.sh32sim.engine.internal.peripheral.Site;
import com.sh32sim.engine.internal.state.StateExchange;
import java.util.Map;

/** System configuration: CRAM write protection, the debug pins, NMI routing, and the watch on the supply. */
public final class Syscfg extends RegisterPeripheral {
    private static final Problem CRAM_PROTECTED = new Problem(
            "cram-write-protected", "Clear the sector's bit in SYSCFG.CRAMLOCK first, or keep variables out of it.");
    private static final int CRAM_SECTOR = 2048;
    private static final int[] LOW_VOLTAGE_MILLIVOLTS = {4_100, 3_700, 2_800, 2_300};
    private static final int RISING = 0;
    private static final int FALLING = 1;
    private static final int IEN_LSB = 6;

    private static final Layout LAYOUT = new Layout();
    private static final Register PWRCR = LAYOUT.register("PWRCR", 0x00).keepsOverReset(0xE00);
    private static final Field VBOD = PWRCR.field("VBOD", 0, 5);
    private static final Field BODMD = PWRCR.field("BODMD", 5, 2);
    private static final Field BODIE = PWRCR.bit("BODIE", 7);
    private static final Field BODEN = PWRCR.bit("BODEN", 8);
    private static final Field VLVR = PWRCR.field("VLVR", 9, 2);
    private static final Field LVREN = PWRCR.bit("LVREN", 11);
    private static final Register PWRSR = LAYOUT.register("PWRSR", 0x04);
    private static final Field BODIF = PWRSR.bit("BODIF", 0, Access.CLEAR_BY_ZERO);
    private static final Field BODF = PWRSR.bit("BODF", 1, Access.READ_ONLY);
    private static final Register SAFR = LAYOUT.register("SAFR", 0x08).keyed().stores(0b111 << IEN_LSB);
    private static final Field SWJCFG = SAFR.bit("SWJCFG", 5, Access.SET_ONCE);
    private static final Register CRAMLOCK = LAYOUT.register("CRAMLOCK", 0x0C).keyed();
    private static final Field CRAMLCK = CRAMLOCK.field("CRAMLCK", 0, 8);

    static {
        SAFR.field("OSCCFG", 0, 2, Access.SET_ONCE);
        SAFR.bit("OSCXCFG", 2, Access.SET_ONCE);
        LAYOUT.register("DBGCR", 0x10).keyed().stores(0x3FFB);
        LAYOUT.register("EFTEN", 0x100).stores(0x7);
    }

    /** Hears whether the debug port holds its pins. */
    public interface DebugPins {
        void setHeld(boolean held);
    }

    private final Memory cram;
    private final CorePort core;
    private final DebugPins debugPins;
    private final Environment environment;
    private final NmiRouter nmi;
    private final LowVoltageDetector lowVoltage;
    private final IrqLine brownOutIrq;
    private final IrqLine brownOutNmi;

    public Syscfg(
            Site site,
            Memory cram,
            CorePort core,
            DebugPins debugPins,
            Environment environment,
            NmiRouter nmi,
            LowVoltageDetector lowVoltage,
            IrqLine brownOutIrq) {
        super(LAYOUT, site);
        this.cram = cram;
        this.core = core;
        this.debugPins = debugPins;
        this.environment = environment;
        this.nmi = nmi;
        this.lowVoltage = lowVoltage;
        this.brownOutIrq = brownOutIrq;
        brownOutNmi = nmi.line(NmiRouter.Source.BROWN_OUT);
        cram.onRefusedWrite(this::refuseWrite);
        environment.onChange(this::detectBrownOut);
    }

    @Override
    public void reset() {
        resetRegisters();
        protectCram();
        applySafr();
        detectBrownOut();
    }

    /** Forgets the low-voltage settings, which outlast every other reset. */
    public void losePower() {
        set(PWRCR, 0);
        lowVoltage.setThreshold(0);
    }

    @Override
    protected void written(Register register, int before, int value) {
        if (register == CRAMLOCK) {
            protectCram();
        } else if (register == SAFR) {
            applySafr();
        } else if (register == PWRCR) {
            detectBrownOut();
            lowVoltage.setThreshold(lowVoltageMillivolts());
        } else if (register == PWRSR) {
            updateInterrupts();
        }
    }

    private void applySafr() {
        debugPins.setHeld(!isSet(SWJCFG));
        nmi.route(get(SAFR) >>> IEN_LSB);
    }

    private void detectBrownOut() {
        boolean wasLow = isSet(BODF);
        int threshold = brownOutMillivolts() + (wasLow ? LowVoltageDetector.HYSTERESIS_MILLIVOLTS : 0);
        boolean low = isSet(BODEN) && environment.supplyMillivolts() < threshold;
        set(BODF, low);
        if (isSet(BODEN) && low != wasLow && get(BODMD) != (low ? RISING : FALLING)) {
            set(BODIF, true);
        }
        site.timeline().disturb();
        updateInterrupts();
    }

    private void updateInterrupts() {
        brownOutIrq.set(isSet(BODIF) && isSet(BODIE));
        brownOutNmi.set(isSet(BODIF));
    }

    private int lowVoltageMillivolts() {
        return isSet(LVREN) ? LOW_VOLTAGE_MILLIVOLTS[get(VLVR)] : 0;
    }

    private int brownOutMillivolts() {
        return 2_400 + 100 * get(VBOD);
    }

    private void protectCram() {
        for (int sector = 0; sector < CRAMLCK.width(); sector++) {
            cram.setLocked(sector * CRAM_SECTOR, CRAM_SECTOR, ((get(CRAMLCK) >> sector) & 1) != 0);
        }
    }

    private void refuseWrite(int address, int value, int lanes) {
        site.report(
                CRAM_PROTECTED,
                () -> "A store of " + Diagnostics.hex(value & lanes) + " to "
                        + site.diagnostics().describe(address) + " is a bus error: CRAMLOCK protects sector "
                        + (address - cram.base()) / CRAM_SECTOR + ".");
        core.signalWriteError();
    }

    @Override
    public void explain(Map<String, Object> meaning) {
        meaning.put("debugPinsReleased", isSet(SWJCFG));
        meaning.put("brownOutMillivolts", brownOutMillivolts());
        meaning.put("lowVoltageResetMillivolts", lowVoltageMillivolts());
    }

    @Override
    public void exchange(StateExchange state) {
        super.exchange(state);
        state.part("nmi", nmi);
        state.part("lowVoltage", lowVoltage);
        if (state.restoring()) {
            protectCram();
        }
    }
}
