package com.sh32sim.service.pool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sh32sim.service.pool.Turns.Turn;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Workers on a pretended clock, so that the tenants' shares of time are exact. */
class TurnsTest {
    private static final long MS = 1_000_000;
    private static final long SPAN = 10_000 * MS;

    private final Turns turns = new Turns();
    private final Map<String, Long> served = new HashMap<>();
    private final PriorityQueue<Busy> busy = new PriorityQueue<>(Comparator.comparingLong(Busy::until));
    private long now;

    private record Busy(Turn turn, long took, long until) {}

    @Test
    void aTenantGainsNothingByMoreInstancesOrByRealTime() {
        crowd("many", 200, false);
        crowd("real time", 50, true);
        crowd("one", 1, false);

        work(1);

        assertThat(served.keySet())
                .hasSize(3)
                .allSatisfy(tenant -> assertThat(workersOf(tenant)).isCloseTo(1.0 / 3, within(0.01)));
    }

    @Test
    void whatATenantCannotUseGoesToTheOthersEqually() {
        crowd("one", 1, false);
        crowd("some", 8, false);
        crowd("many", 300, false);

        work(8);

        assertThat(workersOf("one")).isCloseTo(1, within(0.01));
        assertThat(workersOf("some")).isCloseTo(3.5, within(0.05));
        assertThat(workersOf("many")).isCloseTo(3.5, within(0.05));
    }

    @Test
    void commandsCountAgainstTheShareToo() {
        crowd("quiet", 1, false);
        for (int instance = 0; instance < 20; instance++) {
            new Load("chatty", false, 2 * MS, Workload.NEVER).commandWithoutPause();
        }

        work(1);

        assertThat(workersOf("quiet")).isCloseTo(0.5, within(0.01));
    }

    @Test
    void aThousandLightInstancesKeepRealTimeBesideAGreedyTenant() {
        crowd("greedy", 500, true);
        List<Load> light = Stream.generate(() -> new Load("class", true, MS / 100, 50 * MS))
                .limit(1000)
                .toList();

        work(1);

        // All are due at once and need 10 ms, of which they get every other.
        assertThat(light).allSatisfy(load -> assertThat(load.longestWait).isLessThanOrEqualTo(24 * MS));
        assertThat(workersOf("class")).isCloseTo(0.2, within(0.01));
    }

    @Test
    void aQuietTenantsCommandIsNextHoweverManyAreBusy() {
        Load quiet = new Load("quiet", false, MS, Workload.NEVER);
        for (int tenant = 0; tenant < 50; tenant++) {
            crowd("busy " + tenant, 4, true);
        }
        work(1);

        turns.submit(quiet.seat, () -> {});

        assertThat(turns.poll(now).seat()).isSameAs(quiet.seat);
    }

    @Test
    void aTenantSavesNothingUpWhileItIsIdle() {
        new Load("late", false, MS, Workload.NEVER);
        crowd("early", 1, false);
        work(1);
        served.clear();
        crowd("late", 1, false);

        work(1);

        assertThat(workersOf("late")).isCloseTo(0.5, within(0.01));
    }

    private void crowd(String tenant, int count, boolean realTime) {
        for (int instance = 0; instance < count; instance++) {
            new Load(tenant, realTime, 2 * MS, 0);
        }
    }

    private double workersOf(String tenant) {
        return (double) served.get(tenant) / SPAN;
    }

    private void work(int workers) {
        for (long end = now + SPAN; now < end; ) {
            Turn turn = busy.size() < workers ? turns.poll(now) : null;
            if (turn != null) {
                long took = ((Load) turn.seat().workload).take(turn);
                served.merge(turn.seat().share.tenantId, took, Long::sum);
                busy.add(new Busy(turn, took, now + took));
            } else if (busy.isEmpty()
                    || (busy.size() < workers
                            && turns.nextDueAt() < busy.element().until())) {
                now = turns.nextDueAt();
            } else {
                Busy done = busy.remove();
                now = done.until();
                turns.finish(done.turn(), done.took(), now);
            }
        }
    }

    private final class Load extends FakeWorkload {
        final Seat seat;
        boolean started;

        Load(String tenant, boolean realTime, long cost, long period) {
            super(realTime, cost, period, now);
            seat = turns.newSeat(tenant, this);
            turns.submit(seat, () -> {});
        }

        void commandWithoutPause() {
            turns.submit(seat, this::commandWithoutPause);
        }

        /** The first command only seats it, and is free. */
        long take(Turn turn) {
            Objects.requireNonNullElse(turn.command(), this::runSlice).run();
            long took = started ? cost : 0;
            started = true;
            return took;
        }

        @Override
        public void runSlice() {
            noteWait(now);
            dueAt += period;
        }
    }
}
