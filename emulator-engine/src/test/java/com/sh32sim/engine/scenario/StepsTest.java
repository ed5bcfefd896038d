package com.sh32sim.engine.scenario;

import static com.sh32sim.engine.scenario.Scenarios.assertPassed;
import static com.sh32sim.engine.scenario.Scenarios.run;
import static org.assertj.core.api.Assertions.assertThat;

import com.sh32sim.engine.Firmware;
import com.sh32sim.engine.Machine;
import com.sh32sim.engine.scenario.StepResult.Status;
import com.sh32sim.engine.testing.Example;
import com.sh32sim.engine.testing.MachineProbe;
import com.sh32sim.engine.testing.Program;
import com.sh32sim.engine.testing.TestEngine;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What the examples' scenarios leave out. */
class StepsTest {
    private static final Firmware PRINTER = Program.c("""
                    volatile int8_t offset = -3;
                    volatile float gain = 0.1f;
                    volatile uint16_t table[3] = {1, 2, 3};
                    volatile uint32_t lines, cell, seen;

                    __attribute__((noinline)) void written(void) {
                        static volatile uint8_t count;
                        count++;
                    }

                    int main(void) {
                        cell = 0xFF;
                        seen = cell;
                        written();
                        print("one two\\r\\nT=21.5\\xC2\\xB0" "C\\r\\n");
                        WORD(0xE000EDFC) = 1 << 24;
                        WORD(0xE0000FB0) = 0xC5ACCE55;
                        WORD(0xE0000E80) = 1;
                        WORD(0xE0000E00) = 1;
                        *(volatile uint8_t *)0xE0000000 = '#';
                        for (uint32_t line = 0; line < lines; line++) {
                            print("aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa");
                        }
                        print("end");
                        return 3;
                    }
                    """).build().firmware();

    @Test
    void waitsTakeTheOutputOfOneInstructionPieceByPiece() {
        assertPassed(run(PRINTER, """
                steps:
                  - wait-serial: {text: one, uart: semihosting}
                  - wait-serial: {regex: 'two$'}
                  - wait-serial: {regex: '^T=\\d+\\.\\d.C\\r\\n'}
                  - wait-exit: 3
                  - expect-serial: {text: "#", uart: itm}
                  - expect-serial: end
                """));
    }

    @Test
    void anExitCodeThatNoStepClaimsFailsTheScenario() {
        Failure failure = run(PRINTER, "steps: [delay: 1ms, wait-serial: end]").failure();

        assertThat(Objects.requireNonNull(failure).actual()).isEqualTo("the firmware exited with code 3");
        assertPassed(run(PRINTER, "steps: [delay: 1ms, wait-serial: end, wait-exit: 3, reset, run-to: main]"));
    }

    @Test
    void variablesAreReadByTheirSizeAndByTheNumbersGiven() {
        assertPassed(run(PRINTER, """
                steps:
                  - wait-exit: 3
                  - expect-variable: {symbol: offset, value: -3}
                  - expect-variable: {symbol: offset, value: 253}
                  - expect-variable: {symbol: gain, value: 0.1}
                  - expect-variable: {symbol: table+4, type: u16, value: 3}
                  - expect-variable: {symbol: table, bytes: [1, 0, 2, 0]}
                  - expect-variable: {symbol: count, value: 1}
                """));
    }

    // A search that began anew at each of these two million bytes, or one that backtracked, would never end.
    @Test
    void aWaitReadsMoreOutputThanIsKeptWithAPatternThatWouldBacktrack() {
        String flood = "steps: [run-to: main, set-variable: {symbol: lines, value: 32768}, ";

        assertPassed(run(PRINTER, flood + "wait-serial: {regex: 'one(?:.|\\s)*(a+)+end'}, wait-exit: 3]"));
        assertPassed(run(PRINTER, flood + "wait-exit: 3, wait-serial: {regex: '(a+)+end'}]"));
        Failure failure =
                run(PRINTER, flood + "wait-exit: 3, wait-serial: one]").failure();
        assertThat(Objects.requireNonNull(failure).actual()).contains("only the last 1 MiB is kept");
    }

    @Test
    void firmwareSeesAStuckBit() {
        assertPassed(run(PRINTER, """
                steps:
                  - stick-bit: {address: cell, bit: 3, level: 0}
                  - stick-bit: {address: cell, bit: 20, level: 1}
                  - wait-exit: 3
                  - expect-variable: {symbol: seen, value: 0x1000F7}
                """));
    }

    // By the costs in docs/core.md: PUSH of two takes 3 cycles, a NOP 1, and POP of two with the PC 3 and a refill of
    // 2.
    @ParameterizedTest
    @EnumSource
    void budgetsAreExact(TestEngine engine) {
        Firmware firmware = Program.assembly("""
                        push {r4, lr}
                        movs r4, #50
                    1:  bl work
                        subs r4, #1
                        bne 1b
                        movs r0, #0
                        pop {r4, pc}
                    function work
                        push {r4, lr}
                        nop
                    function middle
                        nop
                        nop
                    function last
                        pop {r4, pc}
                    """).build().firmware();
        Scenario scenario = Scenario.parse("""
                steps:
                  - run-to: middle
                  - mark: middle
                  - run-to: last
                  - expect-cycles: {since: middle, value: 2}
                  - wait-exit
                  - expect-cycles: {function: work, measure: calls, value: 50}
                  - expect-cycles: {function: work, value: 11}
                  - expect-cycles: {function: work, measure: total, value: 550}
                """);

        assertPassed(Scenarios.start(scenario, Scenarios.boot(scenario, firmware, engine))
                .finish());
    }

    // The example erases the sector at 0x20000, and programs each word with 0x12345678 plus its offset.
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            program, progress: 0%                | 0x20000 | 00 00 00 00
            program, progress: 37.5%             | 0x20000 | 78 06 00 00
            program, progress: 100%              | 0x20000 | 78 56 34 12 00
            erase, progress: 25%                 | 0x200FE | 00 00 78 57 34 12
            """)
    void aPowerLossLeavesAFlashOperationAsFarAsItHadCome(String operation, String address, String contents) {
        assertPassed(run("flash-store", """
                steps:
                  - wait-serial: EEPROM verified
                  - reset
                  - wait-flash: {address: 0x20000, operation: %s}
                  - power-loss
                  - expect-memory: {address: %s, hex: %s}
                """.formatted(operation, address, contents)));
    }

    @Test
    void aWriteGoesToTheUartThatWasLastHeard() {
        assertPassed(run("dma-uart-echo", """
                steps:
                  - write-serial: {uart: UART1, text: a}
                  - wait-serial: a
                  - write-serial: "b\tc"
                  - wait-serial: {hex: 62 09 63, timeout: 5ms}
                """));
    }

    @Test
    void controlsAndTheKeysOfAStateMayBeInAnyLetterCase() {
        assertPassed(run("hello", """
                board: {devices: [{name: key, type: button, pin: PA0}]}
                steps:
                  - set-control: {device: KEY, control: Pressed, value: 1}
                  - expect-device: {device: Key, state: {PRESSED: true}}
                  - expect-peripheral: {peripheral: uart0, meaning: {transmitteron: true}, timeout: 1ms}
                """));
    }

    @Test
    void aListOfBytesTakesEveryWayToWriteANumber() {
        assertPassed(
                run("echo", "steps: [wait-serial: ready, write-serial: [65, 0x42, 0b0100_0011], wait-serial: ABC]"));
    }

    @Test
    void wholeNumbersMayEndInAPointAsSomeJsonWritersHaveThem() {
        assertPassed(run("hello", """
                version: 1.0
                board: {devices: [{name: key, type: button, pin: PA0}, {type: at24c02, bus: TWI0, stretch: 0.0}]}
                steps:
                  - wait-serial: {uart: 0.0, bytes: [72.0]}
                  - set-control: {device: key, control: pressed, value: 1.0}
                  - expect-pin: {pin: PA0, level: 0.0}
                """));
    }

    @Test
    void aVoltageReachesTheAdc() {
        assertPassed(run("adc-timer", """
                steps:
                  - set-pin: {pin: PA0, volts: 1.25}
                  - set-pin: {pin: PA2, volts: 3750mV}
                  - wait-serial: 1024 3072
                """));
    }

    @Test
    void theTimeLimitPassesAScenarioWithNothingLeftToExpect() {
        ScenarioResult cut = run("hello", "{timeout: 5ms, steps: [wait-serial: Hello, delay: 1s, reset]}");
        ScenarioResult watched = run("hello", "{timeout: 5ms, steps: [forbid-serial: error]}");

        assertPassed(cut);
        assertThat(cut.steps()).map(StepResult::status).containsExactly(Status.PASSED, Status.NOT_RUN, Status.NOT_RUN);
        assertPassed(watched);
        assertThat(watched.steps().get(0).endNs()).isEqualTo(5_000_000);
    }

    @Test
    void aBanWithATimeIsLiftedAfterIt() {
        assertPassed(run("timer", "steps: [forbid-serial: {text: s, for: 900ms}, wait-serial: s]"));
    }

    // Pins change inside instructions here, and slices of a nanosecond end inside every one.
    @ParameterizedTest
    @EnumSource
    void theFinestSlicesAndADebuggersBreakpointChangeNothing(TestEngine engine) {
        Scenario scenario = Scenario.parse("""
                board: {devices: [{type: resistor, pins: [PD0, PD1]}]}
                steps:
                  - wait-pin: {pin: PD1, level: 0}
                  - set-pin: {pin: PA0, level: 1}
                  - wait-pin: {pin: PD0, edge: rising}
                  - run-to: delay_us
                  - run-to: delay_us
                  - delay: 1us
                """);
        Firmware firmware = Example.image("i2c-bit-bang").firmware();
        Machine whole = Scenarios.boot(scenario, firmware, engine);
        Machine sliced = Scenarios.boot(scenario, firmware, engine);
        sliced.probe().addBreakpoint(firmware.symbol("delay_us").orElseThrow().address());
        ScenarioResult expected = Scenarios.start(scenario, whole).finish();
        ScenarioRun run = Scenarios.start(scenario, sliced);
        for (boolean over = false; !over; ) {
            over = run.advance(sliced.timeNs() + 1);
        }

        assertPassed(expected);
        assertThat(run.result()).isEqualTo(expected);
        assertThat(MachineProbe.state(sliced)).isEqualTo(MachineProbe.state(whole));
    }
}
