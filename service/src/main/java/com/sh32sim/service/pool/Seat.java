package com.sh32sim.service.pool;

import java.util.ArrayDeque;
import java.util.Queue;

/** A workload's place in the pool. Guarded by the pool's lock. */
final class Seat {
    final long number;
    final Workload workload;
    final Queue<Runnable> commands = new ArrayDeque<>(2);

    /** Whether a worker has the seat, or it is in line for one because of a command. */
    boolean claimed;

    boolean realTime;
    long dueAt = Workload.NEVER;

    /** Processor time received, on the scale of the seat's lane. */
    long served;

    Seat(long number, Workload workload) {
        this.number = number;
        this.workload = workload;
    }
}
