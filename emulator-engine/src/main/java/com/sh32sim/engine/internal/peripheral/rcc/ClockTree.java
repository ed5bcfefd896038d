package com.sh32sim.engine.internal.peripheral.rcc;

import com.sh32sim.engine.internal.peripheral.ClockGate;
import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.state.Stateful;
import com.sh32sim.engine.internal.time.Clock;
import com.sh32sim.engine.internal.time.Frequency;
import com.sh32sim.engine.internal.time.Timeline;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The clocks that the RCC hands out, and the gates on them. */
public final class ClockTree implements Stateful {
    static final Frequency HSI = Frequency.hertz(24_000_000);
    static final Frequency LSI = Frequency.hertz(128_000);

    private static final Gate[] GATES = Gate.values();

    private final Clock sysclk;
    private final Clock hclk;
    private final Clock pclk0;
    private final Clock pclk1;
    private final Clock hse;
    private final Clock lse;
    private final Clock lsi;
    private final Map<Gate, ClockGate> gates = new EnumMap<>(Gate.class);
    private final ClockGate alwaysOpen;
    // What the system clock is outside stop mode.
    private Frequency system = Frequency.STOPPED;

    /** @param hclk shared with the processor, and saved by its owner */
    public ClockTree(Timeline timeline, Clock hclk) {
        this.hclk = hclk;
        sysclk = new Clock(timeline, Frequency.STOPPED);
        pclk0 = new Clock(timeline, Frequency.STOPPED);
        pclk1 = new Clock(timeline, Frequency.STOPPED);
        hse = new Clock(timeline, Frequency.STOPPED);
        lse = new Clock(timeline, Frequency.STOPPED);
        lsi = new Clock(timeline, LSI);
        alwaysOpen = new ClockGate(timeline, hclk, "");
        for (Gate gate : GATES) {
            Clock bus = switch (gate.domain) {
                case AHB -> hclk;
                case APB0 -> pclk0;
                case APB1 -> pclk1;
            };
            gates.put(gate, new ClockGate(timeline, bus, gate.enableBit()));
        }
    }

    /** A gate, or with null the stand-in for a block that has none. */
    public ClockGate gate(@Nullable Gate gate) {
        return gate == null ? alwaysOpen : Objects.requireNonNull(gates.get(gate));
    }

    public Clock sysclk() {
        return sysclk;
    }

    public Clock hclk() {
        return hclk;
    }

    public Clock hse() {
        return hse;
    }

    public Clock lse() {
        return lse;
    }

    /** The LSI runs whatever LSION says, since the watchdog needs it. */
    public Clock lsi() {
        return lsi;
    }

    /** The system and bus clocks in hertz. */
    public Map<String, Long> frequencies() {
        Map<String, Long> hertz = new LinkedHashMap<>();
        hertz.put("sysclk", sysclk.frequency().roundedHertz());
        hertz.put("hclk", hclk.frequency().roundedHertz());
        hertz.put("pclk0", pclk0.frequency().roundedHertz());
        hertz.put("pclk1", pclk1.frequency().roundedHertz());
        return Collections.unmodifiableMap(hertz);
    }

    Frequency system() {
        return system;
    }

    void distribute(Frequency source, boolean stopMode, int hpre, int ppre0, int ppre1) {
        system = source;
        sysclk.setFrequency(stopMode ? Frequency.STOPPED : source);
        Frequency ahb = sysclk.frequency().dividedBy(1L << Math.min(hpre, 5));
        hclk.setFrequency(ahb);
        pclk0.setFrequency(ahb.dividedBy(1L << Math.min(ppre0, 4)));
        pclk1.setFrequency(ahb.dividedBy(1L << Math.min(ppre1, 4)));
    }

    void enable(Gate.Domain domain, int bits) {
        for (Gate gate : GATES) {
            if (gate.domain == domain) {
                gate(gate).setOpen((bits & gate.mask) != 0);
            }
        }
    }

    void resetModules(Gate.Domain domain, int bits) {
        for (Gate gate : GATES) {
            if (gate.domain == domain && (bits & gate.mask) != 0) {
                gate(gate).resetMembers();
            }
        }
    }

    @Override
    public void exchange(StateExchange state) {
        system = new Frequency(
                state.value("numerator", system.numerator()), state.value("denominator", system.denominator()));
        state.part("sysclk", sysclk);
        state.part("pclk0", pclk0);
        state.part("pclk1", pclk1);
        state.part("hse", hse);
        state.part("lse", lse);
        for (Gate gate : GATES) {
            state.part(gate.name(), gate(gate));
        }
    }
}
