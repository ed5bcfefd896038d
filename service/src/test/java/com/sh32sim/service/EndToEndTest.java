package com.sh32sim.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** The product's main job, on firmware that GCC has just built. */
class EndToEndTest extends ServiceTest {
    private static final long TICK_NS = 10_000_000;

    @Test
    void aTerminalTypesIntoRealTimeFirmwareAndGetsTheAnswer() {
        String instance = service.instanceOf(service.upload(TestFirmware.built("shout")), "realtime");
        try (StreamClient terminal = service.open(instance + "/uart/0/stream")) {
            terminal.sendText("hello, ");
            terminal.sendBytes("chip".getBytes(StandardCharsets.UTF_8));
            terminal.awaitText("HELLO, CHIP");
        }
        assertThat(service.get(instance + "/uart/0").text()).isEqualTo("HELLO, CHIP");
        assertThat(service.get(instance + "/memory?address=answered").string("hex"))
                .isEqualTo("0b000000");

        JsonNode uart = service.get(instance + "/peripherals/uart0").json();
        assertThat(uart.at("/registers/CR/fields/SBRTEN").asInt()).isEqualTo(1);
        assertThat(uart.at("/meaning/baudRate").asDouble()).isCloseTo(115_200, withinPercentage(1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"translator", "interpreter"})
    void edgesAndCyclesComeAtTheTimesThatTheClocksDictate(String engine) throws InterruptedException {
        String firmware = service.upload(TestFirmware.built("shout"));
        String instance = service.post(
                        "/api/v1/instances", "{'firmwareId': '" + firmware + "', 'engine': '" + engine + "'}")
                .header("Location");
        long cyclesBefore = service.post(instance + "/run", "{'for': '100ms'}").number("cycles");

        try (StreamClient stream = service.open(instance + "/stream")) {
            service.post(instance + "/run", "{'for': '1s'}");
            List<JsonNode> edges = StreamClient.ofType("pin", stream.eventsUntilStopped());

            assertThat(edges)
                    .hasSize(100)
                    .allMatch(edge -> edge.get("pin").asString().equals("PC0"));
            for (int index = 1; index < edges.size(); index++) {
                JsonNode before = edges.get(index - 1);
                JsonNode edge = edges.get(index);
                assertThat(edge.get("timeNs").asLong() - before.get("timeNs").asLong())
                        .isEqualTo(TICK_NS);
                assertThat(edge.get("level").asInt())
                        .isEqualTo(1 - before.get("level").asInt());
            }
        }
        Answer counters = service.get(instance + "/cycles");
        assertThat(counters.number("timeNs")).isEqualTo(1_100_000_000);
        assertThat(counters.number("cycles") - cyclesBefore).isEqualTo(72_000_000);
        assertThat(counters.number("sleepCycles")).isBetween(71_000_000L, counters.number("cycles"));
        assertThat(counters.json().at("/clocks/hclk").asLong()).isEqualTo(72_000_000);
    }
}
