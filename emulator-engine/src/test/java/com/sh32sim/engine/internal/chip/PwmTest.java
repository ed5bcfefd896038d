package com.sh32sim.engine.internal.chip;

import static org.assertj.core.api.Assertions.assertThat;

import com.sh32sim.engine.PinLevel;
import com.sh32sim.engine.internal.time.Time;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** PWM1, whose signals are on no known pin. The bus clock is 24 MHz. */
class PwmTest {
    private static final int CR = 0x4000_4000;
    private static final int PWMLOCK = CR + 0x04;
    private static final int PWMPR = CR + 0x08;
    private static final int PWMDR = CR + 0x0C;
    private static final int PWMDTR = CR + 0x10;
    private static final int PWMINTF = CR + 0x14;
    private static final int PWM0 = -0x400;
    private static final int PWMEN = 1;
    private static final int UNDIVIDED = 4 << 1;
    private static final int FLTC = 1 << 4;
    private static final int EFLT = 1 << 5;
    private static final int PWMSB = 1 << 6;
    private static final int EFLTIE = 1 << 8;
    private static final int PWMIE = 1 << 9;
    private static final int EPWMB = 1 << 10;
    private static final int OUTPUTS = 3 << 10;
    private static final int FLTS = 1;
    private static final int FLTSC = 1 << 2;
    private static final int PWMIFC = 1 << 3;

    private final Bench bench = Bench.clocked();

    private void start(int unit, int period, int duty, int control) {
        bench.write(PWMLOCK + unit, 0x5AA5, Short.BYTES);
        bench.write(PWMPR + unit, period, Short.BYTES);
        bench.write(PWMDR + unit, duty, Short.BYTES);
        bench.write(CR + unit, control | PWMEN);
    }

    private void assertEveryPeriod(String a, String b) {
        assertThat(Waves.trace(bench, "PWM1A", a.length())).isEqualTo(a);
        assertThat(Waves.trace(bench, "PWM1B", b.length())).isEqualTo(b);
    }

    @ParameterizedTest
    @CsvSource({"0, 12", "1, 13", "2, 14", "3, 15"})
    void eachUnitInterruptsOnItsOwnLineUntilCleared(int number, int irq) {
        int unit = PWM0 + 0x400 * number;
        start(unit, 10, 5, UNDIVIDED | PWMIE);
        bench.passTicks(9);
        assertThat(bench.asserted).isEmpty();
        bench.passTicks(1);
        assertThat(bench.asserted).containsExactly(irq);

        bench.write(PWMINTF + unit, PWMIFC);
        assertThat(bench.asserted).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0, 2", "1, 4", "2, 8", "3, 16", "4, 1", "5, 32", "6, 64", "7, 256"})
    void tckDividesTheBusClock(int tck, int divider) {
        start(0, 24, 6, tck << 1);
        bench.passTicks(24L * divider - 1);
        assertThat(bench.read(PWMINTF)).isZero();
        bench.passTicks(1);

        assertThat(bench.read(PWMINTF)).isEqualTo(2);
        assertThat(bench.snapshot("PWM1").meaning())
                .containsEntry("periodNs", 1_000L * divider)
                .containsEntry("dutyPercent", 25.0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "8 | 3 | 0 | 0x00 | ###_____ | ___#####",
                "8 | 3 | 0 | 0x40 | ###_____ | ###_____",
                "8 | 3 | 0 | 0x80 | ___##### | ___#####",
                "8 | 4 | 1 | 0x00 | _###____ | _____###",
                "8 | 2 | 3 | 0x00 | ________ | _____###",
                "4 | 0 | 1 | 0x00 | ____ | ####",
                "4 | 4 | 0 | 0x00 | #### | ____",
                "4 | 9 | 0 | 0x80 | ____ | ____",
                "0 | 3 | 0 | 0x00 | ____ | ####",
                "0 | 3 | 0 | 0x80 | #### | ####"
            })
    void outputsFollowPeriodDutyDeadTimeAndPolarity(int period, int duty, int dead, int polarity, String a, String b) {
        bench.write(PWMLOCK, 0x5AA5);
        bench.write(PWMDTR, dead);
        start(0, period, duty, UNDIVIDED | OUTPUTS | polarity);

        assertEveryPeriod(a, b);
    }

    @Test
    void newTimesApplyFromTheNextPeriod() {
        start(0, 6, 2, UNDIVIDED | OUTPUTS);
        bench.write(PWMPR, 4);
        bench.write(PWMDR, 3);

        assertThat(Waves.trace(bench, "PWM1A", 14)).isEqualTo("##____###_###_");
    }

    @Test
    void outputsFloatUntilEnabledAndRestWhileTheUnitIsOff() {
        start(0, 4, 2, UNDIVIDED);
        assertEveryPeriod("....", "....");

        bench.write(CR, OUTPUTS | PWMSB);
        assertEveryPeriod("____", "____");
        bench.write(CR, OUTPUTS | (1 << 7));
        assertEveryPeriod("####", "####");
    }

    @ParameterizedTest
    @CsvSource({"0, HIGH, LOW", "0x10, LOW, HIGH"})
    void aFaultHoldsTheOutputsOffUntilItIsGoneAndCleared(int polarity, PinLevel fault, PinLevel safe) {
        start(0, 4, 2, UNDIVIDED | OUTPUTS | PWMSB | EFLT | EFLTIE | polarity);
        assertEveryPeriod("##__", "##__");

        bench.drive("FLT1", fault);
        bench.write(PWMINTF, FLTSC);
        assertThat(bench.asserted).containsExactly(13);
        bench.drive("FLT1", safe);
        assertEveryPeriod("____", "____");

        bench.write(PWMINTF, FLTSC);
        assertThat(bench.asserted).isEmpty();
        assertEveryPeriod("##__", "##__");
    }

    @Test
    void aFaultCountsOnlyWithEflt() {
        bench.drive("FLT1", PinLevel.LOW);
        start(0, 4, 2, FLTC);
        assertThat(bench.read(PWMINTF)).isZero();

        bench.write(CR, FLTC | EFLT);
        assertThat(bench.read(PWMINTF)).isEqualTo(FLTS);
    }

    @Test
    void theLockGuardsEveryOtherRegisterAndTheFlags() {
        start(0, 4, 2, UNDIVIDED);
        bench.passTicks(4);
        bench.write(PWMLOCK, 0);
        bench.write(PWMPR, 9);
        bench.write(PWMINTF, PWMIFC);

        assertThat(bench.read(PWMPR)).isEqualTo(4);
        assertThat(bench.read(PWMINTF)).isEqualTo(2);
        assertThat(bench.onlyMessage("register-locked")).contains("PWM1.PWMPR", "0x5AA5");
    }

    @Test
    void theValuesOfTheGuidesExampleComeWithinATenthOfAPercent() {
        bench.selectFunction("PB8", 7);
        start(PWM0, 3000 - 1, 1800 - 1, UNDIVIDED | PWMSB | EPWMB);

        assertThat(Waves.trace(bench, "PB8", 3000)).isEqualTo("#".repeat(1799) + "_".repeat(1200) + "#");
    }

    @Test
    void anUnwatchedWaveNeedsNoAlarmAndStopsWithItsClock() {
        start(0, 4, 1, UNDIVIDED | OUTPUTS);
        bench.passMicros(10_000);
        assertThat(bench.timeline.nextAlarmTime()).isEqualTo(Time.NEVER);
        bench.passMicros(3_600_000_000L);
        assertEveryPeriod("#___", "_###");
        assertThat(bench.codes()).isEmpty();

        bench.write(Bench.APB0ENR, 0);
        assertEveryPeriod("####", "____");
    }

    @Test
    void anOutputThatStaysOffItsPinIsReported() {
        start(PWM0, 4, 2, EPWMB);
        bench.passMicros(10_000);

        assertThat(bench.onlyMessage("signal-on-no-pin")).contains("PWM0B", "AF7 on PB8");
    }
}
