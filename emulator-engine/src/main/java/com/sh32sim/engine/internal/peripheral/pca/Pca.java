package com.sh32sim.engine.internal.peripheral.pca;

import static com.sh32sim.engine.internal.peripheral.pca.CounterArray.CHANNELS;
import static com.sh32sim.engine.internal.peripheral.pca.CounterArray.OVERFLOW;
import static com.sh32sim.engine.internal.peripheral.pca.PcaLayout.CASCEN;
import static com.sh32sim.engine.internal.peripheral.pca.PcaLayout.CF;
import static com.sh32sim.engine.internal.peripheral.pca.PcaLayout.CFDMA;
import static com.sh32sim.engine.internal.peripheral.pca.PcaLayout.CHANNEL_FIELDS;
import static com.sh32sim.engine.internal.peripheral.pca.PcaLayout.CMD;
import static com.sh32sim.engine.internal.peripheral.pca.PcaLayout.CPS;
import static com.sh32sim.engine.internal.peripheral.pca.PcaLayout.CR;
import static com.sh32sim.engine.internal.peripheral.pca.PcaLayout.ECF;
import static com.sh32sim.engine.internal.peripheral.pca.PcaLayout.FORCE;
import static com.sh32sim.engine.internal.peripheral.pca.PcaLayout.PCAINTF;
import static com.sh32sim.engine.internal.peripheral.pca.PcaLayout.PR;
import static com.sh32sim.engine.internal.peripheral.pca.PcaLayout.SDEN;
import static com.sh32sim.engine.internal.peripheral.pca.PcaLayout.TOPR;

import com.sh32sim.engine.PinLevel;
import com.sh32sim.engine.internal.bus.IrqLine;
import com.sh32sim.engine.internal.bus.register.Register;
import com.sh32sim.engine.internal.diagnostic.Problem;
import com.sh32sim.engine.internal.peripheral.CountingPeripheral;
import com.sh32sim.engine.internal.peripheral.DmaRequest;
import com.sh32sim.engine.internal.peripheral.RoutingCheck;
import com.sh32sim.engine.internal.peripheral.Signal;
import com.sh32sim.engine.internal.peripheral.Site;
import com.sh32sim.engine.internal.peripheral.TickSource;
import com.sh32sim.engine.internal.peripheral.Trigger;
import com.sh32sim.engine.internal.peripheral.Waveform;
import com.sh32sim.engine.internal.peripheral.pca.PcaLayout.ChannelFields;
import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.time.Alarm;
import com.sh32sim.engine.internal.time.Clock;
import com.sh32sim.engine.internal.time.Frequency;
import com.sh32sim.engine.internal.time.Time;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One of PCA0 to PCA7: a 16-bit counter with two capture/compare channels. Two can be joined into 32 bits. */
public final class Pca extends CountingPeripheral {
    private static final Problem NEVER_MATCHES =
            new Problem("pca-compare-above-top", "Keep the channel's CPR at or below TOPR.");
    private static final Problem WRONG_SLOPE = new Problem(
            "pca-wrong-slope", "Set CMD.SDEN for the two phase-correct PWM modes, and clear it for the other two.");
    private static final List<Register> WIDE_REGISTERS =
            List.of(TOPR, CHANNEL_FIELDS.get(0).cpr, CHANNEL_FIELDS.get(1).cpr);
    private static final int LOW_HALF = 0xFFFF;
    private static final int FALLING_EDGE = 2;
    private static final int EITHER_EDGE = 3;

    /** What the counter can count besides its bus clock and its ECI pin. */
    public record Sources(Clock hse, Clock lse, Clock lsi, TickSource tim5) {}

    /** The unit's signals: PxCEX0, PxCEX1 and ECIx. */
    public record Pins(Signal cex0, Signal cex1, Signal eci) {}

    private final IrqLine irq;
    private final DmaRequest dma;
    private final Trigger trigger;
    private final ChannelPin[] pins;
    private final CountClock clock;
    private final Alarm nextEvent;
    // The counter and the flags stand as they were at the tick syncedAt.
    private final CounterArray counter = new CounterArray();
    private long syncedAt;
    // The two halves of a cascade know each other, whether or not CASCEN has joined them.
    private @Nullable Pca upperHalf;
    private @Nullable Pca lowerHalf;

    public Pca(Site site, Sources sources, Pins signals, IrqLine irq, DmaRequest dma, Trigger trigger) {
        super(PcaLayout.LAYOUT, site);
        this.irq = irq;
        this.dma = dma;
        this.trigger = trigger;
        Runnable catchUpAndPlan = this::catchUpAndPlan;
        clock = new CountClock(site, sources, signals.eci(), catchUpAndPlan);
        nextEvent = site.timeline().newAlarm(catchUpAndPlan);
        pins = new ChannelPin[] {new ChannelPin(0, signals.cex0()), new ChannelPin(1, signals.cex1())};
        planForListenersOf(dma);
        planForListenersOf(trigger);
    }

    /** Names the PCA whose TOPR, CPR0 and CPR1 become the upper halves of this one's under CASCEN. */
    public void cascadeWith(Pca other) {
        upperHalf = other;
        other.lowerHalf = this;
    }

    @Override
    public void reset() {
        resetRegisters();
        clock.select(get(CPS));
        applySettings();
        settlePartner();
        plan();
    }

    @Override
    protected void written(Register register, int before, int value) {
        if (register == CMD) {
            clock.select(get(CPS));
        } else if (register == FORCE) {
            force(before, value);
        } else if (WIDE_REGISTERS.contains(register)) {
            store(register, get(register));
        }
        if (register == TOPR && !isCascaded()) {
            checkFits16Bits(TOPR, value);
        }
        if (register != PCAINTF) {
            applySettings();
            settlePartner();
        }
        if (register == CR && PR.of(before) == 0 && counter.isRunning()) {
            checkStart();
        }
        plan();
    }

    /** Sets TOPR or a CPR, as wide as it is at present. */
    private void store(Register register, int value) {
        set(register, isCascaded() ? value : value & LOW_HALF);
        if (upperHalf != null && isCascaded()) {
            upperHalf.set(register, value >>> 16);
        }
        for (ChannelPin pin : pins) {
            if (register == pin.fields.cpr) {
                counter.channel(pin.index).rearm();
            }
        }
    }

    private void force(int before, int value) {
        int matches = 0;
        for (ChannelPin pin : pins) {
            Channel channel = counter.channel(pin.index);
            if (pin.fields.osc.of(before) != get(pin.fields.osc)) {
                channel.clearToggle();
            }
            if (pin.fields.fco.of(value) != 0 && channel.mode().isTimer() && channel.match()) {
                matches |= 1 << pin.index;
            }
        }
        raise(matches & flaggedEvents());
    }

    private void applySettings() {
        for (Register register : WIDE_REGISTERS) {
            int upper = upperHalf != null && isCascaded() ? upperHalf.get(register) : 0;
            set(register, (upper << 16) | (get(register) & LOW_HALF));
        }
        for (ChannelPin pin : pins) {
            pin.configure();
        }
        if (!counter.isRunning()) {
            syncedAt = clock.ticks();
        }
        counter.configure(isSet(PR) && !isLent(), unsigned(TOPR), isSet(SDEN));
    }

    /** Lets the other half of the pair see what has changed in this one. */
    private void settlePartner() {
        Pca partner = isLent() ? lowerHalf : upperHalf;
        if (partner != null) {
            partner.catchUp();
            partner.applySettings();
            partner.plan();
        }
    }

    private void checkStart() {
        clock.check();
        for (ChannelPin pin : pins) {
            Mode mode = counter.channel(pin.index).mode();
            long compare = unsigned(pin.fields.cpr);
            if (mode.isTimer() && compare > unsigned(TOPR)) {
                site.report(
                        NEVER_MATCHES,
                        () -> site.describe(pin.fields.cpr.offset(), 0) + " is " + compare
                                + ", which the count never reaches since TOPR is " + unsigned(TOPR) + ".");
            } else if (mode.isPwm() && mode.needsDualSlope() != isSet(SDEN)) {
                site.report(
                        WRONG_SLOPE,
                        () -> "Channel " + pin.index + " of " + site.name() + " was started as " + mode.description()
                                + " while SDEN is " + get(SDEN) + ".");
            }
        }
    }

    @Override
    protected void catchUp() {
        if (counter.isRunning()) {
            long clocks = clock.ticks() - syncedAt;
            syncedAt += clocks;
            raise(counter.advance(clocks) & flaggedEvents());
        }
    }

    private void raise(int events) {
        set(PCAINTF, get(PCAINTF) | events);
        if ((events & OVERFLOW) != 0) {
            trigger.pulse();
        }
        if ((events & dmaEvents()) != 0) {
            dma.pulse();
        }
    }

    @Override
    protected void plan() {
        int heard = (trigger.isHeard() ? OVERFLOW : 0) | (dma.isHeard() ? dmaEvents() : 0);
        long clocks = counter.clocksTo((~get(PCAINTF) | heard) & flaggedEvents());
        nextEvent.setAt(clocks == CounterArray.NEVER ? Time.NEVER : timeOfTick(syncedAt + clocks));
        boolean interrupt = isSet(CF) && isSet(ECF);
        for (ChannelPin pin : pins) {
            interrupt |= isSet(pin.fields.ccf) && isSet(pin.fields.eccf);
        }
        irq.set(interrupt);
        for (ChannelPin pin : pins) {
            pin.signal.waveformChanged();
        }
    }

    private long timeOfTick(long tick) {
        long left = tick - clock.ticks();
        return left > 0 ? clock.timeAfter(left) : site.timeline().now();
    }

    /** The counter's events that set a flag. */
    private int flaggedEvents() {
        return OVERFLOW | get(pins[0].fields.mat) | (get(pins[1].fields.mat) << 1);
    }

    private int dmaEvents() {
        return (get(CFDMA) << CHANNELS) | get(pins[0].fields.dma) | (get(pins[1].fields.dma) << 1);
    }

    private CounterArray present() {
        if (!counter.isRunning()) {
            return counter;
        }
        CounterArray now = counter.copy();
        now.advance(clock.ticks() - syncedAt);
        return now;
    }

    private boolean isCascaded() {
        return upperHalf != null && isSet(CASCEN);
    }

    private boolean isLent() {
        return lowerHalf != null && lowerHalf.isCascaded();
    }

    private long unsigned(Register register) {
        return Integer.toUnsignedLong(get(register));
    }

    /** A channel's PxCEXn: an input for capture, and an output in the other modes. */
    private final class ChannelPin implements Waveform {
        final int index;
        final ChannelFields fields;
        final Signal signal;
        final RoutingCheck routing;
        boolean inputHigh;

        ChannelPin(int index, Signal signal) {
            this.index = index;
            this.fields = CHANNEL_FIELDS.get(index);
            this.signal = signal;
            signal.drive(this);
            signal.listenToInput(this::capture);
            routing = new RoutingCheck(site.timeline(), signal);
        }

        void configure() {
            Mode mode = isSet(fields.ecom) && !isLent() ? Mode.of(get(fields.sm), get(fields.fs)) : Mode.OFF;
            counter.channel(index).configure(mode, isSet(fields.tcp), unsigned(fields.cpr));
            signal.setListening(mode == Mode.CAPTURE);
            inputHigh = mode == Mode.CAPTURE && signal.input() == PinLevel.HIGH;
            // A channel that flags its matches may be there for the interrupt alone.
            boolean needsPin = mode.isTimer() ? isSet(fields.tcp) : mode != Mode.OFF && !isSet(fields.mat);
            routing.setInUse(needsPin && isSet(PR));
        }

        private void capture() {
            boolean wasHigh = inputHigh;
            inputHigh = signal.input() == PinLevel.HIGH;
            boolean wanted = get(fields.fs) == EITHER_EDGE || inputHigh != (get(fields.fs) == FALLING_EDGE);
            if (inputHigh != wasHigh && wanted && counter.channel(index).mode() == Mode.CAPTURE && clock.isSampled()) {
                catchUp();
                store(fields.cpr, (int) counter.count());
                set(fields.tcp, inputHigh);
                raise(1 << index);
                plan();
            }
        }

        @Override
        public PinLevel level() {
            Mode mode = counter.channel(index).mode();
            if (!mode.compares()) {
                return PinLevel.FLOATING;
            }
            boolean startsHigh = mode.isTimer() && !isSet(fields.osc);
            return present().isHigh(index) != startsHigh ? PinLevel.HIGH : PinLevel.LOW;
        }

        @Override
        public long nextEdge() {
            long clocks = present().clocksToEdge(index);
            return clocks == CounterArray.NEVER ? Time.NEVER : clock.timeAfter(clocks);
        }

        @Override
        public @Nullable Cycle cycle() {
            Channel.Wave wave = present().steadyWave(index);
            return wave == null ? null : cycleOf((double) wave.period(), (double) wave.high(), clock.frequency());
        }
    }

    @Override
    public void explain(Map<String, Object> meaning) {
        Frequency input = clock.frequency();
        meaning.put("running", counter.isRunning());
        meaning.put("bits", isCascaded() ? 32 : 16);
        meaning.put("count", present().count());
        meaning.put("clockSource", clock.sourceName());
        if (!input.isStopped()) {
            meaning.put("clockHz", input.roundedHertz());
            meaning.put("periodNs", nanosOf((double) new Ramp(unsigned(TOPR), isSet(SDEN)).length(), input));
        }
        for (ChannelPin pin : pins) {
            Channel channel = counter.channel(pin.index);
            meaning.put("mode" + pin.index, channel.mode().description());
            if (channel.mode() == Mode.FREQUENCY && !input.isStopped()) {
                meaning.put(
                        "outputHz" + pin.index,
                        input.dividedBy(2 * channel.halfPeriod()).roundedHertz());
            }
            meaning.put("pins" + pin.index, pin.signal.pins());
        }
    }

    @Override
    public void exchange(StateExchange state) {
        super.exchange(state);
        state.part("clock", clock);
        state.part("nextEvent", nextEvent);
        state.part("counter", counter);
        syncedAt = state.value("syncedAt", syncedAt);
        for (ChannelPin pin : pins) {
            state.part("routing" + pin.index, pin.routing);
            pin.inputHigh = state.value("inputHigh" + pin.index, pin.inputHigh);
        }
    }
}
