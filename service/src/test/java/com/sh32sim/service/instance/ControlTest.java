package com.sh32sim.service.instance;

import static com.sh32sim.service.RunningService.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.sh32sim.service.Answer;
import com.sh32sim.service.ServiceTest;
import com.sh32sim.service.StreamClient;
import java.io.IOException;
import java.net.Socket;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** Running, stepping, pausing and resetting. */
class ControlTest extends ServiceTest {
    private static final String ENDLESS = "{'for': '900d'}";

    @Test
    void anInstanceStartsPausedAndRunsForExactlyTheTimeAsked() {
        Answer created = service.post("/api/v1/instances", "{'firmwareId': 'timer'}");
        assertThat(created.string("state")).isEqualTo("paused");
        assertThat(created.number("timeNs")).isZero();
        String instance = created.header("Location");

        service.post(instance + "/run", "{'for': '250us'}");
        Answer stopped = service.post(instance + "/run", "{'for': '2.5s'}");

        assertThat(stopped.number("timeNs")).isEqualTo(2_500_250_000L);
        assertThat(stopped.string("stopReason")).isEqualTo("time");
        assertThat(stopped.string("state")).isEqualTo("paused");
        assertThat(service.get(instance).json()).isEqualTo(stopped.json());
        assertThat(service.get(instance + "/uart/0").text()).isEqualTo("1 s\n2 s\n");
    }

    @Test
    void aRunStopsOnTheLastByteOfItsText() {
        String instance = service.instanceOf("hello");

        assertThat(service.post(instance + "/run", "{'until': {'text': 'Hello'}}")
                        .string("stopReason"))
                .isEqualTo("condition");
        assertThat(service.get(instance + "/uart/0").text()).isEqualTo("Hello");
    }

    @Test
    void aConditionThatWasNotMetIsForgotten() {
        String instance = service.instanceOf("hello");

        assertThat(service.post(instance + "/run", "{'for': '1us', 'until': {'uart': 0, 'text': 'Hello'}}")
                        .string("stopReason"))
                .isEqualTo("time");
        service.post(instance + "/resume", "{'speed': 'max'}");
        eventually().until(() -> service.get(instance + "/uart/0").text(), "Hello, world!\n"::equals);
    }

    @Test
    void aRunStopsAtAPinsEdge() {
        String instance = service.instanceOf("blink");

        long stoppedAt = service.post(instance + "/run", "{'until': {'pin': 'pc0', 'level': 1}}")
                .number("timeNs");

        JsonNode edges = service.get(instance + "/events?types=pin&pins=PC0").json();
        JsonNode last = edges.get(edges.size() - 1);
        assertThat(last.get("level").asInt()).isEqualTo(1);
        // The run ends with the instruction that made the edge.
        assertThat(stoppedAt - last.get("timeNs").asLong()).isBetween(0L, 200L);
    }

    @Test
    void anAddressMayBeASymbolANumberOrHexText() {
        long main = service.get(service.instanceOf("hello") + "/memory?address=main")
                .number("address");

        for (String address : new String[] {"'main'", Long.toString(main), "'0x" + Long.toHexString(main) + "'"}) {
            String instance = service.instanceOf("hello");
            service.post(instance + "/run", "{'until': {'address': " + address + "}}");
            JsonNode cpu = service.get(instance + "/cpu").json();
            assertThat(cpu.at("/registers/pc").asLong()).isEqualTo(main);
            assertThat(cpu.get("symbol").asString()).startsWith("main");
        }
    }

    @Test
    void stepsCountInstructionsAcrossSlices() {
        String instance = instanceOfBuilt("spin");

        assertThat(service.post(instance + "/step", "").number("instructions")).isEqualTo(1);
        Answer stepped = service.post(instance + "/step", "{'instructions': 2000000}");

        assertThat(stepped.number("instructions")).isEqualTo(2_000_001);
        assertThat(stepped.string("stopReason")).isEqualTo("step");
    }

    @ParameterizedTest
    @CsvSource({"POST, /pause, paused", "POST, /resume, paused", "DELETE, '', deleted"})
    void aRunCanBeInterruptedButNotJoined(String method, String path, String state) {
        String instance = instanceOfBuilt("spin");
        CompletableFuture<Answer> run = service.postAsync(instance + "/run", ENDLESS);
        awaitState(instance, "running");

        service.post(instance + "/run", "{'for': '1ms'}").isRefused(409, "conflict", "already in progress");
        service.send(method, instance + path, new byte[0]).bytes();

        assertThat(run.join().string("stopReason")).isEqualTo("interrupted");
        assertThat(run.join().string("state")).isEqualTo(state);
    }

    @Test
    void aRunEndsWhenItsClientVanishes() throws IOException {
        String instance = instanceOfBuilt("spin");
        try (Socket client = service.sendRaw("POST " + instance + "/run HTTP/1.1\nHost: localhost\nContent-Length: "
                + ENDLESS.length() + "\n\n" + ENDLESS)) {
            awaitState(instance, "running");
            assertThat(client.getInputStream().available()).isZero();
        }
        awaitState(instance, "paused");
    }

    @ParameterizedTest
    @CsvSource({"realtime, 1", "0.25, 0.25", "50.0, 50", "max, 10000"})
    void virtualTimeNeverOutrunsItsSpeed(String speed, double factor) {
        long start = System.nanoTime();
        String instance = service.instanceOf("blink", speed);
        eventually().until(() -> service.get(instance).number("timeNs") > 20_000_000 * Math.min(factor, 1000));

        Answer paused = service.post(instance + "/pause", "");

        assertThat((double) paused.number("timeNs")).isLessThan(factor * (System.nanoTime() - start));
        assertThat(service.get(instance).number("timeNs")).isEqualTo(paused.number("timeNs"));
        assertThat(service.post(instance + "/resume", "").string("speed")).isEqualTo(speed);
    }

    @Test
    void aSpeedOutOfReachShowsAsLag() {
        String instance = instanceOfBuilt("spin");
        service.post(instance + "/resume", "{'speed': 9999}");

        eventually().until(() -> service.get(instance).number("lagNs") > 1_000_000_000);
        assertThat(service.post(instance + "/pause", "").number("lagNs")).isZero();
    }

    @Test
    void firmwareThatExitsStaysSoUntilAReset() {
        String instance = instanceOfBuilt("quit");
        service.post(instance + "/resume", "");
        awaitState(instance, "exited");
        assertThat(service.get(instance).number("exitCode")).isEqualTo(7);

        service.post(instance + "/reset", "");
        awaitState(instance, "exited");

        assertThat(StreamClient.textOf(
                        "semihosting", service.get(instance + "/events").json()))
                .isEqualTo("bye\nbye\n");
        assertThat(service.post(instance + "/run", "{'for': '1s'}").string("stopReason"))
                .isEqualTo("exit");
    }

    @Test
    void aLockupIsReportedWithItsCause() {
        String instance = service.instanceOf("fault");

        Answer stopped = service.post(instance + "/run", "{'for': '1s'}");

        assertThat(stopped.string("state")).isEqualTo("locked-up");
        assertThat(stopped.string("stopReason")).isEqualTo("lockup");
        JsonNode diagnostics = service.get(instance + "/diagnostics").json();
        assertThat(diagnostics.findValuesAsString("symbol")).anyMatch(symbol -> symbol.startsWith("read_sensor"));
        assertThat(service.get(instance + "/events?types=diagnostic").json().findValuesAsString("code"))
                .isEqualTo(diagnostics.findValuesAsString("code"));
    }
}
