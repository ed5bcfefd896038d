package com.sh32sim.service.instance;

import com.sh32sim.engine.Machine;
import com.sh32sim.service.pool.Workload;

/**
 * Ties an instance's virtual time to the wall clock: how far it should be, and when to see to that next. Slices come
 * often just after an input, when someone waits for the answer, and seldom when nobody watches.
 */
final class Pacer {
    private static final long PROMPT_NANOS = 1_000_000;
    private static final long WATCHED_NANOS = 10_000_000;
    private static final long UNWATCHED_NANOS = 50_000_000;

    private final Speed speed;
    private long anchorNanos;
    private long anchorTimeNs;
    private long intervalNanos = PROMPT_NANOS;
    private long dueAt;
    private long lagNs;

    Pacer(Speed speed, long now, long timeNs) {
        this.speed = speed;
        anchorNanos = now;
        anchorTimeNs = timeNs;
        dueAt = now;
    }

    /** The virtual time that matches the wall time {@code now}. */
    long target(long now) {
        long sinceAnchorNs = (long) (speed.factor() * (double) (now - anchorNanos));
        return anchorTimeNs + Math.min(sinceAnchorNs, Machine.MAX_TIME_NS - anchorTimeNs);
    }

    /** Books the next slice after one that began at {@code start} and got to {@code timeNs}. */
    void sliced(long start, long timeNs, boolean watched) {
        long behindNs = target(start) - timeNs;
        if (behindNs <= 0) {
            lagNs = 0;
            // On whole milliseconds, so that a worker wakes once for many instances.
            dueAt = (start + intervalNanos) / PROMPT_NANOS * PROMPT_NANOS;
            intervalNanos = Math.min(2 * intervalNanos, watched ? WATCHED_NANOS : UNWATCHED_NANOS);
            return;
        }
        dueAt = start;
        if (speed.equals(Speed.MAX)) {
            // This speed is a ceiling, not a promise: what was not reached is not owed.
            anchorNanos = start - Workload.SLICE_NANOS;
            anchorTimeNs = timeNs;
        } else {
            lagNs = behindNs;
        }
    }

    void hurry(long now) {
        intervalNanos = PROMPT_NANOS;
        dueAt = Math.min(dueAt, now + PROMPT_NANOS);
    }

    long dueAt() {
        return dueAt;
    }

    long lagNs() {
        return lagNs;
    }
}
