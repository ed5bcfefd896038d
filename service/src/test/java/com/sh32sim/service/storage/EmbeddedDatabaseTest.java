package com.sh32sim.service.storage;

import static com.sh32sim.service.RunningService.eventually;
import static com.sh32sim.service.run.TestRuns.ENDLESS;
import static com.sh32sim.service.run.TestRuns.ended;
import static com.sh32sim.service.run.TestRuns.queue;
import static com.sh32sim.service.run.TestRuns.started;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sh32sim.service.RunningService;
import com.sh32sim.service.ServiceProcess;
import com.sh32sim.service.TestFirmware;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** What befalls a real process with a data directory. */
class EmbeddedDatabaseTest {
    private static final String FIRMWARE = "/api/v1/firmware";
    private static final byte[] HELLO = TestFirmware.example("hello");

    @TempDir
    static Path dataDir;

    private static ServiceProcess service;

    @BeforeAll
    static void start() {
        service = new ServiceProcess("--sh32sim.data-dir=" + dataDir, "--sh32sim.runs.heartbeat=1h");
    }

    @AfterAll
    static void stop() {
        service.kill();
    }

    @Test
    void whatWasAcknowledgedSurvivesAKill() {
        String finished = queue(service, "'firmwareId': 'hello', 'for': '100ms'");
        JsonNode result = ended(service, finished).json();
        String interrupted = started(service, queue(service, ENDLESS));
        List<String> uploads = IntStream.range(0, 10)
                .mapToObj(padding -> service.upload(Arrays.copyOf(HELLO, HELLO.length + padding)))
                .toList();

        service.kill();
        start();

        assertThat(service.get(FIRMWARE).json().findValuesAsString("id")).containsAll(uploads);
        assertThat(service.get(finished).json()).isEqualTo(result);
        assertThat(service.get(finished + "/output").text()).isEqualTo("Hello, world!\n");
        eventually().until(() -> service.get(interrupted).number("attempts") == 2);
        service.post(interrupted + "/cancel", "");
        assertThat(ended(service, interrupted).string("state")).isEqualTo("cancelled");
    }

    @Test
    void aFullDiskIsSaidAndOutlived() throws Exception {
        String before = service.upload(HELLO);
        int large = 2 << 20;

        // The limit holds for each file, and must let a body pass through the temporary folder.
        limitFileSize(String.valueOf(Files.size(dataDir.resolve("sh32sim.mv.db")) + 2L * large));
        try {
            IntStream.range(0, 20)
                    .mapToObj(padding -> service.send("POST", FIRMWARE, Arrays.copyOf(HELLO, large + padding)))
                    .filter(answer -> answer.status() != 201)
                    .findFirst()
                    .orElseThrow()
                    .isRefused(507, "storage-full", "disk is full");
            eventually().until(() -> service.get(FIRMWARE + "/" + before).status() == 200);
        } finally {
            limitFileSize("unlimited");
        }

        String after = service.upload(Arrays.copyOf(HELLO, 4 * large));
        String run = queue(service, "'firmwareId': '" + after + "', 'for': '100ms'");
        assertThat(ended(service, run).string("state")).isEqualTo("passed");
        assertThat(service.log()).contains("works again").doesNotContain("\tat ");
    }

    @Test
    void aSecondServiceCannotHaveTheSameDirectory() {
        service.port();

        assertThatThrownBy(() -> new RunningService("--sh32sim.data-dir=" + dataDir).close())
                .rootCause()
                .hasMessageEndingWith("another sh32sim has it open.");
    }

    /** Writes past the limit fail, as they do on a full disk. */
    private static void limitFileSize(String bytes) throws IOException, InterruptedException {
        Process prlimit = new ProcessBuilder("prlimit", "--pid=" + service.pid(), "--fsize=" + bytes + ":").start();
        assertThat(prlimit.waitFor()).isZero();
    }
}
