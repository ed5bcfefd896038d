package com.sh32sim.service.stream;

import static com.sh32sim.service.RunningService.eventually;
import static com.sh32sim.service.StreamClient.ofType;
import static com.sh32sim.service.StreamClient.textOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sh32sim.service.ServiceTest;
import com.sh32sim.service.StreamClient;
import java.io.IOException;
import java.net.Socket;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class EventStreamTest extends ServiceTest {
    @Test
    void aLateClientReplaysFromWhereItSays() throws InterruptedException {
        String instance = service.instanceOf("blink");
        service.post(instance + "/run", "{'for': '1s'}");

        try (StreamClient all = service.open(instance + "/stream?since=0");
                StreamClient resumed = service.open(instance + "/stream?since=5");
                StreamClient live = service.open(instance + "/stream")) {
            List<JsonNode> history = all.eventsUntilStopped();
            assertThat(ofType("pin", history)).hasSizeGreaterThanOrEqualTo(9);
            assertThat(history)
                    .containsExactlyElementsOf(service.get(instance + "/events").json());
            assertThat(resumed.eventsUntilStopped()).isEqualTo(history.subList(5, history.size()));

            service.post(instance + "/step", "");
            assertThat(live.next("state").get("seq").asInt()).isEqualTo(history.size() + 1);
        }
    }

    @Test
    void inputsTakeEffectInOrderAndAreRecordedWithTheirTime() throws InterruptedException {
        String instance = service.instanceOf("echo");
        service.post(instance + "/run", "{'for': '50ms'}");

        try (StreamClient stream = service.open(instance + "/stream")) {
            stream.send("{'type': 'uart', 'uart': 0, 'text': 'é'}");
            stream.send("[{'type': 'uart', 'data': 'IQ=='}, {'type': 'pin', 'pin': 'pa1', 'volts': 4.5},"
                    + " {'type': 'run', 'until': {'text': '!'}}]");
            List<JsonNode> events = stream.eventsUntilStopped();

            assertThat(textOf("uart-input", events)).isEqualTo("é!");
            assertThat(textOf("uart", events)).isEqualTo("é!");
            JsonNode input = ofType("pin-input", events).get(0);
            assertThat(input.get("pin").asString()).isEqualTo("PA1");
            assertThat(input.get("volts").asDouble()).isEqualTo(4.5);
            assertThat(input.get("timeNs").asLong()).isEqualTo(50_000_000);
            assertThat(events).map(event -> event.get("timeNs").asLong()).isSorted();

            stream.send("{'type': 'reset'}");
            assertThat(stream.next("reset").get("cause").asString()).isEqualTo("pin");
        }
    }

    @Test
    void aRunGivesWayToAPauseAndToItsClientLeaving() throws InterruptedException {
        String instance = instanceOfBuilt("spin");
        try (StreamClient stream = service.open(instance + "/stream")) {
            stream.send("[{'type': 'run', 'for': '900d'}, {'type': 'pause'}, {'type': 'run', 'for': '900d'}]");

            assertThat(stream.next("state").get("state").asString()).isEqualTo("running");
            assertThat(stream.next("state").get("stopReason").asString()).isEqualTo("interrupted");
            assertThat(stream.next("state").get("state").asString()).isEqualTo("running");
        }
        awaitState(instance, "paused");
    }

    @Test
    void aBadInputIsAnsweredAndTheStreamGoesOn() throws InterruptedException {
        try (StreamClient stream = service.open(service.instanceOf("echo") + "/stream?types=state")) {
            for (String[] bad : new String[][] {
                {"hello", "JSON is malformed"},
                {"[7]", "must be a JSON object"},
                {"{\"type\": \"jump\"}", "no input type 'jump'"},
                {"{\"type\": \"uart\", \"data\": \"?\"}", "not base64"},
                {"{\"type\": \"run\"}", "needs 'for'"}
            }) {
                stream.sendText(bad[0]);
                assertThat(stream.next("error").at("/problem/detail").asString())
                        .contains(bad[1]);
            }
            stream.send("{'type': 'resume', 'speed': 2}");
            assertThat(stream.next("state").get("speed").asDouble()).isEqualTo(2);
        }
    }

    @Test
    void filtersNarrowByTypePinAndUart() throws InterruptedException {
        String instance = instanceOfBuilt("shout");
        service.post(instance + "/uart/0", "a");
        service.post(instance + "/uart/1", "b");
        service.put(instance + "/pins/PA1", "{'level': 1}");
        service.post(instance + "/run", "{'for': '100ms'}");

        try (StreamClient stream =
                service.open(instance + "/stream?since=0&types=pin,uart-input&types=state&pins=pc0&uarts=1")) {
            List<JsonNode> events = stream.eventsUntilStopped();

            assertThat(events).map(event -> event.get("type").asString()).containsOnly("pin", "uart-input", "state");
            assertThat(ofType("pin", events))
                    .map(event -> event.get("pin").asString())
                    .containsOnly("PC0");
            assertThat(textOf("uart-input", events)).isEqualTo("b");
        }
    }

    @Test
    void aFloodingPinIsMutedUnlessAClientNamesIt() throws InterruptedException {
        String instance = instanceOfBuilt("flood");
        service.post(instance + "/run", "{'until': {'pin': 'PC0', 'level': 1}}");
        service.post(instance + "/run", "{'for': '10ms'}");

        JsonNode events = service.get(instance + "/events?pins=PC0").json();
        assertThat(ofType("pin", events)).hasSizeBetween(2_500, 2_600);
        assertThat(ofType("pin-muted", events)).hasSize(1);
        assertThat(service.get(instance + "/pins/PC0").json().get("muted").asBoolean())
                .isTrue();

        try (StreamClient stream = service.open(instance + "/stream?pins=PC0")) {
            service.post(instance + "/run", "{'for': '10ms'}");
            List<JsonNode> insisted = stream.eventsUntilStopped();
            assertThat(ofType("pin", insisted)).hasSizeGreaterThan(5_000);
            assertThat(ofType("pin-muted", insisted)).isEmpty();
        }
    }

    @Test
    void aStalledClientIsToldExactlyWhatItMissed() throws InterruptedException {
        String instance = instanceOfBuilt("flood");
        service.post(instance + "/run", "{'until': {'text': 'A'}}");
        String gaps = "sh32sim_gaps_total{stream='events'}";
        double gapsBefore = service.metric(gaps);

        try (StreamClient stalled = service.openStalled(instance + "/stream?pins=PC0,PB6")) {
            // Some 30 MB of events, which no socket buffer holds.
            assertThat(service.post(instance + "/run", "{'for': '300ms'}").string("stopReason"))
                    .isEqualTo("time");
            List<JsonNode> events = stalled.startReading().eventsUntilStopped();

            assertThat(ofType("gap", events))
                    .isNotEmpty()
                    .allSatisfy(gap -> assertThat(gap.get("missed").asLong())
                            .isEqualTo(gap.get("toSeq").asLong()
                                    - gap.get("fromSeq").asLong()
                                    + 1));
            assertThat(service.metric(gaps) - gapsBefore)
                    .isEqualTo(ofType("gap", events).size());
            long expected = events.get(0)
                    .path("fromSeq")
                    .asLong(events.get(0).get("seq").asLong());
            for (JsonNode event : events) {
                assertThat(event.path("fromSeq").asLong(event.get("seq").asLong()))
                        .isEqualTo(expected);
                expected = event.get("seq").asLong() + 1;
            }
        }
    }

    @Test
    void deletionIsTheLastEventAndClosesTheStream() throws InterruptedException {
        String instance = service.instanceOf("blink");
        try (StreamClient stream = service.open(instance + "/stream")) {
            service.delete(instance);

            assertThat(stream.next("state").get("state").asString()).isEqualTo("deleted");
            assertThat(stream.awaitClose()).isEqualTo(1000);
        }
        eventually().until(() -> service.metric("sh32sim_streams") == 0);
    }

    @Test
    void anInstanceTakesOnlySoManyStreams() throws IOException {
        String path = service.instanceOf("blink") + "/stream";
        // A handshake that fails, here for want of a key, must not keep its place.
        try (Socket broken = service.sendRaw(
                "GET " + path + " HTTP/1.1\nHost: localhost\nConnection: Upgrade\nUpgrade: websocket\n\n")) {
            assertThat(broken.getInputStream().readNBytes(12)).asString().isEqualTo("HTTP/1.1 400");
        }
        eventually().until(() -> service.metric("sh32sim_streams") == 0);
        List<StreamClient> streams =
                Stream.generate(() -> service.open(path)).limit(64).toList();

        assertThatThrownBy(() -> service.open(path)).hasMessageContaining("WebSocketHandshakeException");
        assertThat(service.metric("sh32sim_refusals_total{reason='stream-limit'}"))
                .isEqualTo(1);

        streams.forEach(StreamClient::close);
        eventually().until(() -> service.metric("sh32sim_streams") == 0);
        service.open(path).close();
    }
}
