package com.sh32sim.engine.internal.peripheral.adc;

import static com.sh32sim.engine.internal.peripheral.adc.AdcLayout.ADCON1;
import static com.sh32sim.engine.internal.peripheral.adc.AdcLayout.ADCON2;
import static com.sh32sim.engine.internal.peripheral.adc.AdcLayout.ADCTU;
import static com.sh32sim.engine.internal.peripheral.adc.AdcLayout.ADDE;
import static com.sh32sim.engine.internal.peripheral.adc.AdcLayout.ADDGT;
import static com.sh32sim.engine.internal.peripheral.adc.AdcLayout.ADDLT;
import static com.sh32sim.engine.internal.peripheral.adc.AdcLayout.ADDR;
import static com.sh32sim.engine.internal.peripheral.adc.AdcLayout.ADGAPON;
import static com.sh32sim.engine.internal.peripheral.adc.AdcLayout.ADGDE;
import static com.sh32sim.engine.internal.peripheral.adc.AdcLayout.ADGIE;
import static com.sh32sim.engine.internal.peripheral.adc.AdcLayout.ADGIF;
import static com.sh32sim.engine.internal.peripheral.adc.AdcLayout.ADIE;
import static com.sh32sim.engine.internal.peripheral.adc.AdcLayout.ADIF;
import static com.sh32sim.engine.internal.peripheral.adc.AdcLayout.ADLDE;
import static com.sh32sim.engine.internal.peripheral.adc.AdcLayout.ADLIE;
import static com.sh32sim.engine.internal.peripheral.adc.AdcLayout.ADLIF;
import static com.sh32sim.engine.internal.peripheral.adc.AdcLayout.ADMAXCH;
import static com.sh32sim.engine.internal.peripheral.adc.AdcLayout.ADON;
import static com.sh32sim.engine.internal.peripheral.adc.AdcLayout.ADPCH;
import static com.sh32sim.engine.internal.peripheral.adc.AdcLayout.ADSOC;
import static com.sh32sim.engine.internal.peripheral.adc.AdcLayout.ADSTRS;
import static com.sh32sim.engine.internal.peripheral.adc.AdcLayout.CONTINUOUS;
import static com.sh32sim.engine.internal.peripheral.adc.AdcLayout.CSEL;
import static com.sh32sim.engine.internal.peripheral.adc.AdcLayout.LAYOUT;
import static com.sh32sim.engine.internal.peripheral.adc.AdcLayout.MOD;
import static com.sh32sim.engine.internal.peripheral.adc.AdcLayout.REFC;
import static com.sh32sim.engine.internal.peripheral.adc.AdcLayout.SEQCH;
import static com.sh32sim.engine.internal.peripheral.adc.AdcLayout.SEQCHSEL0;
import static com.sh32sim.engine.internal.peripheral.adc.AdcLayout.SEQCHSEL1;
import static com.sh32sim.engine.internal.peripheral.adc.AdcLayout.STEPWISE;
import static com.sh32sim.engine.internal.peripheral.adc.AdcLayout.TADC;
import static com.sh32sim.engine.internal.peripheral.adc.AdcLayout.TGAP;
import static com.sh32sim.engine.internal.peripheral.adc.AdcLayout.TS;

import com.sh32sim.engine.internal.bus.IrqLine;
import com.sh32sim.engine.internal.bus.register.Register;
import com.sh32sim.engine.internal.diagnostic.Problem;
import com.sh32sim.engine.internal.peripheral.DmaRequest;
import com.sh32sim.engine.internal.peripheral.Lines;
import com.sh32sim.engine.internal.peripheral.RegisterPeripheral;
import com.sh32sim.engine.internal.peripheral.Site;
import com.sh32sim.engine.internal.peripheral.Trigger;
import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.time.Clock;
import com.sh32sim.engine.internal.time.TickAlarm;
import java.util.Map;
import java.util.StringJoiner;

/**
 * The ADC. Each slot of a sequence is sampled and then converted. A continuous conversion that would only repeat itself
 * rests, with no alarm set, until something changes.
 */
public final class Adc extends RegisterPeripheral {
    private static final Problem OFF = new Problem("adc-off", "Set ADON, wait 10 microseconds, and then set ADSOC.");

    private static final int[] DIVIDERS = {1, 2, 3, 4, 5, 6, 8, 12, 16, 24, 32, 48, 64, 128, 256, 320};
    private static final int CLOCKS_BESIDES_BITS = 3;

    private enum Phase {
        IDLE,
        SAMPLING,
        CONVERTING,
        RESTING
    }

    private final AnalogInputs inputs;
    private final StartSources sources;
    private final DmaRequest dma;
    private final IrqLine irq;
    private final Clock clock;
    private final TickAlarm phaseEnd;

    private Phase phase = Phase.IDLE;
    private int slot;
    private int held;
    // The tick at which the present phase ends, or at which the rest began.
    private long mark;
    private boolean firstSequence;
    private boolean writtenDuringSequence;

    public Adc(Site site, AnalogInputs inputs, Lines<Trigger> triggers, DmaRequest dma, IrqLine irq) {
        super(LAYOUT, site);
        this.inputs = inputs;
        this.sources = new StartSources(triggers, this::trigger);
        this.dma = dma;
        this.irq = irq;
        this.clock = gate.clock();
        this.phaseEnd = new TickAlarm(site.timeline(), clock, this::endPhase);
        inputs.onChange(this::wake);
        dma.onListenersChange(this::wake, () -> {});
    }

    @Override
    public void reset() {
        wake();
        stop();
        resetRegisters();
        sources.listenTo(StartSources.SOFTWARE);
        updateIrq();
    }

    @Override
    protected int lockedBits(Register register) {
        boolean shapesSequence = register == ADCON2
                || register == ADPCH
                || register == SEQCHSEL0
                || register == SEQCHSEL1
                || register == ADGAPON;
        return shapesSequence && phase != Phase.IDLE ? ALL_BITS : 0;
    }

    @Override
    protected String lockReason() {
        return "a conversion is running";
    }

    @Override
    protected void beforeWrite() {
        wake();
        writtenDuringSequence = true;
    }

    @Override
    protected void written(Register register, int before, int value) {
        if (register == ADCON1) {
            control(ADCTU.of(before));
        }
        updateIrq();
    }

    private void control(int modeBefore) {
        if (!isSet(ADON)) {
            if (isSet(ADSOC) && phase == Phase.IDLE) {
                site.report(OFF, () -> "ADSOC was ignored because ADON is 0.");
            }
            stop();
        } else if (isSet(ADSOC) && phase == Phase.IDLE) {
            start();
        } else if (!isSet(ADSOC) && modeBefore == CONTINUOUS) {
            stop();
        }
        set(ADSOC, phase != Phase.IDLE);
        sources.listenTo(isSet(ADON) ? get(ADSTRS) : StartSources.SOFTWARE);
    }

    /** A hardware trigger abandons any conversion in progress. */
    private void trigger() {
        if (gate.isOpen()) {
            wake();
            start();
        }
    }

    private void start() {
        set(ADSOC, true);
        firstSequence = true;
        writtenDuringSequence = false;
        mark = clock.ticks();
        beginSlot(get(ADCTU) == STEPWISE ? get(ADPCH) : 0);
    }

    private void stop() {
        phase = Phase.IDLE;
        phaseEnd.cancel();
        set(ADSOC, false);
    }

    private void beginSlot(int next) {
        slot = next;
        enter(Phase.SAMPLING, samplingTicks(slot));
    }

    private void enter(Phase next, int ticks) {
        phase = next;
        mark += ticks;
        phaseEnd.setAt(mark);
    }

    private void endPhase() {
        if (phase == Phase.SAMPLING) {
            if (firstSequence) {
                inputs.audit(site, get(SEQCH[slot]), get(REFC));
            }
            held = measure(slot);
            enter(Phase.CONVERTING, conversionTicks());
        } else {
            endSlot();
        }
    }

    private void endSlot() {
        boolean last = slot >= get(ADMAXCH);
        boolean requests = storeResult(last);
        if (get(ADCTU) == STEPWISE) {
            set(ADPCH, last ? 0 : slot + 1);
            stop();
        } else if (!last) {
            beginSlot(slot + 1);
        } else if (get(ADCTU) == CONTINUOUS) {
            repeat();
        } else {
            stop();
        }
        updateIrq();
        if (requests) {
            dma.pulse();
        }
    }

    /** Raises the flags that the result calls for, and says whether one of them asks for the DMA. */
    private boolean storeResult(boolean last) {
        boolean above = slot == get(CSEL) && held > get(ADDGT);
        boolean below = slot == get(CSEL) && held < get(ADDLT);
        set(ADDR[slot], held);
        set(ADGIF, isSet(ADGIF) || above);
        set(ADLIF, isSet(ADLIF) || below);
        set(ADIF, isSet(ADIF) || last);
        return (above && isSet(ADGDE)) || (below && isSet(ADLDE)) || (last && isSet(ADDE));
    }

    private void repeat() {
        if (wouldChangeNothing()) {
            phase = Phase.RESTING;
            followInputs(true);
        } else {
            beginSlot(0);
        }
        firstSequence = false;
        writtenDuringSequence = false;
    }

    private boolean wouldChangeNothing() {
        boolean same = !writtenDuringSequence && !(dma.isHeard() && (isSet(ADDE) || isSet(ADGDE) || isSet(ADLDE)));
        for (int each = 0; same && each <= get(ADMAXCH); each++) {
            same = measure(each) == get(ADDR[each]);
        }
        return same;
    }

    /** Ends a rest, at the point of the sequence that converting all along would have reached. */
    private void wake() {
        if (phase != Phase.RESTING) {
            return;
        }
        long now = clock.ticks();
        mark = now - (now - mark) % sequenceTicks();
        for (slot = 0; mark + slotTicks(slot) <= now; slot++) {
            mark += slotTicks(slot);
        }
        held = get(ADDR[slot]);
        if (mark + samplingTicks(slot) <= now) {
            enter(Phase.CONVERTING, slotTicks(slot));
        } else {
            enter(Phase.SAMPLING, samplingTicks(slot));
        }
        followInputs(false);
    }

    private void followInputs(boolean followed) {
        for (int each = 0; each <= get(ADMAXCH); each++) {
            inputs.follow(get(SEQCH[each]), followed);
        }
    }

    private int measure(int wanted) {
        return inputs.convert(get(SEQCH[wanted]), get(REFC), bits());
    }

    private int bits() {
        return isSet(MOD) ? 10 : 12;
    }

    private int samplingTicks(int wanted) {
        boolean gap = ((get(ADGAPON) >> wanted) & 1) != 0 && get(TGAP) != 0;
        return (get(TS) + 1 + (gap ? 1 << get(TGAP) : 0)) * DIVIDERS[get(TADC)];
    }

    private int conversionTicks() {
        return (bits() + CLOCKS_BESIDES_BITS) * DIVIDERS[get(TADC)];
    }

    private int slotTicks(int wanted) {
        return samplingTicks(wanted) + conversionTicks();
    }

    private int sequenceTicks() {
        int ticks = 0;
        for (int each = 0; each <= get(ADMAXCH); each++) {
            ticks += slotTicks(each);
        }
        return ticks;
    }

    private void updateIrq() {
        irq.set((isSet(ADIF) && isSet(ADIE)) || (isSet(ADGIF) && isSet(ADGIE)) || (isSet(ADLIF) && isSet(ADLIE)));
    }

    @Override
    public void explain(Map<String, Object> meaning) {
        StringJoiner sequence = new StringJoiner(", ");
        for (int each = 0; each <= get(ADMAXCH); each++) {
            sequence.add(AnalogInputs.describe(get(SEQCH[each])));
        }
        meaning.put("sequence", sequence.toString());
        meaning.put(
                "sequencesPerSecond",
                clock.frequency().dividedBy(sequenceTicks()).roundedHertz());
        meaning.put("trigger", StartSources.describe(get(ADSTRS)));
        meaning.put("bits", bits());
        meaning.put("referenceMillivolts", inputs.referenceMillivolts(get(REFC)));
    }

    @Override
    public void exchange(StateExchange state) {
        super.exchange(state);
        state.part("inputs", inputs);
        state.part("phaseEnd", phaseEnd);
        phase = state.value("phase", phase);
        slot = state.value("slot", slot);
        held = state.value("held", held);
        mark = state.value("mark", mark);
        firstSequence = state.value("firstSequence", firstSequence);
        writtenDuringSequence = state.value("writtenDuringSequence", writtenDuringSequence);
    }
}
