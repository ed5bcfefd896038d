package com.sh32sim.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenarioCommandTest extends CommandTest {
    private Path good;
    private Path bad;

    @BeforeEach
    void writeScenarios() throws IOException {
        good = Files.writeString(
                folder.resolve("a good.yaml"), "name: 问候\r\nsteps: [wait-serial: \"!\\n\"]\r\n", UTF_16);
        bad = Files.writeString(folder.resolve("bad.YML"), "steps:\n  - wait-serial: {text: Bye, timeout: 1s}");
    }

    @Test
    void aNameInALegacyCodePageIsPointedOut() throws IOException {
        Files.writeString(bad, "name: 测试\nsteps: [wait-serial: Hello]", Charset.forName("GBK"));

        assertThat(run(HELLO, "--scenario", bad)).isZero();
        assertThat(stderr.toString()).contains("has a name that is not in UTF-8");
    }

    @Test
    void scenariosAreRepeatedListedOrFoundInAFolder() throws IOException {
        Files.writeString(folder.resolve("board.yaml"), "watchdog: false");
        Files.createDirectory(folder.resolve("old.yaml"));
        Object[][] calls = {
            {HELLO, "--scenario", good, "--scenario", bad, "--result", result()},
            {HELLO, "--scenario", good, bad, "--result", result()},
            {HELLO, "--scenario", good + "," + bad, "--result", result()},
            {"--result", result(), "--scenario", good, bad, HELLO},
            {"--scenario", folder, HELLO, "--result", result()}
        };
        for (Object[] call : calls) {
            assertThat(run(call)).isEqualTo(1);
            assertThat(printed()).isEqualTo("Hello, world!\n".repeat(2));
            assertThat(stderr.toString()).contains("PASSED 问候", bad + ":2: Step 1", "expected", "Bye", "1 of 2");
            assertThat(json().at("/scenarios/0/passed").asBoolean()).isTrue();
            assertThat(json().at("/scenarios/1/failure/line").asInt()).isEqualTo(2);
        }
    }

    @Test
    void genhtmlFindsTheSourcesOfFirmwareThatWasBuiltElsewhere() throws Exception {
        Path elf = Toolchain.build(folder, "app", """
                #include <stdio.h>
                #include "board.h"
                volatile int fast;
                int main(void) {
                    clock_init();
                    console_init();
                    if (fast) {
                        led_init();
                    }
                    printf("%d!\\n", fast);
                    idle_forever();
                }
                """);
        Path lcov = folder.resolve("coverage.info");

        assertThat(run(elf, "--scenario", good, "--lcov", lcov)).isZero();

        assertThat(Files.readString(lcov))
                .containsSubsequence("SF:" + elf.resolveSibling("main.c"), "DA:8,0", "DA:10,1", "end_of");
        assertThat(Toolchain.run(
                        "genhtml", lcov.toString(), "-o", folder.resolve("html").toString()))
                .contains("lines......", "functions..")
                .doesNotContain("WARNING");
        assertThat(folder.resolve("html/examples/app/main.c.gcov.html"))
                .content()
                .containsPattern("lineNoCov.* 0 : +led_init");
    }

    @Test
    void coverageOfSourcesThatAreMissingIsKept() throws IOException {
        Path lcov = folder.resolve("coverage.info");

        assertThat(run(Files.copy(HELLO, folder.resolve("app.elf")), "--lcov", lcov))
                .isZero();

        assertThat(lcov).content().contains("SF:firmware/examples/hello/main.c\n");
        assertThat(stderr.toString()).contains("sources that are not here");
    }

    @ParameterizedTest
    @CsvSource({
        "--vcd-pins, PZ9, no pin 'PZ9'",
        "--vcd-timescale, 3us, 100ns",
        "--scenario, absent.yaml, No such file",
        "--scenario, src, has no scenario"
    })
    void aBadOptionIsRefusedBeforeTheRun(String option, String value, String cause) {
        assertRefused(run(HELLO, "--vcd", folder.resolve("trace.vcd"), option, value), cause);
    }

    @Test
    void aBadScenarioOrAReportThatWouldReplaceOneIsRefused() throws IOException {
        Files.writeString(bad, "steps:\n  - wait-seriel: x");

        assertRefused(run(HELLO, "--scenario", good, bad), bad + ": Line 2");
        assertRefused(run(HELLO, "--scenario", good, "--junit", good), "an input");
        assertRefused(run(HELLO, "--junit", result(), "--vcd", result()), "cannot both write");
        assertRefused(run(HELLO, "--vcd-pins", "PA0"), "needs --vcd");
    }
}
