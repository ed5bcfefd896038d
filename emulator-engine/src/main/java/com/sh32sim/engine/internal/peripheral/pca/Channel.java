package com.sh32sim.engine.internal.peripheral.pca;

import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.state.Stateful;
import org.jspecify.annotations.Nullable;

/** What one of a PCA's two channels makes of the count: its matches, and the level of its pin. */
final class Channel implements Stateful {
    private static final long BYTE = 0xFF;

    /** In clocks. */
    record Wave(long period, long high) {}

    private Mode mode = Mode.OFF;
    private boolean tcp;
    private long register;
    // What the count is compared with. In the PWM modes it lags behind the register.
    private long compare;
    private boolean toggled;
    private boolean spent;
    private long clocksToToggle;

    void copyFrom(Channel other) {
        mode = other.mode;
        tcp = other.tcp;
        register = other.register;
        compare = other.compare;
        toggled = other.toggled;
        spent = other.spent;
        clocksToToggle = other.clocksToToggle;
    }

    Mode mode() {
        return mode;
    }

    /** Takes the settings. TCPn makes a timer's match toggle the pin, and inverts a PWM. */
    void configure(Mode next, boolean nextTcp, long cpr) {
        tcp = nextTcp;
        register = cpr;
        if (next != mode) {
            toggled &= next.isTimer() && mode.isTimer();
            mode = next;
            restart();
        } else if (mode.isTimer()) {
            compare = cpr;
        }
    }

    /** Starts over from the register. Only a timer keeps the level of its pin. */
    void restart() {
        reload();
        rearm();
        clocksToToggle = halfPeriod();
        toggled &= mode.isTimer();
    }

    /** Lets a single timer match once more. */
    void rearm() {
        spent = false;
    }

    /** Takes a timer's pin back to the level that it starts from. */
    void clearToggle() {
        toggled &= !mode.isTimer();
    }

    /** Acts as a match of the count does, and says whether it counted as one. */
    boolean match() {
        if (spent) {
            return false;
        }
        spent = mode == Mode.SINGLE_TIMER;
        toggled ^= mode.isTimer() && tcp;
        return true;
    }

    /** Runs a frequency output, which takes no notice of the count's value. Says whether it toggled. */
    boolean divide(long clocks) {
        if (mode != Mode.FREQUENCY) {
            return false;
        }
        long past = clocks - clocksToToggle;
        if (past < 0) {
            clocksToToggle = -past;
            return false;
        }
        toggled ^= past / halfPeriod() % 2 == 0;
        clocksToToggle = halfPeriod() - past % halfPeriod();
        return true;
    }

    /** Follows the count along one slope, short of the start of the next period. Says whether it matched. */
    boolean follow(Ramp ramp, long from, long to) {
        if (!followsCount()) {
            return false;
        }
        long last = Math.min(to, ramp.length() - 1);
        long point = matchPhase(ramp, from);
        boolean met = from < point && point <= last;
        if (mode == Mode.PWM_8 && (from | BYTE) < last) {
            reload();
            met |= (from | BYTE) + 1 + compare <= last;
        } else if (mode == Mode.PHASE_CORRECT && ramp.dualSlope() && to == ramp.top()) {
            reload();
        }
        return met && match();
    }

    /** Says whether the count of 0 matches. */
    boolean beginPeriod(Ramp ramp) {
        if (mode != Mode.PHASE_CORRECT || !ramp.dualSlope() || ramp.top() == 0) {
            reload();
        }
        return followsCount() && compare == 0 && match();
    }

    /** The clocks to the next point at which this channel may match, reload or change its level. */
    long clocksToTurn(Ramp ramp, long phase) {
        if (mode == Mode.FREQUENCY) {
            return clocksToToggle;
        }
        long end = mode == Mode.PWM_8 ? Math.min(ramp.slopeEnd(phase), (phase | BYTE) + 1) : ramp.slopeEnd(phase);
        long point = matchPhase(ramp, phase);
        return (point < phase ? end : Math.min(end, Math.max(point, phase + 1))) - phase;
    }

    /** A PWM is low while the counter stands, unless inverted. */
    boolean isHigh(Ramp ramp, long phase, boolean running) {
        return mode.isPwm() ? (running && isInDuty(ramp, phase)) != tcp : toggled;
    }

    /** The wave that repeats on a ramp that does, or null while there is none. */
    @Nullable
    Wave steadyWave(Ramp ramp) {
        if (mode == Mode.FREQUENCY) {
            return clocksToToggle <= halfPeriod() ? new Wave(2 * halfPeriod(), halfPeriod()) : null;
        }
        if (mode == Mode.TIMER && tcp && !ramp.dualSlope() && compare <= ramp.top()) {
            return new Wave(2 * ramp.length(), ramp.length());
        }
        long period = mode == Mode.PWM_8 ? BYTE + 1 : ramp.length();
        if (!mode.isPwm() || compare == 0 || compare != nextCompare() || ramp.length() % period != 0) {
            return null;
        }
        long duty = ramp.dualSlope() && mode != Mode.PWM_8 ? 2 * compare : compare + 1;
        return new Wave(period, tcp ? period - duty : duty);
    }

    private boolean isInDuty(Ramp ramp, long phase) {
        if (compare == 0) {
            return false;
        }
        if (mode == Mode.PWM_8) {
            return (phase & BYTE) <= compare;
        }
        // Two slopes share the clock of the match between them.
        boolean rising = ramp.dualSlope() && !ramp.isFalling(phase);
        return rising ? phase < compare : ramp.count(phase) <= compare;
    }

    private boolean followsCount() {
        return mode.compares() && mode != Mode.FREQUENCY;
    }

    private long matchPhase(Ramp ramp, long phase) {
        return mode == Mode.PWM_8 ? (phase & ~BYTE) + compare : ramp.phaseOf(compare, phase);
    }

    private void reload() {
        compare = nextCompare();
    }

    private long nextCompare() {
        return mode == Mode.PWM_8 ? highByte() : register;
    }

    /** The clocks from one toggle of a frequency output to the next. */
    long halfPeriod() {
        return highByte() + 1;
    }

    private long highByte() {
        return (register >> Byte.SIZE) & BYTE;
    }

    @Override
    public void exchange(StateExchange state) {
        mode = state.value("mode", mode);
        tcp = state.value("tcp", tcp);
        register = state.value("register", register);
        compare = state.value("compare", compare);
        toggled = state.value("toggled", toggled);
        spent = state.value("spent", spent);
        clocksToToggle = state.value("clocksToToggle", clocksToToggle);
    }
}
