package com.sh32sim.engine.internal.chip;

import static org.assertj.core.api.Assertions.assertThat;

import com.sh32sim.engine.Pin;
import com.sh32sim.engine.PinLevel;
import com.sh32sim.engine.internal.time.Time;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdcTest {
    private static final int ADCON1 = 0x4002_2800;
    private static final int ADCON2 = ADCON1 + 0x04;
    private static final int ADPCH = ADCON1 + 0x08;
    private static final int ADCMPCON = ADCON1 + 0x2C;
    private static final int ADDGT = ADCON1 + 0x30;
    private static final int ADDLT = ADCON1 + 0x34;
    private static final int SEQCHSEL0 = ADCON1 + 0x38;
    private static final int ADGAPON = ADCON1 + 0x40;
    private static final int ADINTF = ADCON1 + 0x44;
    private static final int AVREFCON = 0x4002_2C04;
    private static final int TPSCON = 0x4002_2C08;
    private static final int DMA_CCR0 = 0x4004_4010;

    private static final int START = 1;
    private static final int STEPWISE = 1 << 1;
    private static final int CONTINUOUS = 2 << 1;
    private static final int ADDE = 1 << 6;
    private static final int ADIE = 1 << 7;
    private static final int ON = 1 << 15;
    private static final int ADIF = 2;

    /** A slot with the shortest sampling time. */
    private static final int SLOT_TICKS = 1 + 15;

    private final Bench bench = withInputs();

    /** AN8, AN9 and AN10 are at 1.25 V, 2.5 V and 3.75 V: a quarter of the supply each. */
    private static Bench withInputs() {
        Bench bench = Bench.clocked();
        for (int index = 0; index < 3; index++) {
            bench.selectFunction("PD" + (2 + index), 8);
            bench.chip.drivePinMillivolts(Pin.named("PD" + (2 + index)), 1_250 * (index + 1));
        }
        bench.write(SEQCHSEL0, 0x0A_0908);
        return bench;
    }

    private void apply(int millivolts) {
        bench.chip.drivePinMillivolts(Pin.named("PD2"), millivolts);
    }

    private static List<Integer> results(Bench bench, int count) {
        return IntStream.range(0, count)
                .mapToObj(slot -> bench.read(ADCON1 + 0x0C + 4 * slot))
                .toList();
    }

    private int convert(int channel, int settings) {
        bench.write(SEQCHSEL0, channel);
        bench.write(ADCON1, ON | START | settings);
        bench.passTicks(SLOT_TICKS);
        return results(bench, 1).get(0);
    }

    @Test
    void aSequenceFillsItsSlotsInTurnAndThenInterrupts() {
        bench.write(SEQCHSEL0, 0x0808_090A);
        bench.write(SEQCHSEL0 + 4, 0x0A09_0808);
        bench.write(ADCON2, 7 << 4);
        bench.write(ADCON1, ON | ADIE | START);

        bench.passTicks(2 * SLOT_TICKS);
        assertThat(results(bench, 3)).containsExactly(3_072, 2_048, 0);
        assertThat(bench.bit(ADCON1, 0)).isTrue();
        assertThat(bench.asserted).isEmpty();

        bench.passTicks(6 * SLOT_TICKS);
        assertThat(results(bench, 8)).containsExactly(3_072, 2_048, 1_024, 1_024, 1_024, 1_024, 2_048, 3_072);
        assertThat(bench.bit(ADCON1, 0)).isFalse();
        assertThat(bench.asserted).containsExactly(11);
        bench.setBit(ADINTF, 18);
        assertThat(bench.asserted).isEmpty();
        assertThat(bench.codes()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        // The guide's million samples a second at 36 MHz.
        "0x00201, 0, 0, 36",
        "0x00201, 0, 8, 32",
        "0x30F0F, 0, 0, 9920",
        "0x70017, 2, 0, 1920",
        "0x10010, 3, 0, 36"
    })
    void slotsTakeTheGuidesTime(int adcon2, int gaps, int tenBits, int ticks) {
        bench.write(ADCON2, adcon2);
        bench.write(ADGAPON, gaps);
        bench.write(ADCON1, ON | START | tenBits);

        bench.passTicks(ticks - 1);
        assertThat(bench.bit(ADINTF, ADIF)).isFalse();
        bench.passTicks(1);
        assertThat(bench.bit(ADINTF, ADIF)).isTrue();
    }

    @Test
    void theVoltageIsHeldAtTheEndOfSampling() {
        bench.write(ADCON2, 9 << 8);
        bench.write(ADCON1, ON | START);
        bench.passTicks(9);
        apply(2_500);
        bench.passTicks(1);
        apply(5_000);
        bench.passTicks(15);

        assertThat(results(bench, 1)).containsExactly(2_048);
    }

    @Test
    void resultsAreFractionsOfTheChosenReference() {
        assertThat(convert(8, 1 << 3)).isEqualTo(256);
        assertThat(convert(8, 1 << 4)).isEqualTo(1_024);
        bench.chip.analog().setReferenceMillivolts(4_096);
        assertThat(convert(8, 1 << 4)).isEqualTo(1_250);
        bench.write(AVREFCON, 0b01);
        assertThat(convert(8, 2 << 4)).isEqualTo(2_048);
        assertThat(convert(10, 2 << 4)).isEqualTo(4_095);
        bench.write(AVREFCON, 0b11);
        assertThat(convert(8, 2 << 4)).isEqualTo(1_552);
        bench.chip.setSupplyMillivolts(4_000);
        assertThat(convert(8, 0)).isEqualTo(1_280);
        assertThat(bench.codes()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"25000, 1229", "85000, 1482", "-40000, 954"})
    void theSensorGivesTheGuidesVoltage(int millidegrees, int count) {
        bench.write(TPSCON, 1);
        bench.chip.setTemperatureMillidegrees(millidegrees);

        assertThat(convert(25, 0)).isEqualTo(count);
        assertThat(bench.codes()).isEmpty();
    }

    @Test
    void stepwiseConvertsOneSlotForEachStart() {
        bench.write(ADCON2, 2 << 4);
        bench.write(ADPCH, 1);
        bench.write(ADCON1, ON | STEPWISE | START);
        bench.passTicks(100);
        assertThat(results(bench, 3)).containsExactly(0, 2_048, 0);
        assertThat(bench.read(ADPCH)).isEqualTo(2);
        assertThat(bench.bit(ADINTF, ADIF)).isFalse();

        bench.setBit(ADCON1, 0);
        bench.passTicks(100);
        assertThat(results(bench, 3)).containsExactly(0, 2_048, 3_072);
        assertThat(bench.read(ADPCH)).isZero();
        assertThat(bench.bit(ADINTF, ADIF)).isTrue();
    }

    @Test
    void continuousConversionCostsNothingUntilAnInputChanges() {
        bench.write(ADCON1, ON | CONTINUOUS | START);
        bench.passTicks(1_000 * SLOT_TICKS + 5);
        assertThat(bench.timeline.nextAlarmTime()).isEqualTo(Time.NEVER);

        apply(2_500);
        bench.passTicks(2 * SLOT_TICKS - 6);
        assertThat(results(bench, 1)).containsExactly(1_024);
        bench.passTicks(1);
        assertThat(results(bench, 1)).containsExactly(2_048);

        bench.modify(ADCON1, 0, 1, 0);
        apply(0);
        bench.passTicks(100);
        assertThat(results(bench, 1)).containsExactly(2_048);
    }

    /** A DMA channel that listens keeps the second converter from ever resting. */
    @Test
    void restingChangesNoResult() {
        Bench restless = withInputs();
        restless.write(DMA_CCR0 + 12, 0x2000_0000);
        restless.write(DMA_CCR0 + 16, 0x2000_0000);
        restless.write(0x4004_4008, 1 << 24);
        restless.write(DMA_CCR0, 4 << 20 | 2 << 8 | 2 << 6 | 1);
        List<Bench> both = List.of(bench, restless);
        for (Bench each : both) {
            each.write(TPSCON, 1);
            each.write(AVREFCON, 1);
            each.write(SEQCHSEL0, 0x19_0908);
            each.write(ADCON2, 0x2_0321);
            each.write(ADGAPON, 0b010);
            each.write(ADCON1, ON | ADDE | CONTINUOUS | START);
        }
        Random random = new Random(13);
        int rests = 0;
        for (int step = 0; step < 3_000; step++) {
            int action = random.nextInt(7);
            int value = random.nextInt(4_000);
            int ticks = random.nextInt(random.nextBoolean() ? 60 : 900);
            for (Bench each : both) {
                switch (action) {
                    case 0, 1 -> each.chip.drivePinMillivolts(Pin.named("PD" + (2 + action)), value);
                    case 2 -> each.chip.setTemperatureMillidegrees(20 * value);
                    case 3 -> each.write(ADDGT, value);
                    case 4 -> each.write(AVREFCON, value & 2 | 1);
                    case 5 -> each.modify(ADCON1, 3, 3, value % 6);
                    default -> each.write(ADINTF, 7 << 16);
                }
                each.passTicks(ticks);
            }
            assertThat(results(bench, 3)).isEqualTo(results(restless, 3));
            assertThat(bench.read(ADINTF)).isEqualTo(restless.read(ADINTF));
            assertThat(restless.timeline.nextAlarmTime()).isNotEqualTo(Time.NEVER);
            rests += bench.timeline.nextAlarmTime() == Time.NEVER ? 1 : 0;
        }
        assertThat(rests).isGreaterThan(500);
    }

    @ParameterizedTest
    @CsvSource({"2047, 0, 0x80, 2", "2048, 2048, 0xA0, 0", "4095, 2049, 0x20, 1"})
    void theChosenSlotIsComparedWithBothLimits(int upper, int lower, int enables, int flags) {
        bench.write(ADDGT, upper);
        bench.write(ADDLT, lower);
        bench.write(ADCMPCON, enables | 1);
        bench.write(ADCON2, 2 << 4);
        bench.write(ADCON1, ON | START);
        bench.passTicks(100);

        assertThat(bench.read(ADINTF) & 3).isEqualTo(flags);
        assertThat(bench.asserted.contains(11)).isEqualTo(flags != 0);
    }

    @ParameterizedTest
    @CsvSource({"0x40, 0, 1", "0, 0x40, 1", "0, 0x10, 0", "0, 0, 0"})
    void theEndOfASequenceOrALimitRequestsTheDma(int adcon1, int adcmpcon, int bursts) {
        bench.write(DMA_CCR0 + 4, 9);
        bench.write(DMA_CCR0 + 16, 0x2000_0000);
        bench.write(DMA_CCR0, 4 << 20 | 1);
        bench.write(ADCMPCON, adcmpcon);
        bench.write(ADCON1, ON | START | adcon1);
        bench.passTicks(100);

        assertThat(bench.read(DMA_CCR0 + 8)).isEqualTo(bursts);
    }

    @Test
    void aHardwareTriggerStartsASequenceAndTheNextRestartsIt() {
        int tim7 = 0x4000_0C00;
        bench.write(ADCON2, 1 << 4);
        bench.write(ADCON1, ON | 8 << 9);
        bench.write(tim7 + 8, 20);
        bench.write(tim7, 1 << 8 | 1);
        bench.passTicks(1_000);
        assertThat(results(bench, 2)).containsExactly(1_024, 0);

        bench.write(tim7, 0);
        bench.passTicks(100);
        assertThat(results(bench, 2)).containsExactly(1_024, 2_048);
    }

    @ParameterizedTest
    @CsvSource({"1, 0, true", "4, 2, true", "2, 0, false"})
    void anExternalLineStartsASequence(int adstrs, int line, boolean starts) {
        bench.selectFunction("PA" + line, 1);
        bench.drive("PA" + line, PinLevel.LOW);
        bench.write(0x4000_780C, 1 << line);
        bench.write(ADCON1, ON | adstrs << 9);
        bench.drive("PA" + line, PinLevel.HIGH);
        bench.passTicks(100);

        assertThat(bench.bit(ADINTF, ADIF)).isEqualTo(starts);
    }

    @ParameterizedTest
    @CsvSource({"16, 0x40003C00, true", "24, 0x40004000, true", "24, 0x40003C00, false"})
    void aPwmPeriodStartsASequence(int adstrs, int pwm, boolean starts) {
        bench.write(ADCON1, ON | adstrs << 9);
        bench.write(pwm + 4, 0x5AA5);
        bench.write(pwm + 8, 100);
        bench.write(pwm, 1);
        bench.passTicks(1_000);

        assertThat(bench.bit(ADINTF, ADIF)).isEqualTo(starts);
    }

    @ParameterizedTest
    @CsvSource({"33, 0x40040000, true", "42, 0x40006400, true", "57, 0x40007000, true", "58, 0x40007000, false"})
    void aPcaStartsASequence(int adstrs, int pca, boolean starts) {
        bench.write(ADCON1, ON | adstrs << 9);
        bench.write(pca + 0x14, 200);
        bench.write(pca, 1);
        bench.passTicks(1_000);

        assertThat(bench.bit(ADINTF, ADIF)).isEqualTo(starts);
    }

    @ParameterizedTest
    @CsvSource({"0, software", "4, EXTI2", "3, EXTI0 or EXTI1", "8, TIM7", "24, PWM1", "33, PCA0", "58, PCA7"})
    void theSnapshotNamesTheTrigger(int adstrs, String name) {
        bench.write(ADCON1, adstrs << 9);

        assertThat(bench.snapshot("ADC").meaning()).containsEntry("trigger", name);
    }

    @Test
    void theSequenceCannotChangeWhileItRuns() {
        bench.write(ADCON1, ON | START);
        bench.write(SEQCHSEL0, 9);
        bench.passTicks(100);

        assertThat(results(bench, 1)).containsExactly(1_024);
        assertThat(bench.onlyMessage("register-locked")).contains("SEQCHSEL0", "a conversion is running");
    }

    @Test
    void aStartWhileOffIsIgnored() {
        bench.write(ADCON1, START);
        bench.passTicks(100);

        assertThat(bench.read(ADINTF)).isZero();
        assertThat(bench.codes()).containsExactly("adc-off");
    }

    @ParameterizedTest
    @CsvSource({
        "0, 0, signal-on-no-pin, PA0",
        "11, 0, adc-input-floating, AN11",
        "24, 0, peripheral-not-modelled, channel 24",
        "25, 0, adc-source-off, temperature sensor",
        "8, 0x20, adc-source-off, internal reference"
    })
    void aWorthlessConversionIsReported(int channel, int settings, String code, String message) {
        bench.selectFunction("PD5", 8);
        convert(channel, settings);

        assertThat(bench.onlyMessage(code)).contains(message);
    }
}
