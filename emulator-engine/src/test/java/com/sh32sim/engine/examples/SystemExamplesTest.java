package com.sh32sim.engine.examples;

import static org.assertj.core.api.Assertions.assertThat;

import com.sh32sim.engine.CoreState;
import com.sh32sim.engine.Pin;
import com.sh32sim.engine.PinLevel;
import com.sh32sim.engine.testing.Example;
import com.sh32sim.engine.testing.TestEngine;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The examples of clocks, pins, interrupts, watchdogs and power, against the results that the guide states. */
class SystemExamplesTest {
    private static void change(Example example, String condition, String value) {
        example.machine().setConditions(example.machine().conditions().with(condition, value));
    }

    @ParameterizedTest
    @EnumSource
    void theCrystalGives72MegahertzAndItsFailureAnNmi(TestEngine engine) {
        Example example = Example.boot("clock-crystal", engine);
        assertThat(example.runMillis(20)).isEqualTo("72 MHz from the crystal\n");
        assertThat(example.machine().clocks().values())
                .containsExactly(72_000_000L, 72_000_000L, 36_000_000L, 36_000_000L);
        change(example, "hse", "none");
        assertThat(example.runMillis(20)).isEqualTo("crystal failed: 24 MHz from the HSI\n");
        assertThat(example.machine().clocks()).containsEntry("hclk", 24_000_000L);
        assertThat(example.diagnosticCodes()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void theTimerInterruptsOnceEachPeriod(TestEngine engine) {
        Example example = Example.boot("interrupt-count", engine);
        example.runMillis(100);
        byte[] count =
                example.machine().readMemory(Example.image("interrupt-count").address("overflows"), 4);
        assertThat(ByteBuffer.wrap(count).order(ByteOrder.LITTLE_ENDIAN).getInt())
                .isEqualTo(2_400_000 / (9 * 1_001));
        assertThat(example.diagnosticCodes()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void handlersRunInTheOrdersOfTheGuide(TestEngine engine) {
        Example example = Example.boot("interrupt-order", engine);
        assertThat(example.runMillis(50)).isEqualTo("""
                preemption: 05 06 16 15
                BASEPRI 4: 08 18
                BASEPRI 8: 08 18 07 17
                PRIMASK: 21
                FAULTMASK:
                """);
        assertThat(example.diagnosticCodes())
                .as("the faults that it provokes")
                .containsOnly("cram-write-protected", "bus-fault");
    }

    @ParameterizedTest
    @EnumSource
    void aFunctionRunsFromProtectedCram(TestEngine engine) {
        Example example = Example.boot("cram-code", engine);
        assertThat(example.runMillis(10)).isEqualTo("running at 0x10000001\n");
        assertThat(example.diagnosticCodes()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void theIndependentWatchdogBitesAfter2048Milliseconds(TestEngine engine) {
        Example example = Example.boot("watchdog", engine);
        assertThat(example.runMillis(2_047)).isEqualTo("hanging\n");
        assertThat(example.diagnosticCodes()).isEmpty();
        assertThat(example.runMillis(5_000)).isEqualTo("reset by the watchdog\n");
        assertThat(example.machine().diagnostics()).singleElement().satisfies(bite -> {
            assertThat(bite.code()).isEqualTo("watchdog-reset");
            assertThat(bite.timeNs() / 1_000_000).isEqualTo(2_048);
        });
    }

    // The window opens after 128 counts of 8,192 / 36 MHz, which is 29.1 ms, and ends after 255, which is 58.0 ms.
    @ParameterizedTest
    @EnumSource
    void theWindowWatchdogIsFedInItsWindowAndThenRescued(TestEngine engine) {
        Example example = Example.boot("watchdog-window", engine);
        assertThat(example.runMillis(29)).isEmpty();
        assertThat(example.runMillis(116)).isEqualTo("fed\n".repeat(3));
        assertThat(example.runMillis(130)).isEqualTo("rescued\n".repeat(3));
        assertThat(example.diagnosticCodes()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void onlyARisingEdgeInterrupts(TestEngine engine) {
        Example example = Example.boot("exti-edge", engine);
        assertThat(example.runMillis(5)).isEmpty();
        for (int press = 0; press < 3; press++) {
            example.machine().drivePin(Pin.named("PA0"), PinLevel.LOW);
            assertThat(example.runMillis(5)).isEmpty();
            example.machine().drivePin(Pin.named("PA0"), PinLevel.FLOATING);
            assertThat(example.runMillis(5)).isEqualTo("edge\n");
        }
        assertThat(example.diagnosticCodes()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void aSaggingSupplyInterruptsBothWaysAndThenResets(TestEngine engine) {
        Example example = Example.boot("brown-out", engine);
        assertThat(example.runMillis(5)).isEqualTo("watching\n");
        change(example, "supply", "2.9V");
        assertThat(example.runMillis(5)).isEqualTo("supply low\n");
        change(example, "supply", "3.3V");
        assertThat(example.runMillis(5)).isEqualTo("supply good\n");
        change(example, "supply", "2.2V");
        example.runMillis(3_000);
        assertThat(example.machine().state()).isEqualTo(CoreState.IN_RESET);
        change(example, "supply", "5V");
        assertThat(example.runMillis(15)).isEmpty();
        assertThat(example.runMillis(5)).isEqualTo("back from a low-voltage reset\n");
        assertThat(example.diagnosticCodes()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void stopModeSpendsNoCyclesUntilAnEdgeEndsIt(TestEngine engine) {
        Example example = Example.boot("stop-mode", engine);
        assertThat(example.runMillis(5)).isEqualTo("stopping\n");
        long cycles = example.machine().cycles();
        assertThat(example.runMillis(60_000)).isEmpty();
        example.machine().drivePin(Pin.named("PB1"), PinLevel.LOW);
        assertThat(example.runMillis(1)).isEmpty();
        assertThat(example.machine().cycles()).isEqualTo(cycles);
        assertThat(example.runMillis(5)).isEqualTo("awake\nstopping\n");
        assertThat(example.diagnosticCodes()).isEmpty();
    }
}
