package com.sh32sim.service.instance;

import com.sh32sim.engine.Machine;
import com.sh32sim.service.pool.Workload;

/**
 * Ties an instance's virtual time to the wall clock: how far it should be, and when to see to that next. Slices come
 * often just after an input, when someone waits for the answer, and seldom when nobody watches.
 */
final class Pacer {
    private static final long PROMPT_NANOS = 1_000_000;
    private static final long WATCHED_NANOS = 20_000_000;
    private static final long UNWATCHED_NANOS = 100_000_000;

    /** Longer intervals make better use of the caches, for as long as their work fits well within a slice. */
    private static final long BRIEF_NANOS = Workload.SLICE_NANOS / 4;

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

    /** Books the next slice after one that ran from {@code start} to {@code end} and got to {@code timeNs}. */
    void sliced(long start, long end, long timeNs, boolean watched) {
        long behindNs = target(start) - timeNs;
        if (behindNs <= 0) {
            lagNs = 0;
            // On whole milliseconds, so that a worker wakes once for many instances.
            dueAt = (start + intervalNanos) / PROMPT_NANOS * PROMPT_NANOS;
            long next = end - start < BRIEF_NANOS ? 2 * intervalNanos : Math.max(PROMPT_NANOS, intervalNanos / 2);
            intervalNanos = Math.min(next, watched ? WATCHED_NANOS : UNWATCHED_NANOS);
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
