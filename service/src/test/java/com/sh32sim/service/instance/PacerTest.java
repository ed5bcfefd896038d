package com.sh32sim.service.instance;

import static org.assertj.core.api.Assertions.assertThat;

import com.sh32sim.engine.Machine;
import org.junit.jupiter.api.Test;

class PacerTest {
    private static final long MS = 1_000_000;

    @Test
    void virtualTimeFollowsTheFactorUpToItsEnd() {
        Pacer pacer = new Pacer(new Speed(2.5), 100 * MS, 7 * MS);

        assertThat(pacer.target(110 * MS)).isEqualTo(32 * MS);
        assertThat(pacer.target(Long.MAX_VALUE)).isEqualTo(Machine.MAX_TIME_NS);
    }

    @Test
    void realTimeOwesWhatItMissed() {
        Pacer pacer = new Pacer(Speed.REALTIME, 0, 0);

        pacer.sliced(100 * MS, 100 * MS, 30 * MS, false);
        assertThat(pacer.lagNs()).isEqualTo(70 * MS);
        assertThat(pacer.dueAt()).isEqualTo(100 * MS);

        pacer.sliced(120 * MS, 120 * MS, 120 * MS, false);
        assertThat(pacer.lagNs()).isZero();
    }

    @Test
    void fullSpeedSavesNothingUpForWhenTheFirmwareSleeps() {
        Pacer pacer = new Pacer(Speed.MAX, 0, 0);

        pacer.sliced(60_000 * MS, 60_000 * MS, 5 * MS, false);

        assertThat(pacer.lagNs()).isZero();
        assertThat(pacer.target(60_000 * MS)).isLessThan(60_000 * MS);
    }

    @Test
    void slicesThinOutUntilAnInputComes() {
        Pacer pacer = new Pacer(Speed.REALTIME, 0, 0);

        assertThat(settledInterval(pacer, false)).isEqualTo(100 * MS);
        assertThat(settledInterval(pacer, true)).isEqualTo(20 * MS);

        long now = pacer.dueAt() - 9 * MS;
        pacer.hurry(now);
        assertThat(pacer.dueAt()).isEqualTo(now + MS);
    }

    private static long settledInterval(Pacer pacer, boolean watched) {
        long start = 0;
        for (int slice = 0; slice < 10; slice++) {
            start = pacer.dueAt();
            pacer.sliced(start, start, start, watched);
        }
        return pacer.dueAt() - start;
    }
}
