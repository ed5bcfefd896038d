package com.sh32sim.engine.internal.chip;

import static org.assertj.core.api.Assertions.assertThat;

import com.sh32sim.engine.PinLevel;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The timers, PWM units, PCAs and the LED driver set the DMA and the ADC going. The bus clock is 24 MHz. */
class TimerRequestTest {
    private static final int TIM5 = 0x4000_0400;
    private static final int PWM0 = 0x4000_3C00;
    private static final int PCA0 = 0x4004_0000;
    private static final int LED = 0x4002_3400;
    private static final int ADC = 0x4002_2800;
    private static final int DMA = 0x4004_4000;
    private static final int SRAM = 0x2000_0000;
    private static final int PERIOD = 1024;
    private static final int MAX_WORDS = 16;

    private final Bench bench = Bench.clocked();

    /** Has each request append the word at {@code source} to a list in SRAM. */
    private void collect(int channel, int stream, int source) {
        int ccr = DMA + 0x10 + 0x20 * channel;
        bench.write(ccr + 0x04, MAX_WORDS - 1);
        bench.write(ccr + 0x0C, source);
        bench.write(ccr + 0x10, SRAM);
        bench.write(ccr, (stream << 20) | (2 << 12) | (2 << 10) | (2 << 8) | 1);
    }

    private int[] collected() {
        bench.passTicks(50);
        int[] words = bench.bus.memory(bench.bus.memoryIndexAt(SRAM)).words();
        return IntStream.of(words).takeWhile(word -> word != 0).toArray();
    }

    private void startTimer(int base, int control) {
        bench.write(base + 0x08, PERIOD - 1);
        bench.write(base, control | 1);
    }

    private void startPwm(int base, int control) {
        bench.write(base + 0x04, 0x5AA5);
        bench.write(base + 0x08, PERIOD);
        bench.write(base, control | (4 << 1) | 1);
    }

    private void startPca(int command) {
        bench.write(PCA0 + 0x04, command);
        bench.write(PCA0 + 0x14, PERIOD - 1);
        bench.write(PCA0, 1);
    }

    @ParameterizedTest
    @CsvSource({"0, 0x100, 5", "1, 0x100, 5", "2, 0x100, 5", "3, 0x100, 5", "0, 0, 0"})
    void aTimerRequestsAtEachOverflowWithTrigen(int number, int control, int requests) {
        startTimer(TIM5 + 0x400 * number, control);
        bench.passTicks(3 * PERIOD + 10);
        collect(4 + number, 3, Bench.RCC_CR);
        bench.passTicks(5 * PERIOD);

        assertThat(collected()).hasSize(requests);
    }

    @ParameterizedTest
    @CsvSource({"0, 0x1000, 5", "3, 0x1000, 5", "0, 0x2020, 1", "0, 0x20, 0"})
    void aPwmRequestsAtEachPeriodOrAtAFault(int number, int control, int requests) {
        collect(number, 7, Bench.RCC_CR);
        startPwm(PWM0 + 0x400 * number, control);
        bench.passTicks(5 * PERIOD);
        bench.drive("FLT0", PinLevel.HIGH);

        assertThat(collected()).hasSize(requests);
    }

    @ParameterizedTest
    @CsvSource({"0x80, 5", "0x40, 5", "0xC0, 10", "0x20, 0"})
    void aPcaRequestsAtOverflowsAndMatches(int command, int requests) {
        collect(1, 5, Bench.RCC_CR);
        bench.write(PCA0 + 0x1C, 500);
        bench.write(PCA0 + 0x0C, 0x4A);
        startPca(command);
        bench.passTicks(5 * PERIOD);

        assertThat(collected()).hasSize(requests);
    }

    @Test
    void capturesCanBeLoggedByDma() {
        collect(0, 5, PCA0 + 0x18);
        bench.write(PCA0 + 0x08, 0x38);
        startPca(0x20);
        for (PinLevel level : new PinLevel[] {PinLevel.HIGH, PinLevel.LOW, PinLevel.HIGH}) {
            bench.passTicks(400);
            bench.drive("P0CEX0", level);
        }

        assertThat(collected()).containsExactly(400, 800, 1200 - PERIOD);
    }

    @ParameterizedTest
    @CsvSource({"26, 12", "25, 3"})
    void theLedDriverRequestsAtEachSlotOrFrame(int enableBit, int requests) {
        collect(4, 7, Bench.RCC_CR);
        bench.write(LED + 0x0C, 0xF);
        bench.write(LED, (1 << enableBit) | 0x101);
        bench.passTicks(3 * PERIOD);

        assertThat(collected()).hasSize(requests);
    }

    @ParameterizedTest
    @CsvSource({"8, TIM7", "16, PWM0", "33, PCA0"})
    void theEndOfEachPeriodStartsTheAdc(int adstrs, String source) {
        switch (source) {
            case "TIM7" -> startTimer(TIM5 + 0x800, 0x100);
            case "PWM0" -> startPwm(PWM0, 0);
            default -> startPca(0);
        }
        bench.passTicks(PERIOD + PERIOD / 2);
        bench.write(ADC, (1 << 15) | (adstrs << 9));
        for (int period = 0; period < 3; period++) {
            bench.passTicks(PERIOD / 2);
            assertThat(bench.bit(ADC + 0x44, 2)).isFalse();
            bench.passTicks(PERIOD / 2);
            assertThat(bench.bit(ADC + 0x44, 2)).isTrue();
            bench.write(ADC + 0x44, 1 << 18);
        }
    }
}
