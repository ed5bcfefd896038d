package com.sh32sim.service.pool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** One worker on a pretended clock, so that shares of time are exact. */
class ScheduleTest {
    private static final long MS = 1_000_000;
    private static final long SPAN = 10_000 * MS;

    private final Schedule schedule = new Schedule();
    private long now;
    private long seats;

    private final class Load extends FakeWorkload {
        long served;

        Load(boolean realTime, long cost, long period) {
            super(realTime, cost, period, now);
            schedule.putBack(new Seat(++seats, new Share(0, "tenant"), this), 0, now);
        }

        @Override
        public void runSlice() {
            noteWait(now);
            dueAt = now + period;
            now += cost;
            served += cost;
        }

        double share() {
            return (double) served / SPAN;
        }
    }

    @Test
    void greedyLoadsShareTimeEquallyWhateverTheirSlicesCost() {
        List<Load> loads = List.of(new Load(true, MS, 0), new Load(true, 2 * MS, 0), new Load(true, 20 * MS, 0));

        work();

        assertThat(loads).allSatisfy(load -> assertThat(load.share()).isCloseTo(1.0 / 3, within(0.01)));
    }

    @Test
    void flatOutLoadsKeepATenthAgainstAnyOverload() {
        crowd(50, true);
        Load flatOut = new Load(false, 2 * MS, 0);

        work();

        assertThat(flatOut.share()).isCloseTo(0.1, within(0.01));
    }

    @Test
    void flatOutLoadsTakeOnlyWhatRealTimeLeaves() {
        List<Load> flatOut = crowd(50, false);
        Load realTime = new Load(true, 6 * MS, 10 * MS);

        work();

        assertThat(realTime.share()).isCloseTo(0.6, within(0.01));
        assertThat(flatOut).allSatisfy(load -> assertThat(load.share()).isCloseTo(0.4 / 50, within(0.001)));
    }

    @Test
    void aLightLoadDoesNotQueueBehindGreedyOnes() {
        crowd(100, true);
        work();
        Load light = new Load(true, MS / 50, 10 * MS);
        work();
        light.longestWait = 0;

        work();

        // It uses less than its share, so it waits for a slice or two and not for a round of 200 ms.
        assertThat(light.longestWait).isLessThanOrEqualTo(4 * MS);
    }

    @Test
    void afterACommandOnlyASeatWithBriefSlicesGoesFirst() {
        Seat light = commandedSeat(MS / 50);
        Seat greedy = commandedSeat(2 * MS);
        crowd(10, true);
        schedule.putBack(light, MS, now);
        schedule.putBack(greedy, MS, now);

        List<Seat> order = Stream.generate(() -> schedule.poll(now)).limit(12).toList();

        assertThat(order).startsWith(light).endsWith(greedy);
    }

    private Seat commandedSeat(long sliceCost) {
        new Load(true, sliceCost, 0);
        Seat seat = schedule.poll(now);
        for (int slice = 0; slice < 5; slice++) {
            seat.noteSlice(sliceCost);
        }
        seat.noteCommand();
        return seat;
    }

    @Test
    void aNewcomerEarnsNothingForTheTimeBeforeIt() {
        new Load(false, 2 * MS, 0);
        work();
        Load newcomer = new Load(false, 2 * MS, 0);

        work();

        assertThat(newcomer.share()).isCloseTo(0.5, within(0.01));
    }

    private List<Load> crowd(int count, boolean realTime) {
        return Stream.generate(() -> new Load(realTime, 2 * MS, 0)).limit(count).toList();
    }

    private void work() {
        long end = now + SPAN;
        while (now < end) {
            now = Math.max(now, schedule.nextDueAt());
            long start = now;
            Seat seat = schedule.poll(now);
            seat.workload.runSlice();
            schedule.putBack(seat, now - start, now);
        }
    }
}
