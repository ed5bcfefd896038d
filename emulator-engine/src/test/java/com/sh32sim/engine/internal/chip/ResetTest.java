package com.sh32sim.engine.internal.chip;

import static com.sh32sim.engine.internal.chip.Bench.KEY;
import static com.sh32sim.engine.internal.chip.Bench.RCC;
import static com.sh32sim.engine.internal.chip.Bench.RCCLOCK;
import static com.sh32sim.engine.internal.chip.Bench.RCC_CFGR;
import static com.sh32sim.engine.internal.chip.Bench.RSTSTR;
import static org.assertj.core.api.Assertions.assertThat;

import com.sh32sim.engine.Board;
import com.sh32sim.engine.ResetCause;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResetTest {
    private static final int IWDT_CR = 0x4000_7C00;
    private static final int IWDT_CLR = 0x4000_7C04;
    private static final long MS = 1_000_000;

    private final Bench bench = new Bench(Board.DEFAULT);

    private List<Long> resetTimes() {
        return bench.resets.stream().map(Bench.Reset::timeNs).toList();
    }

    @Test
    void powerOnStartsAtOnceAndSetsItsFlag() {
        assertThat(bench.startNs).isZero();
        assertThat(bench.resets).isEmpty();
        assertThat(bench.read(RSTSTR)).isEqualTo(1 << 2);
    }

    @Test
    void eachResetWarmsUpAndAddsItsFlag() {
        bench.passNanos(2 * MS);
        bench.resetRequest.run();
        assertThat(bench.startNs).isEqualTo(3 * MS);

        bench.passNanos(3 * MS);
        bench.chip.pinReset();
        assertThat(bench.startNs).isEqualTo(20 * MS);
        assertThat(bench.resets)
                .containsExactly(new Bench.Reset(ResetCause.SOFTWARE, 2 * MS), new Bench.Reset(ResetCause.PIN, 5 * MS));
        assertThat(bench.read(RSTSTR)).isEqualTo(0b1101);

        bench.write(RCCLOCK, 0x33CC);
        bench.write(RCC + 0x30, 0b0101);
        assertThat(bench.read(RSTSTR)).isEqualTo(0b1000);
    }

    @Test
    void aResetUndoesTheClockSettingsAndRelocks() {
        bench.write(RCCLOCK, 0x33CC);
        bench.write(RCC_CFGR, 2);
        bench.chip.pinReset();

        assertThat(bench.chip.clocks().values()).containsOnly(24_000_000L);
        assertThat(bench.read(RCCLOCK)).isZero();
    }

    @Test
    void theWatchdogBites1024MillisecondsAfterEachStart() {
        bench.passNanos(2_100 * MS);

        assertThat(resetTimes()).containsExactly(1_024 * MS, 2_049 * MS);
        assertThat(bench.resets.get(0).cause()).isEqualTo(ResetCause.INDEPENDENT_WATCHDOG);
        assertThat(bench.bit(RSTSTR, 4)).isTrue();
        assertThat(bench.onlyMessage("watchdog-reset")).contains("1024");
    }

    @Test
    void feedingPutsTheBiteOff() {
        for (int second = 0; second < 5; second++) {
            bench.passNanos(1_000 * MS);
            bench.write(IWDT_CLR, 0xAAAA, 2);
        }
        bench.passNanos(1_500 * MS);

        assertThat(resetTimes()).containsExactly(6_024 * MS);
    }

    @Test
    void aWrongValueIsNoFeed() {
        bench.passNanos(1_000 * MS);
        bench.write(IWDT_CLR, 0x5555);
        bench.passNanos(100 * MS);

        assertThat(resetTimes()).containsExactly(1_024 * MS);
        assertThat(bench.codes()).containsExactly("wrong-key", "watchdog-reset");
    }

    @ParameterizedTest
    @CsvSource({"4, 4095, 2048", "0, 31, 1", "7, 99, 400"})
    void newSettingsApplyFromTheNextFeed(int prescaler, int reload, long milliseconds) {
        bench.write(IWDT_CR, KEY | prescaler << 12 | reload);
        bench.passNanos(1_000 * MS);
        bench.write(IWDT_CLR, 0xAAAA);
        bench.passNanos(milliseconds * MS);

        assertThat(resetTimes()).containsExactly((1_000 + milliseconds) * MS);
    }

    @Test
    void theStopModeBitCannotBeTakenBack() {
        bench.write(IWDT_CR, KEY | 0xBFFF);
        bench.write(IWDT_CR, KEY | 0x1234);

        assertThat(bench.read(IWDT_CR)).isEqualTo(0x9234);
    }

    @Test
    void aBoardCanSwitchTheWatchdogOff() {
        Bench quiet = new Bench(Board.DEFAULT.withWatchdog(false));
        quiet.passNanos(5_000 * MS);

        assertThat(quiet.resets).isEmpty();
    }
}
