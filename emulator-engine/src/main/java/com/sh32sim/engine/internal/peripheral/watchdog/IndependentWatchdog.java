package com.sh32sim.engine.internal.peripheral.watchdog;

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
import com.sh32sim.engine.internal.time.Time;
import java.util.Map;

/** The IWDT: it counts the LSI from reset on, cannot be stopped, and resets the chip unless it is fed. */
public final class IndependentWatchdog extends RegisterPeripheral {
    private static final Problem RESET = new Problem(
            "watchdog-reset",
            "Write 0xAAAA to IWDT.CLR more often: the watchdog is always on. A board can set \"watchdog\" to false.");
    private static final int CLR_OFFSET = 0x04;
    private static final int FOOD = 0xAAAA;

    private static final Layout LAYOUT = new Layout();
    private static final Register CR = LAYOUT.register("CR", 0x00).keyed().resetsTo(0x3FFF);
    private static final Field IWDTRLR = CR.field("IWDTRLR", 0, 12);
    private static final Field IWDTPR = CR.field("IWDTPR", 12, 3);
    private static final Field IWDTPD = CR.bit("IWDTPD", 15, Access.SET_ONCE);

    static {
        LAYOUT.register("CLR", CLR_OFFSET).strobes(0xFFFF);
    }

    private final Clock lsi;
    private final boolean enabled;
    private final Runnable resetChip;
    // Main loops feed at every turn, so a feed only notes the time. The alarm rings early and is then moved on.
    private final Alarm alarm;
    private long fedAt;
    private int timeoutTicks;
    // When stop mode began, or NEVER outside it.
    private long stoppedAt = Time.NEVER;

    public IndependentWatchdog(Site site, Clock lsi, boolean enabled, Runnable resetChip) {
        super(LAYOUT, site);
        this.lsi = lsi;
        this.enabled = enabled;
        this.resetChip = resetChip;
        this.alarm = site.timeline().newAlarm(this::check);
    }

    @Override
    public void reset() {
        resetRegisters();
        startAt(site.timeline().now());
    }

    /** Counts afresh from {@code time}, with the settings that CR now holds. {@link Time#NEVER} holds it. */
    public void startAt(long time) {
        fedAt = time;
        timeoutTicks = configuredTicks();
        stoppedAt = Time.NEVER;
        arm();
    }

    /** In stop mode the count stands still, unless IWDTPD is set. */
    public void setStopMode(boolean stopped) {
        long now = site.timeline().now();
        if (!stopped && isPaused()) {
            fedAt += now - stoppedAt;
        }
        stoppedAt = stopped ? now : Time.NEVER;
        arm();
    }

    private boolean isPaused() {
        return stoppedAt != Time.NEVER && !isSet(IWDTPD);
    }

    private boolean isCounting() {
        return enabled && fedAt != Time.NEVER && !isPaused();
    }

    private void arm() {
        alarm.setAt(isCounting() ? deadline() : Time.NEVER);
    }

    @Override
    public void write(int offset, int value, int lanes) {
        if (offset != CLR_OFFSET || (value & lanes & 0xFFFF) != FOOD) {
            super.write(offset, value, lanes);
        } else if (timeoutTicks == configuredTicks()) {
            fedAt = site.timeline().nowOfRepeatableWrite();
        } else {
            startAt(site.timeline().now());
        }
    }

    @Override
    protected void written(Register register, int before, int value) {
        if (register != CR) {
            site.report(
                    WRONG_KEY,
                    () -> "Writing " + Diagnostics.hex(value) + " to IWDT.CLR is no feed: that takes 0xAAAA.");
        }
    }

    private int configuredTicks() {
        return (get(IWDTRLR) + 1) * (4 << get(IWDTPR));
    }

    private long deadline() {
        return lsi.timeOfTick(lsi.ticksAt(fedAt) + timeoutTicks);
    }

    private long timeoutNanos() {
        return Time.toNanos(lsi.timeOfTick(timeoutTicks));
    }

    private void check() {
        if (deadline() > site.timeline().now()) {
            alarm.setAt(deadline());
            return;
        }
        // In stop mode the watchdog serves as a wake-up timer, and its reset is no mistake.
        if (stoppedAt == Time.NEVER) {
            site.report(
                    RESET,
                    () -> "The independent watchdog reset the chip after " + timeoutNanos() / 1e6
                            + " ms without a feed.");
        }
        resetChip.run();
    }

    @Override
    public void explain(Map<String, Object> meaning) {
        meaning.put("running", isCounting());
        meaning.put("timeoutNs", timeoutNanos());
        if (isCounting()) {
            meaning.put("remainingNs", Time.toNanos(deadline() - site.timeline().now()));
        }
    }

    @Override
    public void exchange(StateExchange state) {
        super.exchange(state);
        state.part("alarm", alarm);
        fedAt = state.value("fedAt", fedAt);
        timeoutTicks = state.value("timeoutTicks", timeoutTicks);
        stoppedAt = state.value("stoppedAt", stoppedAt);
    }
}
