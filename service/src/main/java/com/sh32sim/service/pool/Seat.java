package com.sh32sim.service.pool;

import java.util.ArrayDeque;
import java.util.Queue;

/** A workload's place in the pool. Guarded by the pool's lock. */
final class Seat {
    private static final int SLICES_FOR_AN_ANSWER = 2;

    final long number;
    final Workload workload;
    final Queue<Runnable> commands = new ArrayDeque<>(2);

    /** Whether a worker has the seat, or it is in line for one because of a command. */
    boolean claimed;

    boolean realTime;
    long dueAt = Workload.NEVER;

    /** Processor time received, on the scale of the seat's lane. */
    long served;

    /** Slices that go ahead of the line, because someone is waiting for the effect of a command. */
    private int awaitedSlices;

    private boolean brief;

    Seat(long number, Workload workload) {
        this.number = number;
        this.workload = workload;
    }

    /** A seat that uses its slices up gets no favour, or asking after it would buy it processor time. */
    void noteCommand() {
        awaitedSlices = brief ? SLICES_FOR_AN_ANSWER : 0;
    }

    void noteSlice(long tookNanos) {
        brief = tookNanos < Workload.SLICE_NANOS / 2;
        awaitedSlices = brief ? Math.max(0, awaitedSlices - 1) : 0;
    }

    boolean isAwaited() {
        return awaitedSlices > 0;
    }
}
