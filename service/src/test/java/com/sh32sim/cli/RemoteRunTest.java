package com.sh32sim.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sh32sim.engine.report.Report;
import com.sh32sim.service.RunningService;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code run --server} cannot be told from a local run. */
class RemoteRunTest {
    private static final Path EXAMPLES = Path.of(System.getProperty("project.root"), "firmware", "examples");

    /** @param screen standard output and error together, as a terminal has them */
    private record Seen(int status, String screen, Map<Report, String> files) {}

    private final RunningService service = RunningService.shared();
    private final String url = "http://127.0.0.1:" + service.port();

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            hello    | 0 | --for=20ms --engine=interpreter --vcd-pins=pb6,PC0 --vcd-timescale=1us
            fault    | 3 | --uart=1
            watchdog | 1 | --for=3s --strict --export-part=changes
            """)
    void aPlainRunIsTheSame(String example, int status, String options) throws IOException {
        assertSame(status, example, options.split(" "));
    }

    @Test
    void soAreScenariosOnABoard() throws IOException {
        Path failing = Files.writeString(
                folder.resolve("失败.yaml"), "\n\nsteps: [wait-serial: {text: é, timeout: 1s}]", UTF_16);
        Path eeprom = Files.writeString(
                folder.resolve("state.txt"), ":020000040FFFEC\r\n:010000002AD5\r\n:00000001FF\r\n", UTF_16);
        Path example = EXAMPLES.resolve("twi-eeprom");

        assertSame(
                1,
                "twi-eeprom",
                "--scenario=" + failing,
                "--scenario=" + example,
                "--preload=" + eeprom,
                "--board=" + example.resolve("board.yaml"));
    }

    @Test
    void aSignalCancelsTheRunAndStillGivesItsReports() throws Exception {
        Path result = folder.resolve("result.json");
        try (Child client =
                Child.sh32sim(folder, "run", elf("hello"), "--for=900d", "--result", result, "--server", url)) {
            RunningService.eventually().until(() -> client.printed().contains("Hello"));
            client.process().destroy();

            assertThat(client.finish(143)).contains("Interrupted after");
        }
        assertThat(result).content().contains("\"interrupted\"");
        assertThat(service.get("/api/v1/runs?state=cancelled").text()).contains("hello.elf");
    }

    private void assertSame(int status, String example, String... options) throws IOException {
        List<String> arguments = new ArrayList<>(List.of("run", elf(example)));
        arguments.addAll(List.of(options));
        for (Report report : Report.values()) {
            arguments.add("--" + report.id() + "=" + folder.resolve(report.fileName()));
        }
        Seen local = run(arguments);
        arguments.add("--server=" + url);
        Seen remote = run(arguments);

        assertThat(local.status).as(local.screen).isEqualTo(status);
        assertThat(remote).usingRecursiveComparison().isEqualTo(local);
    }

    private Seen run(List<String> arguments) throws IOException {
        ByteArrayOutputStream screen = new ByteArrayOutputStream();
        int status =
                Main.execute(screen, new PrintWriter(screen, true, UTF_8), Map.of(), arguments.toArray(String[]::new));
        Map<Report, String> files = new EnumMap<>(Report.class);
        for (Report report : Report.values()) {
            Path file = folder.resolve(report.fileName());
            assertThat(file).as(screen.toString(UTF_8)).exists();
            files.put(report, Files.readString(file));
            Files.delete(file);
        }
        return new Seen(status, screen.toString(ISO_8859_1), files);
    }

    private static String elf(String example) {
        return EXAMPLES.resolve(example).resolve(example + ".elf").toString();
    }
}
