package com.sh32sim.engine.internal.chip;

import static com.sh32sim.engine.internal.chip.Bench.APB0ENR;
import static com.sh32sim.engine.internal.chip.Bench.KEY;
import static com.sh32sim.engine.internal.chip.Bench.RSTSTR;
import static org.assertj.core.api.Assertions.assertThat;

import com.sh32sim.engine.ResetCause;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WindowWatchdogTest {
    private static final int CR = 0x4000_8000;
    private static final int SR = CR + 0x04;
    private static final int CLR = CR + 0x08;
    private static final int WTR = CR + 0x0C;
    private static final int ON = 1 << 15;
    private static final int INTERRUPT = 1 << 14;
    private static final int COUNT = 256;

    private final Bench bench = Bench.clocked();

    private void start(int control, int window) {
        bench.write(WTR, KEY | window);
        bench.write(CR, KEY | ON | control);
    }

    @ParameterizedTest
    @CsvSource({"0, 256", "5, 8192", "7, 32768"})
    void itCountsDownAndResetsTheChipAtZero(int prescaler, int ticksPerCount) {
        start((prescaler << 8) | 100, 0xFF);
        bench.passTicks(40L * ticksPerCount);
        assertThat(bench.read(SR)).isEqualTo(60);
        bench.passTicks(60L * ticksPerCount - 1);
        assertThat(bench.resets).isEmpty();
        bench.passTicks(1);
        assertThat(bench.resets).extracting(Bench.Reset::cause).containsExactly(ResetCause.WINDOW_WATCHDOG);
        assertThat(bench.startNs).isEqualTo(bench.resets.get(0).timeNs() + 1_000_000);
        assertThat(bench.bit(RSTSTR, 5)).isTrue();
        assertThat(bench.peek(CR)).isZero();
        assertThat(bench.onlyMessage("watchdog-reset")).contains("ran out");
    }

    @Test
    void aFeedAtTheWindowReloadsAndOneAboveItResets() {
        start(0xFF, 0x7F);
        bench.passTicks(128 * COUNT);
        bench.write(CLR, 0x5555, 2);
        assertThat(bench.read(SR)).isEqualTo(0xFF);
        bench.passTicks(127 * COUNT);
        assertThat(bench.resets).isEmpty();
        bench.write(CLR, 0x5555, 2);
        bench.passTicks(0);
        assertThat(bench.resets).hasSize(1);
        assertThat(bench.onlyMessage("watchdog-reset")).contains("count of 128");
    }

    @Test
    void theInterruptIsALastChance() {
        start(INTERRUPT | 10, 0xFF);
        bench.passTicks(10 * COUNT);
        assertThat(bench.asserted).containsExactly(0);
        bench.write(CLR, 0x5555);
        bench.modify(SR, 15, 1, 0);
        assertThat(bench.asserted).isEmpty();
        bench.passTicks(11 * COUNT - 1);
        assertThat(bench.resets).isEmpty();
        bench.passTicks(1);
        assertThat(bench.resets).hasSize(1);
    }

    @Test
    void itStandsStillWithoutItsClockAndCanBeTurnedOff() {
        start(10, 0xFF);
        bench.write(APB0ENR, 0);
        bench.passTicks(100 * COUNT);
        bench.write(APB0ENR, -1);
        assertThat(bench.read(SR)).isEqualTo(10);
        bench.write(CR, KEY | 10);
        bench.write(CLR, 0x5555);
        bench.passTicks(100 * COUNT);
        assertThat(bench.resets).isEmpty();
    }

    @Test
    void aWrongValueIsNoFeed() {
        start(10, 0xFF);
        bench.passTicks(4 * COUNT);
        bench.write(CLR, 0xAAAA);
        assertThat(bench.read(SR)).isEqualTo(6);
        assertThat(bench.onlyMessage("wrong-key")).contains("0x5555");
    }
}
