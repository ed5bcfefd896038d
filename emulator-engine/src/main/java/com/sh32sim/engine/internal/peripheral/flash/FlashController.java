package com.sh32sim.engine.internal.peripheral.flash;

import com.sh32sim.engine.internal.bus.CorePort;
import com.sh32sim.engine.internal.bus.WaitStates;
import com.sh32sim.engine.internal.bus.register.Field;
import com.sh32sim.engine.internal.bus.register.Layout;
import com.sh32sim.engine.internal.bus.register.Register;
import com.sh32sim.engine.internal.diagnostic.Diagnostics;
import com.sh32sim.engine.internal.diagnostic.Problem;
import com.sh32sim.engine.internal.peripheral.RegisterPeripheral;
import com.sh32sim.engine.internal.peripheral.Site;
import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.time.Clock;
import java.util.List;
import java.util.Map;

/** The flash interface: wait states and caches. Erasing and programming are not modelled. */
public final class FlashController extends RegisterPeripheral {
    private static final Problem TOO_FEW_WAIT_STATES = new Problem(
            "flash-too-few-wait-states",
            "Raise FLASH.ACR.LATENCY before raising the clock: 0 up to 24 MHz, 1 up to 48 MHz, 2 up to 72 MHz.");
    private static final Problem STORE_IGNORED = new Problem(
            "flash-store-ignored",
            "Look for a null pointer or a write to const data. Programming the flash is not simulated.");
    private static final long HERTZ_PER_WAIT_STATE = 24_000_000;

    private static final Layout LAYOUT = new Layout();
    private static final Register ACR = LAYOUT.register("ACR", 0x00).keyed().stores(1 << 11);
    private static final Field LATENCY = ACR.field("LATENCY", 0, 3);
    private static final Field PRFTEN = ACR.bit("PRFTEN", 8);
    private static final Field ICEN = ACR.bit("ICEN", 9);
    private static final Field DCEN = ACR.bit("DCEN", 10);

    static {
        LAYOUT.register("MKYR", 0x04).strobes(ALL_BITS).unmodelled(ALL_BITS);
        LAYOUT.register("E2KYR", 0x08).strobes(ALL_BITS).unmodelled(ALL_BITS);
        Register status = LAYOUT.register("SR", 0x0C);
        status.flag("EOP", 0, 16);
        status.flag("OPERR", 1, 17);
        status.flag("FLSERR", 3, 19);
        status.flag("WRPRTERR", 4, 20);
        status.flag("PGPERR", 5, 21);
        status.flag("PGWERR", 6, 22);
        status.flag("STAERR", 7, 23);
        LAYOUT.register("CR", 0x10).stores(0xFFFF_D9FF).resetsTo(0xD000).unmodelled(0xFFFF_0100);
        LAYOUT.register("OPR", 0x14).stores(ALL_BITS).unmodelled(ALL_BITS);
        LAYOUT.register("RPR", 0x18);
        LAYOUT.register("WRPR", 0x1C);
        LAYOUT.register("CNTR", 0x20).stores(ALL_BITS);
        LAYOUT.register("UPCNTR", 0x24).stores(ALL_BITS);
        LAYOUT.register("CNTCR", 0x28).stores(1).unmodelled(1);
        LAYOUT.register("IKYR", 0x2C).strobes(ALL_BITS).unmodelled(ALL_BITS);
        LAYOUT.register("MEMRMP", 0x100).stores(0xFFFF).unmodelled(ALL_BITS);
        int offset = 0x200;
        for (String name : List.of("OPR_CUST1", "OPR_DESI0", "OPR_DESI1", "OPR_DESI2", "OPR_DESI3")) {
            LAYOUT.register(name, offset).stores(ALL_BITS).unmodelled(ALL_BITS);
            offset += 4;
        }
    }

    private final Clock hclk;
    private final CorePort core;

    public FlashController(Site site, Clock hclk, CorePort core) {
        super(LAYOUT, site);
        this.hclk = hclk;
        this.core = core;
        hclk.onChange(this::checkLatency);
    }

    /** What the processor pays for using flash. The vendor does not publish how the prefetcher and caches work. */
    private WaitStates waitStates() {
        int latency = get(LATENCY);
        int data = isSet(DCEN) ? 0 : latency;
        if (isSet(ICEN)) {
            return new WaitStates(0, Math.min(latency, 1), data);
        }
        int refill = 2 * latency + (isSet(PRFTEN) ? 0 : Math.min(latency, 1));
        return new WaitStates(refill, refill, data);
    }

    /** Takes a store to any non-volatile memory. */
    public void store(int address, int value, int lanes) {
        site.report(
                STORE_IGNORED,
                () -> "A store of " + Diagnostics.hex(value & lanes) + " to "
                        + site.diagnostics().describe(address) + " was ignored: that address is in flash.");
    }

    @Override
    public void reset() {
        resetRegisters();
        core.setWaitStates(waitStates());
    }

    @Override
    protected void written(Register register, int before, int value) {
        if (register == ACR) {
            core.setWaitStates(waitStates());
            if (get(LATENCY) != LATENCY.of(before)) {
                checkLatency();
            }
        }
    }

    private void checkLatency() {
        long hertz = hclk.frequency().roundedHertz();
        int latency = get(LATENCY);
        if (hertz > HERTZ_PER_WAIT_STATE * (latency + 1)) {
            site.report(
                    TOO_FEW_WAIT_STATES,
                    () -> "HCLK is " + hertz + " Hz, too fast for flash with LATENCY = " + latency + ".");
        }
    }

    @Override
    public void explain(Map<String, Object> meaning) {
        WaitStates cost = waitStates();
        meaning.put("loopWaitCycles", cost.loop());
        meaning.put("branchWaitCycles", cost.branch());
        meaning.put("dataWaitCycles", cost.data());
    }

    @Override
    public void exchange(StateExchange state) {
        super.exchange(state);
        if (state.restoring()) {
            core.setWaitStates(waitStates());
        }
    }
}
