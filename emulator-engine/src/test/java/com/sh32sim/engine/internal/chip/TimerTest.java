package com.sh32sim.engine.internal.chip;

import static org.assertj.core.api.Assertions.assertThat;

import com.sh32sim.engine.PinLevel;
import com.sh32sim.engine.internal.time.Time;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The bus clock is 24 MHz. */
class TimerTest {
    private static final int CR = 0x4000_0400;
    private static final int TCNT = CR + 0x04;
    private static final int TPR = CR + 0x08;
    private static final int PSQ = CR + 0x0C;
    private static final int TIMINTF = CR + 0x10;
    private static final int STR = 1;
    private static final int OPM = 1 << 3;
    private static final int IE = 1 << 6;
    private static final int ETEN = 1 << 9;
    private static final int TC = 1 << 10;
    private static final int CASCEN = 1 << 15;
    private static final int TFC = 1 << 16;

    private final Bench bench = Bench.clocked();

    private void start(int psq, int tpr, int control) {
        bench.write(PSQ, psq);
        bench.write(TPR, tpr);
        bench.write(CR, control | STR);
    }

    private void assertOverflowsAfter(long ticks) {
        bench.passTicks(ticks - 1);
        assertThat(bench.read(TIMINTF)).isZero();
        bench.passTicks(1);
        assertThat(bench.read(TIMINTF)).isEqualTo(1);
        bench.write(TIMINTF, TFC);
    }

    @ParameterizedTest
    @CsvSource({"0, 32", "1, 33", "2, 34", "3, 35"})
    void eachTimerInterruptsOnItsOwnLineUntilCleared(int timer, int irq) {
        int at = 0x400 * timer;
        bench.write(TPR + at, 9);
        bench.write(CR + at, IE | STR);
        bench.passTicks(10);
        assertThat(bench.asserted).containsExactly(irq);

        bench.write(TIMINTF + at, 1);
        assertThat(bench.asserted).containsExactly(irq);
        bench.write(TIMINTF + at, TFC);
        assertThat(bench.asserted).isEmpty();
    }

    @Test
    void thePeriodIsBothRegistersPlusOneMultiplied() {
        start(7, 999, 0);

        assertOverflowsAfter(8_000);
        assertOverflowsAfter(8_000);
        assertThat(bench.snapshot("TIM5").meaning()).containsEntry("periodNs", 333_333L);
    }

    @Test
    void stoppingKeepsTheCount() {
        start(3, 999, 0);
        bench.passTicks(403);
        bench.write(CR, 0);
        bench.passTicks(5_000);

        assertThat(bench.read(TCNT)).isEqualTo(100);
    }

    @Test
    void aOneShotStopsItself() {
        start(1, 1_000, OPM);

        assertOverflowsAfter(2_002);
        bench.passTicks(10_000);
        assertThat(List.of(bench.read(CR), bench.read(TCNT), bench.read(TIMINTF)))
                .containsExactly(OPM, 0, 0);
    }

    @Test
    void aCountAboveThePeriodRunsRoundFirst() {
        bench.write(TCNT, 0xFF00);
        start(0, 99, 0);

        assertOverflowsAfter(0x100 + 100);
    }

    @Test
    void theCountFollowsTheBusClockAndItsGate() {
        start(0, 0xFFFF, 0);
        bench.passTicks(1_000);
        bench.write(Bench.RCC_CFGR, 2 << 3);
        bench.passTicks(1_000);
        bench.write(Bench.APB0ENR, 0);
        bench.passTicks(1_000);

        assertThat(bench.peek(TCNT)).isEqualTo(1_250);
    }

    @ParameterizedTest
    @CsvSource({"2, 32768", "3, 128000"})
    void countsTheSlowOscillators(int source, int hertz) {
        bench.setBit(Bench.RCC_CR, 11);
        bench.passMicros(1_000_000);
        start(0, 0xFFFF, source << 4);
        bench.passMicros(250_000);

        assertThat(bench.read(TCNT)).isEqualTo(hertz / 4);
    }

    @Test
    void countsRisingEdgesOnItsPin() {
        bench.selectFunction("PA0", 6);
        start(1, 2, 1 << 4 | IE);
        for (int pulse = 1; pulse <= 6; pulse++) {
            assertThat(bench.asserted).isEmpty();
            bench.drive("PA0", PinLevel.LOW);
            bench.passTicks(100);
            bench.drive("PA0", PinLevel.HIGH);
            assertThat(bench.read(TCNT)).isEqualTo(pulse / 2 % 3);
        }
        assertThat(bench.asserted).containsExactly(32);
    }

    @Test
    void togglesItsPinIntoASquareWave() {
        bench.selectFunction("PA0", 6);
        start(23, 499, TC);
        bench.watch("PA0");
        bench.passMicros(1_600);

        assertThat(bench.edges)
                .containsExactly(
                        new Bench.Edge("PA0", PinLevel.HIGH, 500_000),
                        new Bench.Edge("PA0", PinLevel.LOW, 1_000_000),
                        new Bench.Edge("PA0", PinLevel.HIGH, 1_500_000));
    }

    @Test
    void anUnwatchedWaveNeedsNoAlarmAndIsStillRight() {
        bench.selectFunction("PA0", 6);
        start(0, 23, TC);
        bench.passMicros(10_001);
        assertThat(bench.timeline.nextAlarmTime()).isEqualTo(Time.NEVER);

        bench.passMicros(3_600_000_000L);
        assertThat(bench.level("PA0")).isEqualTo(PinLevel.HIGH);
    }

    @Test
    void aWaveThatStaysOffItsPinIsReported() {
        start(0, 23, TC);
        bench.passMicros(10_000);

        assertThat(bench.onlyMessage("signal-on-no-pin")).contains("TIM5", "AF6 on PA0");
    }

    @Test
    void timersWhosePinsAreNotKnownAreReachedByName() {
        int tim6 = 0x400;
        int tim7 = 0x800;
        bench.write(TPR + tim6, 23);
        bench.write(CR + tim6, TC | STR);
        bench.write(TPR + tim7, 99);
        bench.write(CR + tim7, (1 << 4) | STR);
        for (int pulse = 0; pulse < 3; pulse++) {
            bench.drive("TIM7", PinLevel.LOW);
            bench.drive("TIM7", PinLevel.HIGH);
        }
        bench.passMicros(20_001);

        assertThat(bench.level("TIM6")).isEqualTo(PinLevel.HIGH);
        assertThat(bench.read(TCNT + tim7)).isEqualTo(3);
        assertThat(bench.codes()).isEmpty();
    }

    @Test
    void sendsAnEventAtEachOverflow() {
        start(0, 99, ETEN);
        bench.passTicks(350);

        assertThat(bench.events).isEqualTo(3);
    }

    @Test
    void aCascadeHas32BitsAndTakesOverItsPartner() {
        bench.write(CR, CASCEN);
        start(35, 100_000, CASCEN);
        bench.write(TPR + 0x400, 5);

        assertOverflowsAfter(36 * 100_001);
        assertThat(bench.read(TPR + 0x400)).isZero();
        assertThat(bench.onlyMessage("register-locked")).contains("TIM6.TPR", "CASCEN");
    }

    @Test
    void theLongestCascadeDoesNotOverflowTheArithmetic() {
        bench.write(CR, CASCEN);
        start(-1, -1, CASCEN);
        bench.passTicks(3L << 32);

        assertThat(bench.read(TCNT)).isEqualTo(3);
        assertThat(bench.read(TIMINTF)).isZero();
    }

    @Test
    void aValueBeyond16BitsIsCutAndReported() {
        bench.write(PSQ, -1);
        bench.write(TPR, 72_000);

        assertThat(bench.read(PSQ)).isEqualTo(0xFFFF);
        assertThat(bench.read(TPR)).isEqualTo(72_000 - 65_536);
        assertThat(bench.onlyMessage("timer-value-truncated")).contains("TIM5.TPR", "72000");
    }

    @Test
    void agreesWithACounterThatIsSteppedTickByTick() {
        Random random = new Random(9001);
        int divisor = 3;
        int top = 20;
        int count = 0;
        int prescaled = 0;
        boolean flag = false;
        start(divisor - 1, top, 0);
        for (int round = 0; round < 3_000; round++) {
            int ticks = random.nextInt(random.nextInt(20) == 0 ? 100_000 : 80);
            bench.passTicks(ticks);
            for (int tick = 0; tick < ticks; tick++) {
                prescaled = (prescaled + 1) % divisor;
                if (prescaled == 0) {
                    flag |= count == top;
                    count = count == top ? 0 : (count + 1) & 0xFFFF;
                }
            }
            assertThat(bench.read(TCNT)).isEqualTo(count);
            assertThat(bench.bit(TIMINTF, 0)).isEqualTo(flag);
            if (random.nextInt(10) == 0) {
                top = random.nextInt(40);
                bench.write(TPR, top);
            } else if (random.nextBoolean()) {
                flag = false;
                bench.write(TIMINTF, TFC);
            }
        }
    }
}
