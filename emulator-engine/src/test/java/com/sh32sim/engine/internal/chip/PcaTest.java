package com.sh32sim.engine.internal.chip;

import static org.assertj.core.api.Assertions.assertThat;

import com.sh32sim.engine.PinLevel;
import com.sh32sim.engine.internal.time.Time;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** PCA2, whose signals are on no known pin, and PCA3 beside it. The bus clock is 24 MHz. */
class PcaTest {
    private static final int CR = 0x4000_6000;
    private static final int CMD = CR + 0x04;
    private static final int CPM0 = CR + 0x08;
    private static final int CPM1 = CR + 0x0C;
    private static final int FORCE = CR + 0x10;
    private static final int TOPR = CR + 0x14;
    private static final int CPR0 = CR + 0x18;
    private static final int CPR1 = CR + 0x1C;
    private static final int PCAINTF = CR + 0x20;
    private static final int PCA3 = 0x400;
    private static final int TIM5 = 0x4000_0400;
    private static final int HSEON = 9;
    private static final int LSEON = 11;
    private static final int PR = 1;
    private static final int CASCEN = 2;
    private static final int SDEN = 1 << 3;
    private static final int ECF = 1 << 4;
    private static final int ECCF = 1;
    private static final int MAT = 2;
    private static final int TCP = 4;
    // Each with ECOM.
    private static final int CAPTURE_EITHER = 0x38;
    private static final int TIMER = 0x48;
    private static final int SINGLE_TIMER = 0x58;
    private static final int FREQUENCY = 0x88;
    private static final int PWM_8 = 0xC8;
    private static final int PHASE_CORRECT = 0xE8;
    private static final int CCF0 = 1;
    private static final int CCF1 = 2;
    private static final int CF = 4;

    private final Bench bench = Bench.clocked();

    private void start(int command, int top, int mode, int compare) {
        bench.write(CMD, command);
        bench.write(TOPR, top);
        bench.write(CPR0, compare);
        bench.write(CPM0, mode);
        bench.setBit(CR, 0);
    }

    private void assertFlagAfter(int flag, long ticks) {
        bench.passTicks(ticks - 1);
        assertThat(bench.read(PCAINTF) & flag).isZero();
        bench.passTicks(1);
        assertThat(bench.read(PCAINTF) & flag).isEqualTo(flag);
        bench.write(PCAINTF, flag << 3);
    }

    private Object count() {
        return bench.snapshot("PCA2").meaning().get("count");
    }

    private void startOscillator(int onBit) {
        bench.setBit(Bench.RCC_CR, onBit);
        bench.passMicros(1_000);
    }

    @ParameterizedTest
    @CsvSource({
        "0x40040000, 16", "0x40040400, 17", "0x40006000, 18", "0x40006400, 19",
        "0x40006800, 36", "0x40006C00, 37", "0x40007000, 38", "0x40007400, 39"
    })
    void eachUnitInterruptsOnItsOwnLineUntilCleared(int base, int irq) {
        bench.write(base + 0x04, ECF);
        bench.write(base, PR);
        bench.passTicks(0xFFFF);
        assertThat(bench.asserted).isEmpty();
        bench.passTicks(1);
        assertThat(bench.asserted).containsExactly(irq);

        bench.write(base + 0x20, CF << 3);
        assertThat(bench.asserted).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0, , 2400000", "1, , 600000", "2, , 200000", "3, , 75000", "5, " + HSEON + ", 100000", "7, , 12800"})
    void countsItsSourceForATenthOfASecond(int cps, Integer oscillator, long counts) {
        if (oscillator != null) {
            startOscillator(oscillator);
        }
        bench.write(CMD, cps);
        bench.write(CR, CASCEN | PR);
        bench.passMicros(100_000);

        assertThat(count()).isEqualTo(counts);
        assertThat(bench.codes()).isEmpty();
    }

    @Test
    void prefersTheLseToTheLsi() {
        start(7, 0xFFFF, 0, 0);
        startOscillator(LSEON);
        long before = (Long) count();
        bench.passMicros(1_000_000);

        assertThat(count()).isEqualTo(before + 32_768);
    }

    @Test
    void countsTheOverflowsOfTim5WithoutAnAlarmForEach() {
        bench.write(TIM5 + 0x08, 9);
        bench.write(TIM5, 1);
        bench.passTicks(25);
        start(4, 99, 0, 0);
        assertThat(bench.timeline.nextAlarmTime() - bench.timeline.now()).isEqualTo(995 * Time.SECOND / 24_000_000);
        assertFlagAfter(CF, 995);

        bench.passTicks(500);
        bench.write(TIM5 + 0x08, 19);
        assertFlagAfter(CF, 50 * 20);

        bench.write(TIM5, 0);
        bench.passTicks(10_000);
        assertThat(count()).isEqualTo(0L);
    }

    @Test
    void countsFallingEdgesOfEci() {
        start(6 | ECF, 2, 0, 0);
        for (long edges = 0; edges < 3; edges++) {
            bench.drive("ECI2", PinLevel.HIGH);
            assertThat(count()).isEqualTo(edges);
            assertThat(bench.asserted).isEmpty();
            bench.drive("ECI2", PinLevel.LOW);
        }
        assertThat(bench.asserted).containsExactly(18);
    }

    @Test
    void stoppingZeroesTheCountAndShuttingTheGateHoldsIt() {
        start(0, 999, 0, 0);
        bench.passTicks(70);
        bench.write(Bench.APB0ENR, 0);
        bench.passTicks(500);
        bench.write(Bench.APB0ENR, -1);
        assertThat(count()).isEqualTo(70L);

        bench.write(CR, 0);
        bench.write(CR, PR);
        assertFlagAfter(CF, 1000);
    }

    @Test
    void aNewTopAppliesFromTheNextPeriod() {
        start(0, 99, 0, 0);
        bench.write(TOPR, 9);

        assertFlagAfter(CF, 100);
        assertFlagAfter(CF, 10);
    }

    @Test
    void twoSlopesMatchBothWaysAndOverflowAtZero() {
        start(SDEN, 100, TIMER | MAT, 30);

        assertFlagAfter(CCF0, 30);
        assertFlagAfter(CCF0, 140);
        assertFlagAfter(CF, 30);
    }

    @ParameterizedTest
    @CsvSource({"0x08, 100, 100", "0x28, 0, 130", "0x38, 100, 130"})
    void capturesTheChosenEdges(int mode, int afterRise, int afterFall) {
        bench.write(CPM1, mode | ECCF);
        bench.write(CR, PR);
        bench.passTicks(100);
        bench.drive("P2CEX1", PinLevel.HIGH);
        assertThat(bench.read(CPR1)).isEqualTo(afterRise);
        assertThat(bench.bit(CPM1, 2)).isEqualTo(afterRise != 0);

        bench.passTicks(30);
        bench.drive("P2CEX1", PinLevel.LOW);
        assertThat(bench.read(CPR1)).isEqualTo(afterFall);
        assertThat(bench.bit(CPM1, 2)).isEqualTo(afterFall == afterRise);
        assertThat(bench.read(PCAINTF)).isEqualTo(CCF1);
        assertThat(bench.asserted).containsExactly(18);
    }

    @Test
    void aSoftwareTimerFlagsItsMatchesOnlyWithMat() {
        start(0, 99, TIMER | ECCF, 10);
        bench.passTicks(100);
        assertThat(bench.read(PCAINTF)).isEqualTo(CF);

        bench.write(CPM0, TIMER | MAT);
        assertFlagAfter(CCF0, 10);
        bench.write(CPR0, 25);
        assertFlagAfter(CCF0, 15);
        assertFlagAfter(CCF0, 100);
    }

    @Test
    void aSingleTimerMatchesOnceForEachValue() {
        start(0, 99, SINGLE_TIMER | MAT, 10);
        assertFlagAfter(CCF0, 10);
        bench.passTicks(990);
        assertThat(bench.read(PCAINTF)).isEqualTo(CF);

        bench.write(CPR0, 10);
        assertFlagAfter(CCF0, 10);
    }

    @Test
    void forceSetsATimersPinAndStandsInForAMatch() {
        bench.write(CPM0, TIMER | MAT | TCP);
        bench.write(FORCE, 1 << 2);
        assertThat(bench.level("P2CEX0")).isEqualTo(PinLevel.LOW);

        bench.setBit(FORCE, 0);
        assertThat(bench.level("P2CEX0")).isEqualTo(PinLevel.HIGH);
        assertThat(bench.read(PCAINTF)).isEqualTo(CCF0);
        assertThat(bench.read(FORCE)).isEqualTo(1 << 2);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0 | 3 | 0x4C | 2     | ##____####__",
                "0 | 4 | 0x88 | 0x200 | ___###___###",
                "0 | 5 | 0xD8 | 1     | ##____##____",
                "0 | 5 | 0xDC | 1     | __####__####",
                "0 | 5 | 0xD8 | 0     | ____________",
                "0 | 5 | 0xD8 | 5     | ############",
                "8 | 3 | 0xE8 | 1     | #____##____#",
                "8 | 3 | 0xF8 | 2     | ##__####__##",
                "8 | 3 | 0xF8 | 0     | ____________",
                "8 | 3 | 0xF8 | 3     | ############",
                "0 | 5 | 0xD0 | 1     | ............"
            })
    void eachOutputModeGivesItsWave(int command, int top, int mode, int compare, String wave) {
        start(command, top, mode, compare);

        assertThat(Waves.trace(bench, "P2CEX0", wave.length())).isEqualTo(wave);
        assertThat(bench.codes()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"0 | 0xD8 | ##___####_####_", "8 | 0xE8 | #____######__###", "8 | 0xF8 | #______####__###"})
    void aNewDutyWaitsForItsModesTurningPoint(int command, int mode, String wave) {
        start(command, 4, mode, 1);
        bench.write(CPR0, 3);

        assertThat(Waves.trace(bench, "P2CEX0", wave.length())).isEqualTo(wave);
    }

    @Test
    void anEightBitPwmTakesCphEvery256Counts() {
        start(0, 0xFFFF, PWM_8, 63 << 8);
        bench.write(CPR0 + 1, 127, Byte.BYTES);

        assertThat(Waves.trace(bench, "P2CEX0", 512))
                .isEqualTo("#".repeat(64) + "_".repeat(192) + "#".repeat(128) + "_".repeat(128));
    }

    @Test
    void aCascadeCounts32BitsAndItsUpperHalvesAreThePartners() {
        bench.write(CR + PCA3, PR);
        bench.write(CR, CASCEN);
        assertThat(bench.read(TOPR)).isEqualTo(-1);
        bench.write(CPM1, CAPTURE_EITHER);
        start(0, 0x3_0000, TIMER | MAT, 0x1_0005);
        assertThat(bench.read(TOPR + PCA3)).isEqualTo(3);
        bench.write(CPR0 + PCA3, 2);

        assertFlagAfter(CCF0, 0x2_0005);
        bench.drive("P2CEX1", PinLevel.HIGH);
        assertThat(bench.read(CPR1)).isEqualTo(0x2_0005);
        assertThat(bench.read(CPR1 + PCA3)).isEqualTo(2);
        assertFlagAfter(CF, 0xFFFC);
        assertThat(bench.read(PCAINTF + PCA3)).isZero();
        assertThat(bench.codes()).isEmpty();
    }

    @Test
    void anUnwatchedWaveNeedsNoAlarmAndIsStillRight() {
        start(0, 0xFFFF, FREQUENCY, 23 << 8);
        bench.passMicros(10_000);
        assertThat(bench.timeline.nextAlarmTime()).isEqualTo(Time.NEVER);
        assertThat(bench.snapshot("PCA2").meaning()).containsEntry("outputHz0", 500_000L);

        bench.passMicros(3_600_000_001L);
        assertThat(Waves.trace(bench, "P2CEX0", 25)).isEqualTo("#".repeat(24) + "_");
    }

    @Test
    void aTopOfMoreThan16BitsIsReported() {
        bench.write(TOPR, 72_000);

        assertThat(bench.onlyMessage("timer-value-truncated")).contains("PCA2.TOPR", "6464");
    }

    @Test
    void aMatchThatCannotComeIsReported() {
        start(0, 99, TIMER | MAT, 100);

        assertThat(bench.onlyMessage("pca-compare-above-top")).contains("PCA2.CPR0", "100", "99");
    }

    @Test
    void aPwmOnTheWrongSlopeIsReported() {
        start(0, 99, PHASE_CORRECT, 10);

        assertThat(bench.onlyMessage("pca-wrong-slope")).contains("phase-correct", "SDEN is 0");
    }

    @Test
    void aSourceThatIsOffIsReported() {
        start(5, 99, 0, 0);

        assertThat(bench.onlyMessage("pca-clock-unusable")).contains("HSE/8", "not running");
    }
}
