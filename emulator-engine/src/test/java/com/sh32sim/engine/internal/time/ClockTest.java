package com.sh32sim.engine.internal.time;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ClockTest {
    private final Timeline timeline = new Timeline();

    @Test
    void aWatchCrystalDoesNotDriftInAThousandDays() {
        Clock clock = new Clock(timeline, Frequency.hertz(32_768));
        long seconds = 1_000L * 24 * 3_600;

        assertThat(clock.ticksAt(seconds * Time.SECOND)).isEqualTo(seconds * 32_768);
        assertThat(clock.timeOfTick(seconds * 32_768)).isEqualTo(seconds * Time.SECOND);
    }

    @Test
    void theCountCarriesOnAcrossChangesOfFrequency() {
        Clock clock = new Clock(timeline, Frequency.hertz(24_000_000));
        timeline.advanceTo(Time.MILLISECOND);
        clock.setFrequency(Frequency.STOPPED);
        timeline.advanceTo(2 * Time.MILLISECOND);
        assertThat(clock.timeOfTick(24_001)).isEqualTo(Time.NEVER);
        clock.setFrequency(Frequency.hertz(72_000_000));
        timeline.advanceTo(3 * Time.MILLISECOND);

        assertThat(clock.ticks()).isEqualTo(24_000 + 72_000);
    }

    @Test
    void aTickIsCountedFromItsOwnTimeAndNoSooner() {
        Random random = new Random(1);
        for (int round = 0; round < 1_000; round++) {
            Clock clock = new Clock(timeline, new Frequency(1 + random.nextInt(72_000_000), 1 + random.nextInt(16)));
            long tick = 1 + random.nextInt(1_000_000);
            long time = clock.timeOfTick(tick);

            assertThat(clock.ticksAt(time)).isEqualTo(tick);
            assertThat(clock.ticksAt(time - 1)).isEqualTo(tick - 1);
            assertThat(clock.firstTickFrom(time)).isEqualTo(tick);
            assertThat(clock.firstTickFrom(time + 1)).isEqualTo(tick + 1);
        }
    }

    @Test
    void anAlarmOnATickFollowsItsClock() {
        Clock clock = new Clock(timeline, Frequency.hertz(1_000));
        List<Long> rung = new ArrayList<>();
        new TickAlarm(timeline, clock, () -> rung.add(timeline.now())).setAt(10);
        timeline.advanceTo(4 * Time.MILLISECOND);
        clock.setFrequency(Frequency.hertz(2_000));
        timeline.advanceTo(Time.SECOND);

        assertThat(rung).containsExactly(7 * Time.MILLISECOND);
    }

    @Test
    void alarmsDueTogetherRingInTheOrderOfTheirCreation() {
        List<String> rung = new ArrayList<>();
        Alarm older = timeline.newAlarm(() -> rung.add("older"));
        Alarm newer = timeline.newAlarm(() -> rung.add("newer"));
        Alarm cancelled = timeline.newAlarm(() -> rung.add("cancelled"));
        cancelled.setAt(1);
        newer.setAt(5);
        older.setAt(5);
        cancelled.cancel();
        timeline.advanceTo(5);

        assertThat(rung).containsExactly("older", "newer");
    }
}
