package com.sh32sim.engine.internal.peripheral.timer;

import com.sh32sim.engine.PinLevel;
import com.sh32sim.engine.internal.bus.CorePort;
import com.sh32sim.engine.internal.bus.IrqLine;
import com.sh32sim.engine.internal.bus.register.Field;
import com.sh32sim.engine.internal.bus.register.Layout;
import com.sh32sim.engine.internal.bus.register.Register;
import com.sh32sim.engine.internal.peripheral.CountingPeripheral;
import com.sh32sim.engine.internal.peripheral.DmaRequest;
import com.sh32sim.engine.internal.peripheral.RoutingCheck;
import com.sh32sim.engine.internal.peripheral.Signal;
import com.sh32sim.engine.internal.peripheral.Site;
import com.sh32sim.engine.internal.peripheral.TickSource;
import com.sh32sim.engine.internal.peripheral.Trigger;
import com.sh32sim.engine.internal.peripheral.Waveform;
import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.time.Clock;
import com.sh32sim.engine.internal.time.Frequency;
import com.sh32sim.engine.internal.time.TickAlarm;
import com.sh32sim.engine.internal.time.Time;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One of TIM5 to TIM8: a 16-bit up-counter with a prescaler and a pin. Two can be joined into 32 bits. As a
 * {@link TickSource} it gives its overflows.
 */
public final class BasicTimer extends CountingPeripheral implements Waveform, TickSource {
    private static final int CLKS_PCLK = 0;
    private static final int CLKS_PIN = 1;
    private static final int CLKS_LSE = 2;

    private static final Layout LAYOUT = new Layout();
    private static final Register CR = LAYOUT.register("CR", 0x00);
    private static final Field STR = CR.bit("STR", 0);
    private static final Field OPM = CR.bit("OPM", 3);
    private static final Field CLKS = CR.field("CLKS", 4, 2);
    private static final Field IE = CR.bit("IE", 6);
    private static final Field TRIGEN = CR.bit("TRIGEN", 8);
    private static final Field ETEN = CR.bit("ETEN", 9);
    private static final Field TC = CR.bit("TC", 10);
    private static final Field CASCEN = CR.bit("CASCEN", 15);
    private static final Register TCNT = LAYOUT.register("TCNT", 0x04).stores(ALL_BITS);
    private static final Register TPR = LAYOUT.register("TPR", 0x08).stores(ALL_BITS);
    private static final Register PSQ = LAYOUT.register("PSQ", 0x0C).stores(ALL_BITS);
    private static final Field TF = LAYOUT.register("TIMINTF", 0x10).flag("TF", 0, 16);

    private final Clock pclk;
    private final Clock lse;
    private final Clock lsi;
    private final Signal pin;
    private final IrqLine irq;
    private final CorePort core;
    private final DmaRequest dma;
    private final Trigger trigger;
    private final List<Runnable> followers = new ArrayList<>(0);
    private final RoutingCheck routing;
    private final Clock clock;
    private final TickAlarm overflow;
    private @Nullable BasicTimer partner;
    private boolean lent;
    // TCNT, these three and the flag stand as they were at the tick syncedAt.
    private long prescaled;
    private boolean output;
    private long overflows;
    private long syncedAt;

    public BasicTimer(
            Site site, Clock lse, Clock lsi, Signal pin, IrqLine irq, CorePort core, DmaRequest dma, Trigger trigger) {
        super(LAYOUT, site);
        this.pclk = gate.clock();
        this.lse = lse;
        this.lsi = lsi;
        this.pin = pin;
        this.irq = irq;
        this.core = core;
        this.dma = dma;
        this.trigger = trigger;
        routing = new RoutingCheck(site.timeline(), pin);
        clock = new Clock(site.timeline(), Frequency.STOPPED);
        overflow = new TickAlarm(site.timeline(), clock, this::catchUpAndPlan);
        Runnable followSource = this::followSource;
        pclk.onChange(followSource);
        lse.onChange(followSource);
        pin.drive(this);
        pin.listen(this::countPinEdge);
        planForListenersOf(dma);
        planForListenersOf(trigger);
    }

    /** Names the timer that CASCEN takes over for the other 16 bits. */
    public void cascadeWith(BasicTimer other) {
        partner = other;
    }

    @Override
    public void reset() {
        overflows = ticks();
        resetRegisters();
        prescaled = 0;
        output = false;
        applyControl();
        plan();
    }

    @Override
    public int peek(int offset) {
        return offset == TCNT.offset() && isRunning() ? (int) present().count() : super.peek(offset);
    }

    @Override
    protected int lockedBits(Register register) {
        return lent && isCounting(register) ? ALL_BITS : 0;
    }

    @Override
    protected String lockReason() {
        return "CASCEN has made it part of the timer before it";
    }

    @Override
    protected void written(Register register, int before, int value) {
        if (register == CR) {
            if (STR.of(before) == 0) {
                prescaled = 0;
            }
            applyControl();
        } else if (isCounting(register)) {
            if (!isCascaded()) {
                checkFits16Bits(register, value);
            }
            trim(register);
            if (register == TCNT || (register == PSQ && get(PSQ) != before)) {
                prescaled = 0;
            }
        }
        plan();
    }

    private void applyControl() {
        trim(TCNT);
        trim(TPR);
        trim(PSQ);
        pin.setListening(get(CLKS) == CLKS_PIN);
        followSource();
        if (partner != null && partner.lent != isCascaded()) {
            partner.catchUp();
            partner.lent = isCascaded();
            partner.plan();
        }
    }

    private void trim(Register register) {
        set(register, isCascaded() ? get(register) : get(register) & 0xFFFF);
    }

    private void followSource() {
        clock.setFrequency(
                switch (gate.isOpen() ? get(CLKS) : CLKS_PIN) {
                    case CLKS_PCLK -> pclk.frequency();
                    case CLKS_PIN -> Frequency.STOPPED;
                    case CLKS_LSE -> lse.frequency();
                    default -> lsi.frequency();
                });
        announceCourse();
    }

    private void announceCourse() {
        pin.waveformChanged();
        for (Runnable follower : followers) {
            follower.run();
        }
    }

    private void countPinEdge() {
        if (get(CLKS) == CLKS_PIN && pin.isHigh() && gate.isOpen()) {
            // The clock stands still, so moving the last look back by a tick makes one pass.
            syncedAt--;
            catchUpAndPlan();
        }
    }

    @Override
    protected void catchUp() {
        if (!isRunning()) {
            syncedAt = clock.ticks();
            return;
        }
        Counter now = present();
        syncedAt = clock.ticks();
        set(TCNT, (int) now.count());
        prescaled = now.prescaled();
        output = outputAt(now);
        overflows += now.overflows();
        if (now.overflows() > 0) {
            set(TF, true);
            set(STR, !isSet(OPM));
            if (isSet(ETEN)) {
                core.sendEvent();
            }
            if (isSet(TRIGEN)) {
                trigger.pulse();
                dma.pulse();
            }
        }
    }

    /** An overflow needs an alarm only if it will show: once TF is set, a free-running timer costs nothing. */
    @Override
    protected void plan() {
        boolean heard = isSet(ETEN) || (isSet(TRIGEN) && (trigger.isHeard() || dma.isHeard()));
        if (isRunning() && (!isSet(TF) || isSet(OPM) || heard)) {
            overflow.setAt(syncedAt + synced().ticksToOverflow(1, settings()));
        } else {
            overflow.cancel();
        }
        routing.setInUse(isRunning() && (isSet(TC) || get(CLKS) == CLKS_PIN));
        irq.set(isSet(TF) && isSet(IE));
        announceCourse();
    }

    private Counter synced() {
        return new Counter(Integer.toUnsignedLong(get(TCNT)), prescaled, 0);
    }

    private Counter present() {
        return synced().after(clock.ticks() - syncedAt, settings());
    }

    private Counter.Settings settings() {
        return new Counter.Settings(
                Integer.toUnsignedLong(get(PSQ)) + 1, Integer.toUnsignedLong(get(TPR)) + 1, 1L << width(), isSet(OPM));
    }

    private boolean outputAt(Counter counter) {
        return output ^ (isSet(TC) && counter.overflows() % 2 == 1);
    }

    private boolean isRunning() {
        return isSet(STR) && !lent;
    }

    private boolean isCascaded() {
        return partner != null && isSet(CASCEN);
    }

    private int width() {
        return isCascaded() ? 32 : 16;
    }

    private boolean drivesPin() {
        return isSet(TC) && get(CLKS) != CLKS_PIN;
    }

    private static boolean isCounting(Register register) {
        return register == TCNT || register == TPR || register == PSQ;
    }

    @Override
    public PinLevel level() {
        if (!drivesPin()) {
            return PinLevel.FLOATING;
        }
        return (isRunning() ? outputAt(present()) : output) ? PinLevel.HIGH : PinLevel.LOW;
    }

    @Override
    public long nextEdge() {
        return drivesPin() ? timeAfter(1) : Time.NEVER;
    }

    @Override
    public @Nullable Cycle cycle() {
        Counter.Settings settings = settings();
        boolean steady = drivesPin() && isRunning() && !isSet(OPM) && present().count() < settings.period();
        double half = (double) settings.divisor() * settings.period();
        return steady ? cycleOf(2 * half, half, clock.frequency()) : null;
    }

    @Override
    public long ticks() {
        return overflows + (isRunning() ? present().overflows() : 0);
    }

    @Override
    public long timeAfter(long count) {
        if (!isRunning()) {
            return Time.NEVER;
        }
        Counter now = present();
        if (isSet(OPM) && now.overflows() + count > 1) {
            return Time.NEVER;
        }
        return clock.timeOfTick(clock.ticks() + now.ticksToOverflow(count, settings()));
    }

    @Override
    public void onChange(Runnable listener) {
        followers.add(listener);
    }

    @Override
    public void explain(Map<String, Object> meaning) {
        Frequency input = clock.frequency();
        meaning.put("running", isRunning());
        meaning.put("bits", width());
        meaning.put("clockSource", List.of("PCLK0", "pin", "LSE", "LSI").get(get(CLKS)));
        meaning.put("clockHz", input.roundedHertz());
        if (!input.isStopped()) {
            double ticks = (double) settings().divisor() * settings().period();
            meaning.put("periodNs", nanosOf(ticks, input));
        }
        meaning.put("pins", pin.pins());
    }

    @Override
    public void exchange(StateExchange state) {
        super.exchange(state);
        state.part("clock", clock);
        state.part("overflow", overflow);
        state.part("routing", routing);
        lent = state.value("lent", lent);
        prescaled = state.value("prescaled", prescaled);
        output = state.value("output", output);
        overflows = state.value("overflows", overflows);
        syncedAt = state.value("syncedAt", syncedAt);
    }
}
