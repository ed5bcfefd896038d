package com.sh32sim.service.pool;

import java.util.Comparator;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Seats of one priority. Of those that are due, the one that has had the least time goes next: a light workload
 * does not queue behind heavy ones, and heavy ones share what is left equally.
 */
final class Lane {
    private final NavigableSet<Seat> waiting =
            new TreeSet<>(Comparator.<Seat>comparingLong(seat -> seat.dueAt).thenComparingLong(seat -> seat.number));
    private final NavigableSet<Seat> ready =
            new TreeSet<>(Comparator.<Seat>comparingLong(seat -> seat.isAwaited() ? Long.MIN_VALUE : seat.served)
                    .thenComparingLong(seat -> seat.number));

    /** The most that any seat had been served when it was chosen. */
    private long front;

    /** Takes in a seat that is new to this lane, level with the others. */
    void enrol(Seat seat) {
        seat.served = front;
    }

    void add(Seat seat) {
        waiting.add(seat);
    }

    void remove(Seat seat) {
        waiting.remove(seat);
        ready.remove(seat);
    }

    boolean hasDue(long now) {
        return nextDueAt() <= now;
    }

    long nextDueAt() {
        if (!ready.isEmpty()) {
            return 0;
        }
        return waiting.isEmpty() ? Workload.NEVER : waiting.first().dueAt;
    }

    @Nullable
    Seat poll(long now) {
        while (!waiting.isEmpty() && waiting.first().dueAt <= now) {
            Seat due = waiting.first();
            waiting.remove(due);
            // Time spent idle earns one slice of precedence, and no more.
            due.served = Math.max(due.served, front - Workload.SLICE_NANOS);
            ready.add(due);
        }
        Seat next = ready.pollFirst();
        if (next != null && next.isAwaited()) {
            // Otherwise a long conversation would run up a debt that takes minutes of a crowded lane to pay.
            next.served = Math.min(next.served, front);
        } else if (next != null) {
            front = Math.max(front, next.served);
        }
        return next;
    }
}
