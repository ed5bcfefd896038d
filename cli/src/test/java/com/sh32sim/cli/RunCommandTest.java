package com.sh32sim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class RunCommandTest extends CommandTest {
    private static final String PRELUDE = """
            #include "board.h"
            static inline void semihost(int operation, const void *argument) {
                register int r0 __asm("r0") = operation;
                register const void *r1 __asm("r1") = argument;
                __asm volatile("bkpt 0xAB" : "+r"(r0) : "r"(r1) : "memory");
            }
            static inline int exit_with(int code) {
                semihost(0x20, (int[]){0x20026, code});
                return 0;
            }
            """;

    @Test
    void standardOutputIsTheFirmwaresAndTheSummaryGoesToStandardError() {
        assertThat(run(HELLO, "--strict")).isZero();

        assertThat(printed()).isEqualTo("Hello, world!\n");
        assertThat(stderr.toString())
                .startsWith("sh32sim: Ran for 30s: ")
                .endsWith("0 diagnostics.\n")
                .hasLineCount(1);
    }

    @Test
    void everyChannelIsPrintedByteForByteUnlessOneUartIsChosen() throws Exception {
        Path elf = program("""
                int main(void) {
                    console_init();
                    console_print("uart\\xff\\r");
                    while (!UART0->FR.BIT.TC) {}
                    semihost(4, "semihosting");
                    *(volatile uint32_t *)0xE000EDFC = 1 << 24;
                    *(volatile uint32_t *)0xE0000FB0 = 0xC5ACCE55;
                    *(volatile uint32_t *)0xE0000E80 = 1;
                    *(volatile uint32_t *)0xE0000E00 = 1;
                    *(volatile uint8_t *)0xE0000000 = '!';
                    return exit_with(0);
                }""");

        assertThat(run(elf)).isZero();
        assertThat(printed()).isEqualTo("uart\u00ff\rsemihosting!");
        assertThat(run(elf, "--uart", 0)).isZero();
        assertThat(printed()).isEqualTo("uart\u00ff\r");
        assertThat(run(elf, "--uart", 1)).isZero();
        assertThat(printed()).isEmpty();
    }

    @Test
    void theSdkSetsUpDataCramConstructorsAndNewlibAndAnExitCodeFailsTheRun() throws Exception {
        Path elf = program("""
                #include <stdio.h>
                static volatile int total = 200;
                __attribute__((constructor)) static void before(void) { total += 50; }
                __attribute__((section(".cram"), noinline)) static void fast(void) { total += 6; }
                int main(void) {
                    char text[20];
                    fast();
                    snprintf(text, sizeof text, "%lx", (uint32_t)fast >> 24);
                    semihost(4, text);
                    return exit_with(total);
                }""");

        assertThat(run(elf, "--result", result())).isEqualTo(1);
        assertThat(printed()).isEqualTo("10");
        assertThat(stderr.toString()).contains("exited with 256");
        assertThat(json().get("stopReason").asString()).isEqualTo("exit");
        assertThat(json().get("exitCode").asInt()).isEqualTo(256);
    }

    @Test
    void aDiagnosticIsExplainedAndFailsOnlyAStrictRun() throws Exception {
        Path elf = program("int main(void) { RCC->APB0ENR.BIT.TIM5EN = 1; return exit_with(0); }");

        assertThat(run(elf)).isZero();
        assertThat(run(elf, "--strict", "--result", result())).isEqualTo(1);
        JsonNode diagnostic = json().get("diagnostics").get(0);
        assertThat(diagnostic.get("symbol").asString()).startsWith("main+0x");
        assertThat(stderr.toString())
                .contains(diagnostic.get("code").asString() + " at ", " in main+0x", "--strict")
                .contains("Fix: " + diagnostic.get("fix").asString());
    }

    @Test
    void aLockupIsReportedWithTheRegisters() throws IOException {
        assertThat(run(Toolchain.prebuilt("fault"), "--result", result())).isEqualTo(3);

        assertThat(stderr.toString()).contains("locked up", "read_sensor", "xpsr", "0x30000000");
        assertThat(json().get("stopReason").asString()).isEqualTo("lockup");
    }

    @Test
    void bothEnginesWriteTheSameResult() throws IOException {
        Path timer = Toolchain.prebuilt("timer");
        assertThat(run(timer, "--for", "3.0000001s", "--result", result())).isZero();
        String first = Files.readString(result());
        assertThat(run(timer, "--for", "3.0000001s", "--result", result(), "--engine", "interpreter"))
                .isZero();

        assertThat(result()).hasContent(first);
        assertThat(json().get("stopReason").asString()).isEqualTo("time");
        assertThat(json().get("timeNs").asLong()).isEqualTo(3_000_000_100L);
        // Three seconds at 72 MHz, less the start-up.
        assertThat(json().get("cycles").asLong()).isBetween(214_000_000L, 216_000_000L);
        assertThat(json().get("instructions").asLong()).isPositive();
        assertThat(json().get("diagnostics")).isEmpty();
        assertThat(folder.toFile().list()).containsExactly("result.json");
    }

    @Test
    void aBoardCanSwitchTheWatchdogOff() throws Exception {
        Path elf = program("int main(void) { semihost(4, \"boot \"); for (;;) {} }");
        Path board = Files.writeString(folder.resolve("board.yaml"), "watchdog: false");

        assertThat(run(elf, "--for", "2.5s")).isZero();
        assertThat(printed()).isEqualTo("boot boot boot ");
        assertThat(stderr.toString()).contains("2 resets");
        assertThat(run(elf, "--for", "2.5s", "--board", board)).isZero();
        assertThat(printed()).isEqualTo("boot ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --for    | 10                | needs a unit
            --uart   | 6                 | UART0 to UART5
            --uart   | x                 | --uart
            --engine | fast              | interpreter
            --board  | absent.yaml       | No such file
            --result | absent/result.json| No such file
            --result | ''                | name is empty
            --result | pom.xml/result.json | Not a directory
            --result | .                 | Is a directory
            --stric  | --for=1s          | --strict
            """)
    void aBadOptionIsRefusedBeforeTheRun(String option, String value, String cause) {
        assertRefused(run(HELLO, option, value), cause);
    }

    @Test
    void aBadFileIsRefusedAndAnEarlierResultIsKept() throws IOException {
        Files.writeString(result(), "earlier");
        Path source = HELLO.resolveSibling("main.c");
        Path board = Files.writeString(folder.resolve("board.yaml"), "\nsuply: 5V");

        assertRefused(run(source, "--result", result()), source + ": This appears to be C source");
        assertRefused(run(folder, "--result", result()), "Cannot read " + folder);
        assertRefused(run(HELLO, "--board", board, "--result", result()), board + ": Line 2");
        assertRefused(run(), "FIRMWARE");
        assertThat(result()).hasContent("earlier");
    }

    @Test
    void theResultNeverReplacesAnInputOrALink() throws IOException {
        Path elf = Files.copy(HELLO, folder.resolve("hello.elf"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), Files.createFile(result()));

        assertRefused(run(elf, "--result", folder.resolve("./hello.elf")), "an input");
        assertThat(run(elf, "--result", link)).isZero();
        assertThat(link).isSymbolicLink();
        assertThat(json().has("cycles")).isTrue();
    }

    @Test
    void aReaderThatLeavesEndsTheRun() throws IOException {
        Pipe pipe = Pipe.open();
        pipe.source().close();

        assertThat(runHelloInto(Channels.newOutputStream(pipe.sink()))).isEqualTo(141);
        assertThat(stderr.toString()).contains("Interrupted");
    }

    @Test
    void outputThatCannotBeWrittenIsAnError() throws IOException {
        OutputStream full = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException("No space left on device");
            }
        };

        assertThat(runHelloInto(full)).isEqualTo(2);
        assertThat(stderr.toString()).contains("No space");
    }

    private int runHelloInto(OutputStream stdout) throws IOException {
        try (stdout) {
            return Main.execute(stdout, new PrintWriter(stderr, true), Map.of(), "run", HELLO.toString());
        }
    }

    @Test
    void anExportCarriesTheEepromIntoTheNextRun() throws Exception {
        Path elf = program("int main(void) { return exit_with(*(volatile uint8_t *)0x0FFF0001); }");
        Path board = Files.writeString(folder.resolve("board.yaml"), "memory: [{area: eeprom, bytes: 00 2A}]");
        Path state = folder.resolve("state.hex");
        run(elf, "--board", board, "--export", state, "--export-part", "eeprom");
        String exported = Files.readString(state);

        run(elf, "--preload", state, "--export", state, "--export-part", "EEPROM", "--result", result());

        assertThat(json().get("exitCode").asInt()).isEqualTo(42);
        assertThat(state).hasContent(exported);
        assertThat(exported).startsWith(":020000040FFFEC\n:20000000002A00").hasLineCount(6 * 1024 / 32 + 2);
    }

    @Test
    void anExportOrPreloadThatCannotWorkIsRefusedBeforeTheRun() {
        assertRefused(run(HELLO, "--preload", HELLO), "not Intel HEX");
        assertRefused(run(HELLO, "--preload", folder.resolve("missing.hex")), "No such file");
        assertRefused(run(HELLO, "--export", HELLO), "an input of this run");
        assertRefused(run(HELLO, "--export", result(), "--result", result()), "cannot both write");
        assertRefused(run(HELLO, "--export-part", "otp"), "needs --export");
    }

    @Test
    void theResultHasTheDevicesAsTheRunLeftThem() throws Exception {
        Path board = Files.writeString(folder.resolve("board.yaml"), "devices: [{type: led, name: status, pin: PC0}]");

        run(
                program("int main(void) { pin_output(GPIOC, 0, 1); return exit_with(0); }"),
                "--board",
                board,
                "--result",
                result());

        assertThat(json().at("/devices/status").toString())
                .isEqualTo("{\"on\":true,\"brightness\":1.0,\"color\":\"red\"}");
        assertThat(json().at("/devices/lcd-driver/matrix")).hasSize(8);
    }

    private Path program(String source) throws Exception {
        return Toolchain.build(folder, "test", PRELUDE + source + "\n");
    }
}
