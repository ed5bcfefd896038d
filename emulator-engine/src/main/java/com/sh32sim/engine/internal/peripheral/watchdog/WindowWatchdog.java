package com.sh32sim.engine.internal.peripheral.watchdog;

import com.sh32sim.engine.internal.bus.IrqLine;
import com.sh32sim.engine.internal.bus.register.Access;
import com.sh32sim.engine.internal.bus.register.Field;
import com.sh32sim.engine.internal.bus.register.Layout;
import com.sh32sim.engine.internal.bus.register.Register;
import com.sh32sim.engine.internal.diagnostic.Diagnostics;
import com.sh32sim.engine.internal.diagnostic.Problem;
import com.sh32sim.engine.internal.peripheral.RegisterPeripheral;
import com.sh32sim.engine.internal.peripheral.Site;
import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.time.Alarm;
import com.sh32sim.engine.internal.time.Clock;
import com.sh32sim.engine.internal.time.TickAlarm;
import com.sh32sim.engine.internal.time.Time;
import java.util.Map;

/** The WWDT: it resets the chip if it is fed too early, or not before its count reaches 0. */
public final class WindowWatchdog extends RegisterPeripheral {
    private static final Problem RESET = new Problem(
            "watchdog-reset", "Write 0x5555 to WWDT.CLR once SR.TCNT is down to WWDTWTR, and before it reaches 0.");
    private static final int FOOD = 0x5555;
    private static final int FIXED_DIVIDER = 256;

    private static final Layout LAYOUT = new Layout();
    private static final Register CR = LAYOUT.register("CR", 0x00).keyed();
    private static final Field WWDTRLR = CR.field("WWDTRLR", 0, 8);
    private static final Field WWDTPR = CR.field("WWDTPR", 8, 3);
    private static final Field WWDTIE = CR.bit("WWDTIE", 14);
    private static final Field WWDTON = CR.bit("WWDTON", 15);
    private static final Register SR = LAYOUT.register("SR", 0x04);
    private static final Field WWDTIF = SR.bit("WWDTIF", 15, Access.CLEAR_BY_ZERO);
    private static final Register CLR = LAYOUT.register("CLR", 0x08).strobes(0xFFFF);
    private static final Field WWDTWTR = LAYOUT.register("WTR", 0x0C).keyed().field("WWDTWTR", 0, 8);

    private final Clock clock;
    private final IrqLine irq;
    private final Runnable resetChip;
    private final TickAlarm timeout;
    // A reset takes effect between instructions.
    private final Alarm bite;
    private long zeroAt;
    private int ticksPerCount = FIXED_DIVIDER;

    public WindowWatchdog(Site site, IrqLine irq, Runnable resetChip) {
        super(LAYOUT, site);
        this.clock = gate.clock();
        this.irq = irq;
        this.resetChip = resetChip;
        timeout = new TickAlarm(site.timeline(), clock, this::runOut);
        bite = site.timeline().newAlarm(resetChip);
    }

    @Override
    public void reset() {
        resetRegisters();
        timeout.cancel();
        bite.cancel();
        updateInterrupt();
    }

    @Override
    public int peek(int offset) {
        return super.peek(offset) | (offset == SR.offset() ? count() : 0);
    }

    private int count() {
        return isSet(WWDTON) ? (int) Math.max(0, (zeroAt - clock.ticks() + ticksPerCount - 1) / ticksPerCount) : 0;
    }

    @Override
    protected void written(Register register, int before, int value) {
        if (register == CLR) {
            feed(value & 0xFFFF);
        } else if (register == CR && !isSet(WWDTON)) {
            timeout.cancel();
        } else if (register == CR && WWDTON.of(before) == 0) {
            reload();
        }
        updateInterrupt();
    }

    private void feed(int value) {
        int count = count();
        if (value != FOOD) {
            site.report(
                    WRONG_KEY,
                    () -> "Writing " + Diagnostics.hex(value) + " to WWDT.CLR is no feed: that takes 0x5555.");
        } else if (count > get(WWDTWTR)) {
            site.report(
                    RESET,
                    () -> "The window watchdog reset the chip: it was fed at a count of " + count
                            + ", before the window that opens at " + get(WWDTWTR) + ".");
            bite.setAt(site.timeline().now());
        } else if (isSet(WWDTON)) {
            reload();
        }
    }

    private void reload() {
        ticksPerCount = FIXED_DIVIDER << get(WWDTPR);
        zeroAt = clock.ticks() + (long) Math.max(1, get(WWDTRLR)) * ticksPerCount;
        timeout.setAt(zeroAt);
    }

    /** With its interrupt on, the watchdog grants one more count. */
    private void runOut() {
        if (isSet(WWDTIE) && clock.ticks() < zeroAt + ticksPerCount) {
            set(WWDTIF, true);
            updateInterrupt();
            timeout.setAt(zeroAt + ticksPerCount);
        } else {
            site.report(RESET, () -> "The window watchdog reset the chip: its count ran out without a feed.");
            resetChip.run();
        }
    }

    private void updateInterrupt() {
        irq.set(isSet(WWDTIF) && isSet(WWDTIE));
    }

    @Override
    public void explain(Map<String, Object> meaning) {
        meaning.put("running", isSet(WWDTON));
        meaning.put("windowOpen", isSet(WWDTON) && count() <= get(WWDTWTR));
        if (timeout.isSet() && !clock.frequency().isStopped()) {
            long now = site.timeline().now();
            meaning.put("remainingNs", Time.toNanos(Math.max(0, clock.timeOfTick(zeroAt) - now)));
        }
    }

    @Override
    public void exchange(StateExchange state) {
        super.exchange(state);
        state.part("timeout", timeout);
        state.part("bite", bite);
        zeroAt = state.value("zeroAt", zeroAt);
        ticksPerCount = state.value("ticksPerCount", ticksPerCount);
    }
}
