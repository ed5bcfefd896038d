package com.sh32sim.engine.internal.time;

import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.state.Stateful;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The present, and every alarm merged into one deadline. While the processor runs ahead it supplies the present, so a
 * peripheral sees the very cycle of the instruction that touches it.
 */
public final class Timeline implements Stateful {
    /** Whatever runs between alarms. */
    public interface Runner {
        long currentTime();

        /** An alarm was set for {@code time}, ahead of all others. */
        void yieldBy(long time);
    }

    private long now;
    private int alarmCount;
    private int disturbances;
    private int repeatableWrites;
    private boolean running;
    private @Nullable Alarm first;
    private @Nullable Runner runner;

    public Alarm newAlarm(Runnable action) {
        return new Alarm(this, alarmCount++, action);
    }

    /** The present. Asking counts as a disturbance: the answer will differ next time round a polling loop. */
    public long now() {
        disturbances++;
        return present();
    }

    private long present() {
        return running && runner != null ? runner.currentTime() : now;
    }

    /** Notes a change of state that a polling loop could notice, so that the loop is not skipped as idle. */
    public void disturb() {
        disturbances++;
    }

    /**
     * Takes back the disturbance of the write in progress, and gives the present. It is for a write whose whole effect
     * the next like it replaces, such as a watchdog's feed: a loop of those can be skipped up to its last lap.
     */
    public long nowOfRepeatableWrite() {
        disturbances--;
        repeatableWrites++;
        return present();
    }

    /** Stays the same for as long as nothing has changed and nothing has looked at the time. */
    public int disturbances() {
        return disturbances;
    }

    public int repeatableWrites() {
        return repeatableWrites;
    }

    public long nextAlarmTime() {
        return first == null ? Time.NEVER : first.time;
    }

    public void setRunner(Runner next) {
        runner = next;
    }

    /** Hands the present to the runner, or takes it back. */
    public void setRunning(boolean isRunning) {
        running = isRunning;
    }

    /** Moves to the earliest alarm and rings it. */
    public void ringNext() {
        Alarm due = Objects.requireNonNull(first);
        first = due.next;
        now = Math.max(now, due.time);
        due.time = Time.NEVER;
        due.action.run();
    }

    /** Moves to {@code time}, ringing on the way each alarm due by then. */
    public void advanceTo(long time) {
        while (nextAlarmTime() <= time) {
            ringNext();
        }
        now = Math.max(now, time);
    }

    void move(Alarm alarm, long when) {
        if (alarm.isSet()) {
            unlink(alarm);
        }
        alarm.time = when == Time.NEVER ? when : Math.max(when, now());
        if (alarm.isSet()) {
            link(alarm);
        }
    }

    // Only a handful of alarms are set at once, so a sorted list beats a heap.
    private void link(Alarm alarm) {
        Alarm before = null;
        Alarm after = first;
        while (after != null && (after.time < alarm.time || (after.time == alarm.time && after.rank < alarm.rank))) {
            before = after;
            after = after.next;
        }
        alarm.next = after;
        if (before != null) {
            before.next = alarm;
            return;
        }
        first = alarm;
        if (running && runner != null) {
            runner.yieldBy(alarm.time);
        }
    }

    private void unlink(Alarm alarm) {
        if (first == alarm) {
            first = alarm.next;
            return;
        }
        for (Alarm before = first; before != null; before = before.next) {
            if (before.next == alarm) {
                before.next = alarm.next;
                return;
            }
        }
    }

    /** Comes first in a restore, so that alarms are set against the restored present. */
    @Override
    public void exchange(StateExchange state) {
        now = state.value("now", now);
    }
}
