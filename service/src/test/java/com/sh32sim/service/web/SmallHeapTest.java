package com.sh32sim.service.web;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sh32sim.service.Answer;
import com.sh32sim.service.ServiceProcess;
import com.sh32sim.service.TestFirmware;
import java.io.IOException;
import java.net.Socket;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.json.JsonMapper;

/** A service with a heap of 256 MiB takes what is within the limits, and refuses the rest in words. */
class SmallHeapTest {
    private static ServiceProcess service;

    @BeforeAll
    static void start(@TempDir Path dataDir) {
        service = new ServiceProcess(Map.of("JDK_JAVA_OPTIONS", "-Xmx256m"), "--sh32sim.data-dir=" + dataDir);
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    @AfterEach
    void nothingWentWrongOnTheWay() {
        assertThat(service.log()).doesNotContain("OutOf", "ERROR");
    }

    @Test
    void severalOfTheLargestUploadsAtOnceAreAllStored() {
        List<Answer> answers = atOnce(4, index -> {
            byte[] hello = TestFirmware.example("hello");
            byte[] file = new byte[19 << 20];
            new Random(index).nextBytes(file);
            System.arraycopy(hello, 0, file, 0, hello.length);
            return index % 2 == 0 ? service.send("POST", "/api/v1/firmware", file) : asForm(file);
        });

        for (Answer answer : answers) {
            String instance = service.instanceOf(answer.string("id"));
            service.post(instance + "/run", "{'for': '100ms'}");
            assertThat(service.get(instance + "/uart/0").text()).isEqualTo("Hello, world!\n");
            service.delete(instance);
        }
    }

    @Test
    void aWholeFlashCanBePreloaded() {
        StringBuilder hex = new StringBuilder();
        for (int address = 0; address < 256 << 10; address += 16) {
            int page = address >> 16;
            hex.append(address % 0x1_0000 != 0 ? "" : ":0200000400%02X%02X\r\n".formatted(page, 0xFA - page));
            int checksum = -(16 + (address >> 8) + address + 16 * 0x5A) & 0xFF;
            hex.append(":10%04X00%s%02X\r\n".formatted(address & 0xFFFF, "5A".repeat(16), checksum));
        }

        String instance = post("instances", "preload", hex + ":00000001FF").header("Location");

        assertThat(service.get(instance + "/memory?address=0x3FFFC&length=4").text())
                .containsIgnoringCase("5a5a5a5a");
        service.delete(instance);
    }

    @Test
    void bombsAtOnceAreEachRefused() {
        String values = "steps: [" + "0,".repeat(1_500_000) + "]";
        String nested = "steps: " + "[".repeat(1_000_000);
        byte[] tokens = ("[" + "{},".repeat(3_000_000) + "{}]").getBytes(UTF_8);

        atOnce(3, index -> post("runs", "scenario", values))
                .forEach(answer -> answer.isRefused(400, "bad-scenario", "more than 500000 keys and values"));
        post("runs", "scenario", nested).isRefused(400, "bad-scenario", "too deeply nested");
        service.send("POST", "/api/v1/runs", tokens).isRefused(400, "bad-request", "exceeds the maximum");
    }

    @Test
    void aBodyThatTheHeapCannotHoldIsRefusedUnread() throws IOException {
        assertThat(RawHttp.exchange(service, uploadOf(64 << 20) + "x")).contains(" 413 ", "Give Java more with -Xmx");
    }

    @Test
    void anUploadGoesByOneThatIsStillComing() throws IOException {
        byte[] file = Arrays.copyOf(TestFirmware.example("hello"), 1 << 20);
        try (Socket slow = service.sendRaw(uploadOf(file.length))) {
            slow.getOutputStream().write(file, 0, file.length - 1);

            String id = service.upload(file);

            slow.getOutputStream().write(0);
            assertThat(RawHttp.response(slow)).contains(" 201 ", id);
        }
    }

    private static String uploadOf(int length) {
        return "POST /api/v1/firmware HTTP/1.1\nHost: localhost\nContent-Length: " + length + "\n\n";
    }

    private static Answer post(String route, String key, String text) {
        return service.send(
                "POST",
                "/api/v1/" + route,
                JsonMapper.shared().writeValueAsBytes(Map.of("firmwareId", "hello", key, text)));
    }

    private static Answer asForm(byte[] file) {
        String form = "--edge\r\nContent-Disposition: form-data; name=\"f\"; filename=\"a b.elf\"\r\n\r\n"
                + new String(file, ISO_8859_1) + "\r\n--edge--\r\n";
        return service.send(
                "POST",
                "/api/v1/firmware",
                form.getBytes(ISO_8859_1),
                "Content-Type",
                "multipart/form-data; boundary=edge");
    }

    private static List<Answer> atOnce(int count, IntFunction<Answer> request) {
        return IntStream.range(0, count)
                .mapToObj(index ->
                        CompletableFuture.supplyAsync(() -> request.apply(index), task -> new Thread(task).start()))
                .toList()
                .stream()
                .map(CompletableFuture::join)
                .toList();
    }
}
