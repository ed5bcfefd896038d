package com.sh32sim.engine.internal.peripheral;

import com.sh32sim.engine.PinLevel;
import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.state.Stateful;
import com.sh32sim.engine.internal.time.Clock;
import com.sh32sim.engine.internal.time.Time;

/** The output of a shift register: up to 64 levels at a steady pace, which cost nothing unless someone follows them. */
public final class BitPattern implements Waveform, Stateful {
    private final Clock clock;
    private final Signal signal;
    private PinLevel resting;
    private long levels;
    private int steps;
    private int stepTicks;
    private long startTick;

    public BitPattern(Clock clock, Signal signal, PinLevel resting) {
        this.clock = clock;
        this.signal = signal;
        this.resting = resting;
        clock.onChange(signal::waveformChanged);
        signal.drive(this);
    }

    public void hold(PinLevel level) {
        if (steps != 0 || level != resting) {
            resting = level;
            steps = 0;
            signal.waveformChanged();
        }
    }

    /** Keeps the present level until {@code tick}, then shows {@code bits}, lowest first, and stays at the last. */
    public void play(long bits, int count, int ticksEach, long tick) {
        resting = level();
        levels = bits;
        steps = count;
        stepTicks = ticksEach;
        startTick = tick;
        signal.waveformChanged();
    }

    /** Whether the last of the levels has yet to end. */
    public boolean isPlaying() {
        return steps != 0 && clock.ticks() < startTick + (long) steps * stepTicks;
    }

    @Override
    public PinLevel level() {
        return steps == 0 ? resting : levelAt(presentStep());
    }

    @Override
    public long nextEdge() {
        if (steps != 0) {
            int present = presentStep();
            PinLevel level = levelAt(present);
            for (int step = present + 1; step < steps; step++) {
                if (levelAt(step) != level) {
                    return clock.timeOfTick(startTick + (long) step * stepTicks);
                }
            }
        }
        return Time.NEVER;
    }

    private int presentStep() {
        long elapsed = clock.ticks() - startTick;
        return elapsed < 0 ? -1 : (int) Math.min(elapsed / stepTicks, steps - 1);
    }

    private PinLevel levelAt(int step) {
        if (step < 0) {
            return resting;
        }
        return ((levels >> step) & 1) != 0 ? PinLevel.HIGH : PinLevel.LOW;
    }

    @Override
    public void exchange(StateExchange state) {
        resting = state.value("resting", resting);
        levels = state.value("levels", levels);
        steps = state.value("steps", steps);
        stepTicks = state.value("stepTicks", stepTicks);
        startTick = state.value("startTick", startTick);
    }
}
