package com.sh32sim.engine.internal.peripheral.timer;

import com.sh32sim.engine.PinLevel;
import com.sh32sim.engine.internal.bus.CorePort;
import com.sh32sim.engine.internal.bus.IrqLine;
import com.sh32sim.engine.internal.bus.register.Field;
import com.sh32sim.engine.internal.bus.register.Layout;
import com.sh32sim.engine.internal.bus.register.Register;
import com.sh32sim.engine.internal.diagnostic.Problem;
import com.sh32sim.engine.internal.peripheral.RegisterPeripheral;
import com.sh32sim.engine.internal.peripheral.Signal;
import com.sh32sim.engine.internal.peripheral.Site;
import com.sh32sim.engine.internal.peripheral.Waveform;
import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.time.Clock;
import com.sh32sim.engine.internal.time.Frequency;
import com.sh32sim.engine.internal.time.TickAlarm;
import com.sh32sim.engine.internal.time.Time;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One of TIM5 to TIM8: a 16-bit up-counter with a prescaler and a pin. Two can be joined into 32 bits. */
public final class BasicTimer extends RegisterPeripheral implements Waveform {
    private static final Problem TRUNCATED = new Problem(
            "timer-value-truncated",
            "Use a larger prescaler, or set CASCEN on TIM5 or TIM7 first to make the registers 32 bits wide.");
    private static final int CLKS_PCLK = 0;
    private static final int CLKS_PIN = 1;
    private static final int CLKS_LSE = 2;

    private static final Layout LAYOUT = new Layout();
    private static final Register CR = LAYOUT.register("CR", 0x00).stores(1 << 8);
    private static final Field STR = CR.bit("STR", 0);
    private static final Field OPM = CR.bit("OPM", 3);
    private static final Field CLKS = CR.field("CLKS", 4, 2);
    private static final Field IE = CR.bit("IE", 6);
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
    private final Clock clock;
    private final TickAlarm overflow;
    private @Nullable BasicTimer partner;
    private boolean lent;
    // TCNT, these two and the flag stand as they were at the tick syncedAt.
    private long prescaled;
    private boolean output;
    private long syncedAt;

    public BasicTimer(Site site, Clock lse, Clock lsi, Signal pin, IrqLine irq, CorePort core) {
        super(LAYOUT, site);
        this.pclk = gate.clock();
        this.lse = lse;
        this.lsi = lsi;
        this.pin = pin;
        this.irq = irq;
        this.core = core;
        clock = new Clock(site.timeline(), Frequency.STOPPED);
        overflow = new TickAlarm(site.timeline(), clock, this::catchUpAndPlan);
        Runnable followSource = this::followSource;
        pclk.onChange(followSource);
        lse.onChange(followSource);
        pin.drive(this);
        pin.listen(this::countPinEdge);
    }

    /** Names the timer that CASCEN takes over for the other 16 bits. */
    public void cascadeWith(BasicTimer other) {
        partner = other;
    }

    @Override
    public void reset() {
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
    protected void beforeWrite() {
        catchUp();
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
            // All ones is the usual way to ask for the largest value, whatever the width.
            if (!isCascaded() && value >>> 16 != 0 && value != ALL_BITS) {
                site.report(
                        TRUNCATED,
                        () -> site.describe(register.offset(), 0) + " has 16 bits, so "
                                + Integer.toUnsignedString(value) + " became " + (value & 0xFFFF) + ".");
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
        pin.waveformChanged();
    }

    private void countPinEdge() {
        if (get(CLKS) == CLKS_PIN && pin.isHigh() && gate.isOpen()) {
            // The clock stands still, so moving the last look back by a tick makes one pass.
            syncedAt--;
            catchUpAndPlan();
        }
    }

    private void catchUpAndPlan() {
        catchUp();
        plan();
    }

    private void catchUp() {
        if (isRunning()) {
            Counter now = present();
            set(TCNT, (int) now.count());
            prescaled = now.prescaled();
            output = outputAt(now);
            if (now.overflows() > 0) {
                set(TF, true);
                set(STR, !isSet(OPM));
                if (isSet(ETEN)) {
                    core.sendEvent();
                }
            }
        }
        syncedAt = clock.ticks();
    }

    /** An overflow needs an alarm only if it will show: once TF is set, a free-running timer costs nothing. */
    private void plan() {
        if (isRunning() && (!isSet(TF) || isSet(OPM) || isSet(ETEN))) {
            overflow.setAt(syncedAt + synced().ticksToOverflow(settings()));
        } else {
            overflow.cancel();
        }
        irq.set(isSet(TF) && isSet(IE));
        pin.waveformChanged();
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
        if (!drivesPin() || !isRunning()) {
            return Time.NEVER;
        }
        return clock.timeOfTick(clock.ticks() + present().ticksToOverflow(settings()));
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
            meaning.put("periodNs", Math.round(ticks * 1e9 * input.denominator() / input.numerator()));
        }
        meaning.put("pins", pin.pins());
    }

    @Override
    public void exchange(StateExchange state) {
        super.exchange(state);
        state.part("clock", clock);
        state.part("overflow", overflow);
        lent = state.value("lent", lent);
        prescaled = state.value("prescaled", prescaled);
        output = state.value("output", output);
        syncedAt = state.value("syncedAt", syncedAt);
    }
}
