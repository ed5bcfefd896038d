package com.sh32sim.service.storage;

import static com.sh32sim.service.RunningService.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sh32sim.service.Answer;
import com.sh32sim.service.ServiceProcess;
import java.io.IOException;
import java.net.Socket;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A tenant that is at work when the disk has no room for even the smallest write. */
class FullDiskTest {
    private static final String ADMIN = "the-administrator-of-a-full-disk";
    private static final String ONLY_THE_HEADERS = "8192";
    private static final int ATTEMPTS = 100;

    private final ExecutorService clients = Executors.newFixedThreadPool(8);

    @AfterEach
    void stop() {
        clients.shutdown();
    }

    @Test
    void theTenantReadsOnAndWorksAgainAfterwards(@TempDir Path dataDir) throws Exception {
        try (ServiceProcess service =
                new ServiceProcess("--sh32sim.data-dir=" + dataDir, "--sh32sim.admin-token=" + ADMIN)) {
            String tenant =
                    call(service, ADMIN, "POST", "/tenants", "{'name': 'T'}").string("id");
            String key = call(service, ADMIN, "POST", "/tenants/" + tenant + "/keys", "")
                    .string("token");
            String instance = "/instances/" + create(service, key).string("id");
            hangUpDuringAnUpload(service, key);

            setFileSizeLimit(service, ONLY_THE_HEADERS);
            List<CompletableFuture<Integer>> attempts = Stream.generate(() -> CompletableFuture.supplyAsync(
                            () -> create(service, key).status(), clients))
                    .limit(ATTEMPTS)
                    .toList();
            assertThat(attempts).map(CompletableFuture::join).contains(507).isSubsetOf(503, 507);
            // By then no answer from before the failure is still cached.
            Thread.sleep(2_500);
            eventually().until(() -> call(service, key, "GET", instance, "").status() == 200);

            setFileSizeLimit(service, "unlimited");
            eventually().until(() -> create(service, key).status() == 201);
            assertThat(call(service, key, "GET", instance, "").string("state")).isEqualTo("running");
            assertThat(service.log()).doesNotContain("Exception").doesNotContain("\tat ");
        }
    }

    private static void hangUpDuringAnUpload(ServiceProcess service, String key) throws IOException {
        try (Socket socket = service.sendRaw("POST /api/v1/firmware HTTP/1.1\nHost: localhost\nAuthorization: Bearer "
                + key + "\nExpect: 100-continue\nContent-Length: 100\n\n")) {
            assertThat(socket.getInputStream().readNBytes(12)).asString(UTF_8).isEqualTo("HTTP/1.1 100");
            socket.setSoLinger(true, 0);
        }
    }

    private static Answer create(ServiceProcess service, String key) {
        return call(service, key, "POST", "/instances", "{'firmwareId': 'timer', 'speed': 'realtime'}");
    }

    private static Answer call(ServiceProcess service, String key, String method, String path, String json) {
        byte[] body = json.replace('\'', '"').getBytes(UTF_8);
        return service.send(method, "/api/v1" + path, body, "Authorization", "Bearer " + key);
    }

    private static void setFileSizeLimit(ServiceProcess service, String bytes) throws Exception {
        Process prlimit = new ProcessBuilder("prlimit", "--pid=" + service.pid(), "--fsize=" + bytes + ":").start();
        assertThat(prlimit.waitFor()).isZero();
    }
}
