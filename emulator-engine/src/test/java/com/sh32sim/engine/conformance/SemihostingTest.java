package com.sh32sim.engine.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import com.sh32sim.engine.Machine;
import com.sh32sim.engine.MachineListener;
import com.sh32sim.engine.StopReason;
import com.sh32sim.engine.testing.Image;
import com.sh32sim.engine.testing.Outcome;
import com.sh32sim.engine.testing.Program;
import com.sh32sim.engine.testing.Qemu;
import com.sh32sim.engine.testing.TestEngine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Semihosting and the ITM: a console, a clock and an exit, and nothing else of the host. */
class SemihostingTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SYS_EXIT, (void *)APPLICATION_EXIT                    | 0
            SYS_EXIT, (void *)0x20023                             | 1
            SYS_EXIT, (uint32_t[]){APPLICATION_EXIT, 0}           | 1
            SYS_EXIT_EXTENDED, (uint32_t[]){APPLICATION_EXIT, 42} | 42
            SYS_EXIT_EXTENDED, (uint32_t[]){0x20023, 42}          | 1
            """)
    void onlyTheExtendedExitPointsAtAReasonAndACode(String call, int exitCode) {
        assertEverywhere(
                Program.c("int main(void) { semihost(%s); return 77; }".formatted(call)), new Outcome(exitCode, ""));
    }

    @Test
    void bytesReachTheConsoleUnchanged() {
        assertEverywhere(Program.c("""
                int main(void) {
                    int32_t console = semihost(SYS_OPEN, (uint32_t[]){(uint32_t)":tt", 4, 3});
                    for (int round = 0; round < 4; round++) {
                        semihost(SYS_WRITEC, "\\xFF");
                        print("text\\r\\n");
                        if (semihost(SYS_WRITE, (uint32_t[]){console, (uint32_t)"a\\0bc", 3}) != 0) {
                            return 1;
                        }
                    }
                    return semihost(SYS_CLOSE, &console);
                }
                """), new Outcome(0, "\u00FFtext\r\na\0b".repeat(4)));
    }

    @Test
    void newlibsOwnSemihostingLibraryWorks() {
        assertEverywhere(Program.c("""
                #include <stdio.h>
                void initialise_monitor_handles(void);
                int main(void) {
                    initialise_monitor_handles();
                    printf("%d apples\\n", 3);
                    fflush(stdout);
                    return 5;
                }
                """).flags("--specs=rdimon.specs"), new Outcome(5, "3 apples\n"));
    }

    @ParameterizedTest
    @EnumSource
    void theClockIsVirtualTimeInHundredthsOfASecond(TestEngine engine) {
        Machine machine = engine.boot(Program.c("""
                void SysTick_Handler(void) {}
                int main(void) {
                    SYST_RVR = 9999;
                    SYST_CSR = SYST_ENABLE | SYST_TICKINT | SYST_CORE_CLOCK;
                    while (semihost(SYS_CLOCK, 0) < 25) {
                        ASM("wfi");
                    }
                    return 0;
                }
                """).build());
        assertThat(TestEngine.finish(machine).exitCode()).isZero();
        assertThat(machine.timeNs()).isBetween(250_000_000L, 252_000_000L);
    }

    @ParameterizedTest
    @EnumSource
    void theHostsFilesAndShellAreRefused(TestEngine engine, @TempDir Path folder) throws IOException {
        Path kept = Files.writeString(folder.resolve("kept"), "as it was");
        Image image = Program.c("""
                #define TEXT(text) (uint32_t)text, sizeof text - 1
                #define OPEN(name, mode) semihost(SYS_OPEN, (uint32_t[]){(uint32_t)name, mode, sizeof name - 1})
                int main(void) {
                    print_hex(OPEN(FOLDER "/kept", 0), ' ');
                    print_hex(OPEN(FOLDER "/new", 4), ' ');
                    print_hex(semihost(SYS_RENAME, (uint32_t[]){TEXT(FOLDER "/kept"), TEXT(FOLDER "/moved")}), ' ');
                    print_hex(semihost(SYS_REMOVE, (uint32_t[]){TEXT(FOLDER "/kept")}), ' ');
                    print_hex(semihost(SYS_SYSTEM, (uint32_t[]){TEXT("touch " FOLDER "/ran")}), ' ');
                    return 0;
                }
                """).flags("-DFOLDER=\"" + folder + "\"").build();
        Machine machine = engine.boot(image);

        assertThat(TestEngine.finish(machine)).isEqualTo(new Outcome(0, "ffffffff ".repeat(5)));
        assertThat(folder.toFile().list()).containsExactly("kept");
        assertThat(kept).hasContent("as it was");
        assertThat(machine.diagnostics()).isNotEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void badPointersAndLengthsHarmNothing(TestEngine engine) {
        Outcome outcome = engine.run(Program.c("""
                int main(void) {
                    for (uint32_t operation = 0; operation < 0x40; operation++) {
                        if (operation != SYS_EXIT && operation != SYS_EXIT_EXTENDED) {
                            semihost(operation, (void *)0x70000000);
                            semihost(operation, (void *)0xFFFFFFFE);
                            semihost(operation, (uint32_t[]){1, 0x20003FF0, 0xFFFFFFFF, 0x7FFFFFFF});
                            semihost(operation, (uint32_t[]){0x70000000, 0x7FFFFFFF, 0x7FFFFFFF, 0});
                        }
                    }
                    return 3;
                }
                """).build());
        assertThat(outcome.exitCode()).isEqualTo(3);
        assertThat(outcome.output()).hasSizeLessThan(200);
    }

    @ParameterizedTest
    @EnumSource
    void itmPortZeroTakesBytesHalfWordsAndWords(TestEngine engine) {
        Machine machine = engine.boot(Program.c("""
                int main(void) {
                    DEMCR = TRCENA;
                    WORD(0xE0000FB0) = 0xC5ACCE55;
                    WORD(0xE0000E80) = 0x0001001D;
                    WORD(0xE0000E00) = 0xF;
                    for (int round = 0; round < 4; round++) {
                        while (WORD(0xE0000000) == 0) {
                        }
                        BYTE(0xE0000000) = 'a';
                        HALF(0xE0000000) = 'b' | 'c' << 8;
                        WORD(0xE0000000) = 0x67666564;
                        BYTE(0xE0000004) = '1';
                    }
                    WORD(0xE0000E00) = 0;
                    BYTE(0xE0000000) = '0';
                    return 0;
                }
                """).build());
        StringBuilder text = new StringBuilder();
        machine.setListener(new MachineListener() {
            @Override
            public void itmByte(byte value, long timeNs) {
                text.append((char) value);
            }
        });
        assertThat(machine.runFor(Duration.ofSeconds(1))).isEqualTo(StopReason.EXIT);
        assertThat(text).hasToString("abcdefg".repeat(4));
    }

    private static void assertEverywhere(Program program, Outcome expected) {
        Image image = program.build();
        assertThat(Qemu.run(image)).as("QEMU").isEqualTo(expected);
        for (TestEngine engine : TestEngine.values()) {
            assertThat(engine.run(image)).as(engine.name()).isEqualTo(expected);
        }
    }
}
