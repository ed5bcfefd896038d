package com.sh32sim.engine.internal.peripheral.pwm;

import com.sh32sim.engine.PinLevel;
import com.sh32sim.engine.internal.bus.IrqLine;
import com.sh32sim.engine.internal.bus.register.Field;
import com.sh32sim.engine.internal.bus.register.Layout;
import com.sh32sim.engine.internal.bus.register.Register;
import com.sh32sim.engine.internal.peripheral.CountingPeripheral;
import com.sh32sim.engine.internal.peripheral.DmaRequest;
import com.sh32sim.engine.internal.peripheral.RoutingCheck;
import com.sh32sim.engine.internal.peripheral.Signal;
import com.sh32sim.engine.internal.peripheral.Site;
import com.sh32sim.engine.internal.peripheral.Trigger;
import com.sh32sim.engine.internal.peripheral.Waveform;
import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.time.Clock;
import com.sh32sim.engine.internal.time.Frequency;
import com.sh32sim.engine.internal.time.TickAlarm;
import com.sh32sim.engine.internal.time.Time;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One of PWM0 to PWM3: a 16-bit modulator with two complementary outputs, dead time and a fault input. */
public final class Pwm extends CountingPeripheral {
    private static final int[] DIVIDERS = {2, 4, 8, 16, 1, 32, 64, 256};
    private static final int UNLOCKED = 0x5AA5;

    private static final Layout LAYOUT = new Layout();
    private static final Register CR = LAYOUT.register("CR", 0x00);
    private static final Field PWMEN = CR.bit("PWMEN", 0);
    private static final Field TCK = CR.field("TCK", 1, 3);
    private static final Field FLTC = CR.bit("FLTC", 4);
    private static final Field EFLT = CR.bit("EFLT", 5);
    private static final Field PWMSB = CR.bit("PWMSB", 6);
    private static final Field PWMSA = CR.bit("PWMSA", 7);
    private static final Field EFLTIE = CR.bit("EFLTIE", 8);
    private static final Field PWMIE = CR.bit("PWMIE", 9);
    private static final Field EPWMB = CR.bit("EPWMB", 10);
    private static final Field EPWMA = CR.bit("EPWMA", 11);
    private static final Field PWMDMA = CR.bit("PWMDMA", 12);
    private static final Field FLTDMA = CR.bit("FLTDMA", 13);
    private static final Register PWMLOCK = LAYOUT.register("PWMLOCK", 0x04).stores(0xFFFF);
    private static final Register PWMPR = LAYOUT.register("PWMPR", 0x08).stores(0xFFFF);
    private static final Register PWMDR = LAYOUT.register("PWMDR", 0x0C).stores(0xFFFF);
    private static final Register PWMDTR = LAYOUT.register("PWMDTR", 0x10).stores(0xFFFF);
    private static final Register PWMINTF = LAYOUT.register("PWMINTF", 0x14);
    private static final Field FLTS = PWMINTF.flag("FLTS", 0, 2);
    private static final Field PWMIF = PWMINTF.flag("PWMIF", 1, 3);

    /** The unit's signals: PWMxA, PWMxB and FLTx. */
    public record Pins(Signal a, Signal b, Signal fault) {}

    private final Pins pins;
    private final IrqLine irq;
    private final DmaRequest dma;
    private final Trigger trigger;
    private final Output outputA;
    private final Output outputB;
    private final Clock pclk;
    private final Clock clock;
    private final TickAlarm periodEnd;
    // The carrier and PWMIF stand as they were at the tick syncedAt.
    private Carrier carrier = Carrier.IDLE;
    private long syncedAt;

    public Pwm(Site site, Pins pins, IrqLine irq, DmaRequest dma, Trigger trigger) {
        super(LAYOUT, site);
        this.pins = pins;
        this.irq = irq;
        this.dma = dma;
        this.trigger = trigger;
        pclk = gate.clock();
        clock = new Clock(site.timeline(), Frequency.STOPPED);
        periodEnd = new TickAlarm(site.timeline(), clock, this::catchUpAndPlan);
        Runnable followInputs = this::followInputs;
        pclk.onChange(followInputs);
        pins.fault().listenToInput(followInputs);
        outputA = new Output(pins.a(), true, EPWMA, PWMSA);
        outputB = new Output(pins.b(), false, EPWMB, PWMSB);
        planForListenersOf(dma);
        planForListenersOf(trigger);
    }

    @Override
    public void reset() {
        resetRegisters();
        carrier = Carrier.IDLE;
        followInputs();
    }

    @Override
    protected int lockedBits(Register register) {
        return register == PWMLOCK || get(PWMLOCK) == UNLOCKED ? 0 : ALL_BITS;
    }

    @Override
    protected String lockReason() {
        return "PWMLOCK does not hold 0x5AA5";
    }

    @Override
    protected void written(Register register, int before, int value) {
        if (register == PWMPR) {
            checkFits16Bits(register, value);
        }
        if (register == PWMINTF && FLTS.of(before) != 0 && isFaultPresent()) {
            set(FLTS, true);
        }
        if (!isSet(PWMEN)) {
            carrier = Carrier.IDLE;
        } else if (carrier.isIdle()) {
            carrier = Carrier.starting(nextShape());
        }
        followInputs();
    }

    private void followInputs() {
        clock.setFrequency(pclk.frequency().dividedBy(DIVIDERS[get(TCK)]));
        pins.fault().setListening(isSet(EFLT));
        if (!isSet(FLTS) && isFaultPresent()) {
            set(FLTS, true);
            if (isSet(FLTDMA)) {
                dma.pulse();
            }
        }
        plan();
    }

    private boolean isFaultPresent() {
        return isSet(EFLT) && pins.fault().input() == (isSet(FLTC) ? PinLevel.LOW : PinLevel.HIGH);
    }

    @Override
    protected void catchUp() {
        carrier = present();
        syncedAt = clock.ticks();
        if (carrier.periods() > 0) {
            set(PWMIF, true);
            trigger.pulse();
            if (isSet(PWMDMA)) {
                dma.pulse();
            }
        }
    }

    @Override
    protected void plan() {
        if (!carrier.isIdle() && (!isSet(PWMIF) || trigger.isHeard() || (isSet(PWMDMA) && dma.isHeard()))) {
            periodEnd.setAt(syncedAt + carrier.clocksToPeriodEnd());
        } else {
            periodEnd.cancel();
        }
        irq.set((isSet(PWMIF) && isSet(PWMIE)) || (isSet(FLTS) && isSet(EFLTIE)));
        outputA.announce();
        outputB.announce();
    }

    private Carrier present() {
        return carrier.isIdle() ? Carrier.IDLE : carrier.after(clock.ticks() - syncedAt, nextShape());
    }

    private Carrier.Shape nextShape() {
        return new Carrier.Shape(get(PWMPR), get(PWMDR), get(PWMDTR));
    }

    /** A is high in the duty time and B in the rest, unless inverted. Switched off, both stand as in the rest. */
    private final class Output implements Waveform {
        private final Signal signal;
        private final RoutingCheck routing;
        private final boolean duty;
        private final Field enabled;
        private final Field inverted;

        Output(Signal signal, boolean duty, Field enabled, Field inverted) {
            this.signal = signal;
            this.duty = duty;
            this.enabled = enabled;
            this.inverted = inverted;
            routing = new RoutingCheck(site.timeline(), signal);
            signal.drive(this);
        }

        void announce() {
            routing.setInUse(isSet(enabled) && isSet(PWMEN));
            signal.waveformChanged();
        }

        @Override
        public PinLevel level() {
            if (!isSet(enabled)) {
                return PinLevel.FLOATING;
            }
            Carrier now = isSet(FLTS) ? Carrier.IDLE : present();
            return now.isActive(duty) != isSet(inverted) ? PinLevel.HIGH : PinLevel.LOW;
        }

        @Override
        public long nextEdge() {
            long clocks = isSet(enabled) && !isSet(FLTS) ? present().clocksToChange(duty, nextShape()) : Carrier.NEVER;
            return clocks == Carrier.NEVER ? Time.NEVER : clock.timeOfTick(clock.ticks() + clocks);
        }

        @Override
        public @Nullable Cycle cycle() {
            int active = isSet(enabled) && !isSet(FLTS) ? present().steadyActiveClocks(duty, nextShape()) : 0;
            return cycleOf(get(PWMPR), isSet(inverted) ? get(PWMPR) - active : active, clock.frequency());
        }
    }

    @Override
    public void explain(Map<String, Object> meaning) {
        Frequency input = clock.frequency();
        Carrier.Shape shape = nextShape();
        meaning.put("running", !present().isIdle());
        meaning.put("locked", get(PWMLOCK) != UNLOCKED);
        meaning.put("fault", isSet(FLTS));
        meaning.put("clockHz", input.roundedHertz());
        if (!input.isStopped() && shape.period() > 0) {
            meaning.put("periodNs", nanosOf(shape.period(), input));
            meaning.put("dutyPercent", 100.0 * shape.duty() / shape.period());
            meaning.put("deadTimeNs", nanosOf(shape.deadTime(), input));
        }
        meaning.put("pinsA", pins.a().pins());
        meaning.put("pinsB", pins.b().pins());
    }

    @Override
    public void exchange(StateExchange state) {
        super.exchange(state);
        state.part("clock", clock);
        state.part("periodEnd", periodEnd);
        state.part("routingA", outputA.routing);
        state.part("routingB", outputB.routing);
        Carrier.Shape shape = new Carrier.Shape(
                state.value("period", carrier.shape().period()),
                state.value("duty", carrier.shape().duty()),
                state.value("deadTime", carrier.shape().deadTime()));
        carrier = new Carrier(shape, state.value("count", carrier.count()), state.value("lead", carrier.lead()), 0);
        syncedAt = state.value("syncedAt", syncedAt);
    }
}
