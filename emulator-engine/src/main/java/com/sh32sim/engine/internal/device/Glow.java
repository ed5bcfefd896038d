package com.sh32sim.engine.internal.device;

import com.sh32sim.engine.internal.net.Net;
import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.state.Stateful;
import com.sh32sim.engine.internal.time.Alarm;
import com.sh32sim.engine.internal.time.Time;
import com.sh32sim.engine.internal.time.Timeline;

/**
 * A light as the eye sees it. Slow changes show at once. After a few in quick succession it shows their average, taken
 * over whole periods so that a steady wave gives a steady light.
 */
final class Glow implements Stateful {
    private static final long PERSISTENCE = 20 * Time.MILLISECOND;
    private static final long LONGEST_AVERAGE = 3 * PERSISTENCE;
    private static final int CHANGES_SEEN_APART = 4;
    private static final int PERCENT = 100;

    private final Timeline timeline;
    private final Runnable changed;
    private final Alarm calm;
    private int share;
    private int percent;
    private long changedAt;
    private int quickChanges;
    private long averagedFrom;
    private boolean averagedFromRise;
    private long light;

    Glow(Timeline timeline, Runnable changed) {
        this.timeline = timeline;
        this.changed = changed;
        calm = timeline.newAlarm(this::settle);
    }

    /** A light that is on at all gives at least 1. */
    int percent() {
        return percent;
    }

    /** Takes the share of the time, out of {@link Net#ALWAYS}, for which current flows from now on. */
    void set(int next) {
        long now = timeline.now();
        boolean rise = next > share;
        light += quickChanges > CHANGES_SEEN_APART ? share * (now - changedAt) : 0;
        share = next;
        changedAt = now;
        if (!calm.isSet()) {
            calm.setAt(now + PERSISTENCE);
        }
        long span = now - averagedFrom;
        if (quickChanges < CHANGES_SEEN_APART) {
            quickChanges++;
            show(share, 1);
        } else if (quickChanges == CHANGES_SEEN_APART) {
            quickChanges++;
            startAverage(rise);
        } else if (span >= (rise == averagedFromRise ? PERSISTENCE : LONGEST_AVERAGE)) {
            show(light, span);
            startAverage(rise);
        }
    }

    private void startAverage(boolean rise) {
        averagedFrom = changedAt;
        averagedFromRise = rise;
        light = 0;
    }

    private void settle() {
        if (changedAt + PERSISTENCE > timeline.now()) {
            calm.setAt(changedAt + PERSISTENCE);
        } else {
            quickChanges = 0;
            show(share, 1);
        }
    }

    private void show(long amount, long span) {
        long full = span * Net.ALWAYS;
        int next = amount == 0 ? 0 : (int) Math.max(1, (amount * PERCENT + full / 2) / full);
        if (next != percent) {
            percent = next;
            changed.run();
        }
    }

    @Override
    public void exchange(StateExchange state) {
        state.part("calm", calm);
        share = state.value("share", share);
        percent = state.value("percent", percent);
        changedAt = state.value("changedAt", changedAt);
        quickChanges = state.value("quickChanges", quickChanges);
        averagedFrom = state.value("averagedFrom", averagedFrom);
        averagedFromRise = state.value("averagedFromRise", averagedFromRise);
        light = state.value("light", light);
    }
}
