package com.sh32sim.engine.internal.peripheral.pca;

import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.state.Stateful;
import org.jspecify.annotations.Nullable;

/**
 * A PCA's counter with its two channels. It passes any number of clocks in a few steps. Events travel as masks: bit n
 * is a match of channel n, and {@link #OVERFLOW} the end of a period, as in PCAINTF.
 */
final class CounterArray implements Stateful {
    static final int CHANNELS = 2;
    static final int OVERFLOW = 1 << CHANNELS;
    static final long NEVER = Long.MAX_VALUE;

    // By then every buffered value is in force.
    private static final int PERIODS_TO_SETTLE = 2;
    // A period has six turns at most, so what has not come within a settled one never comes.
    private static final int TURNS_TO_SEARCH = 6 * (PERIODS_TO_SETTLE + 1);

    private final Channel[] channels = {new Channel(), new Channel()};
    private Ramp ramp = new Ramp(0, false);
    private long nextTop;
    private long phase;
    private boolean running;

    CounterArray copy() {
        CounterArray copy = new CounterArray();
        copy.ramp = ramp;
        copy.nextTop = nextTop;
        copy.phase = phase;
        copy.running = running;
        for (int index = 0; index < CHANNELS; index++) {
            copy.channels[index].copyFrom(channels[index]);
        }
        return copy;
    }

    Channel channel(int index) {
        return channels[index];
    }

    boolean isRunning() {
        return running;
    }

    long count() {
        return ramp.count(phase);
    }

    /** Takes the settings, after the channels have. A running counter keeps its top until the period ends. */
    void configure(boolean run, long top, boolean dualSlope) {
        nextTop = top;
        if (!run || !running) {
            ramp = new Ramp(top, dualSlope);
            phase = 0;
            for (Channel channel : channels) {
                channel.restart();
            }
        } else if (dualSlope != ramp.dualSlope()) {
            phase = count();
            ramp = new Ramp(ramp.top(), dualSlope);
        }
        running = run;
    }

    /** Lets clocks pass, and returns the events among them. */
    int advance(long clocks) {
        int events = 0;
        for (int index = 0; index < CHANNELS; index++) {
            events |= channels[index].divide(clocks) ? 1 << index : 0;
        }
        int periods = 0;
        long left = clocks;
        while (left > 0) {
            long step = Math.min(left, ramp.slopeEnd(phase) - phase);
            left -= step;
            events |= followSlope(step);
            if (phase == ramp.length()) {
                events |= beginPeriod();
                // Two settled periods leave everything as it was, a toggled pin included.
                long cycle = 2 * ramp.length();
                if (++periods == PERIODS_TO_SETTLE && left > cycle) {
                    left = cycle + left % cycle;
                }
            }
        }
        return events;
    }

    private int followSlope(long clocks) {
        int events = 0;
        for (int index = 0; index < CHANNELS; index++) {
            events |= channels[index].follow(ramp, phase, phase + clocks) ? 1 << index : 0;
        }
        phase += clocks;
        return events;
    }

    private int beginPeriod() {
        phase = 0;
        ramp = new Ramp(nextTop, ramp.dualSlope());
        int events = OVERFLOW;
        for (int index = 0; index < CHANNELS; index++) {
            events |= channels[index].beginPeriod(ramp) ? 1 << index : 0;
        }
        return events;
    }

    boolean isHigh(int channel) {
        return channels[channel].isHigh(ramp, phase, running);
    }

    Channel.@Nullable Wave steadyWave(int channel) {
        return running && ramp.top() == nextTop ? channels[channel].steadyWave(ramp) : null;
    }

    /** The clocks until the first of some events, or {@link #NEVER}. */
    long clocksTo(int events) {
        long earliest = running && (events & OVERFLOW) != 0 ? ramp.length() - phase : NEVER;
        for (int index = 0; index < CHANNELS; index++) {
            if ((events & (1 << index)) != 0) {
                earliest = Math.min(earliest, search(index, false));
            }
        }
        return earliest;
    }

    /** The clocks until a channel's level changes, or {@link #NEVER}. */
    long clocksToEdge(int channel) {
        return search(channel, true);
    }

    private long search(int channel, boolean forEdge) {
        if (!running || !channels[channel].mode().compares()) {
            return NEVER;
        }
        CounterArray ahead = copy();
        long clocks = 0;
        for (int turn = 0; turn < TURNS_TO_SEARCH; turn++) {
            long step = ahead.channels[channel].clocksToTurn(ahead.ramp, ahead.phase);
            clocks += step;
            int events = ahead.advance(step);
            if (forEdge ? ahead.isHigh(channel) != isHigh(channel) : (events & (1 << channel)) != 0) {
                return clocks;
            }
        }
        return NEVER;
    }

    @Override
    public void exchange(StateExchange state) {
        ramp = new Ramp(state.value("top", ramp.top()), state.value("dualSlope", ramp.dualSlope()));
        nextTop = state.value("nextTop", nextTop);
        phase = state.value("phase", phase);
        running = state.value("running", running);
        state.part("channel0", channels[0]);
        state.part("channel1", channels[1]);
    }
}
