package com.sh32sim.service.instance;

import static org.assertj.core.api.Assertions.assertThat;

import com.sh32sim.service.Answer;
import com.sh32sim.service.RunningService;
import com.sh32sim.service.ServiceTest;
import com.sh32sim.service.StreamClient;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Devices, conditions, signals and non-volatile memory, over REST and on the stream. */
class BoardRoutesTest extends ServiceTest {
    private static final String BOARD = "{'devices': [{'type': 'led', 'pin': 'PC0'}, {'type': 'button', 'pin': 'PA1'},"
            + " {'type': 'at24c02', 'bus': 'TWI0'}]}";

    private String instanceWith(String firmware, String key, String value) {
        return service.post("/api/v1/instances", "{'firmwareId': '" + firmware + "', '" + key + "': " + value + "}")
                .header("Location");
    }

    private Answer patch(String path, String json) {
        return service.send("PATCH", path, json.replace('\'', '"').getBytes(StandardCharsets.UTF_8));
    }

    private List<String> eventTypes(String instance, String query) {
        return service.get(instance + "/events?" + query)
                .json()
                .valueStream()
                .map(event -> event.get("type").asString())
                .toList();
    }

    @Test
    void anLedFollowsItsPinAsStateAndAsEvents() {
        String instance = instanceWith("blink", "board", BOARD);
        service.post(instance + "/run", "{'for': '150ms'}");

        assertThat(service.get(instance + "/devices").json().findValuesAsString("name"))
                .containsExactly("led", "button", "at24c02", "lcd-driver", "led-driver");
        assertThat(service.get(instance + "/devices/led").json().at("/state/on").asBoolean())
                .isTrue();
        JsonNode events = service.get(instance + "/events?types=pin,device&pins=PC0&devices=led")
                .json();
        JsonNode lit = StreamClient.ofType("device", events).get(0);
        assertThat(lit.at("/state/brightness").asDouble()).isEqualTo(1);
        assertThat(lit.get("timeNs"))
                .isEqualTo(StreamClient.ofType("pin", events).get(1).get("timeNs"));
        assertThat(eventTypes(instance, "types=device&devices=button")).isEmpty();
    }

    @Test
    void aControlIsRecordedWithItsTimeAheadOfItsEffects() {
        String instance = instanceWith("blink", "board", BOARD);
        service.post(instance + "/run", "{'for': '3ms'}");

        assertThat(patch(instance + "/devices/button", "{'pressed': true}")
                        .json()
                        .at("/state/pressed")
                        .asBoolean())
                .isTrue();

        assertThat(service.get(instance + "/pins/PA1").number("level")).isZero();
        String query = "types=device-input,pin,device&pins=PA1";
        assertThat(eventTypes(instance, query)).containsExactly("device-input", "pin", "device");
        assertThat(service.get(instance + "/events?" + query).json().findValuesAsString("timeNs"))
                .containsOnly("3000000");
    }

    @Test
    void aRefusedChangeLeavesNoTrace() {
        String instance = instanceWith("blink", "board", BOARD);
        String before = service.get(instance + "/devices").text()
                + service.get(instance + "/conditions").text();

        patch(instance + "/devices/knob", "{'position': 1}").isRefused(404, "not-found", "led, button");
        patch(instance + "/devices/button", "{'presed': true}").isRefused(400, "bad-request", "It has pressed");
        patch(instance + "/devices/button", "{'pressed': null}").isRefused(400, "bad-request", "not null");
        patch(instance + "/devices/button", "{}").isRefused(400, "bad-request", "nothing to change");
        patch(instance + "/devices/at24c02", "{'writeProtect': true, 'contents': 'xyz'}")
                .isRefused(400, "bad-request", "contents: ");
        patch(instance + "/conditions", "{'temperature': 30, 'supply': 12}")
                .isRefused(400, "bad-request", "supply: The supply must be between");
        patch(instance + "/conditions", "{'vdd': 3}").isRefused(400, "bad-request", "supply, temperature");
        service.get(instance + "/non-volatile/sram").isRefused(400, "bad-request", "eeprom");

        assertThat(service.get(instance + "/devices").text()
                        + service.get(instance + "/conditions").text())
                .isEqualTo(before);
        assertThat(eventTypes(instance, "types=device-input,conditions-input,device"))
                .isEmpty();
    }

    @Test
    void theFirmwareStartsAgainAfterTheSupplyHasFailedAndAfterAPowerCycle() {
        String instance = service.instanceOf("hello");
        service.post(instance + "/run", "{'for': '50ms'}");

        assertThat(patch(instance + "/conditions", "{'supply': '1.2V', 'temperature': -5.5}")
                        .text())
                .isEqualTo("{\"supply\":1.2,\"temperature\":-5.5,\"hse\":8000000,\"lse\":32768}");
        assertThat(service.post(instance + "/run", "{'for': '50ms'}").string("core"))
                .isEqualTo("in-reset");
        service.put(instance + "/pins/PA1", "{'volts': 2}").isRefused(400, "bad-request", "supply of 1.2");
        patch(instance + "/conditions", "{'supply': 5}");
        service.post(instance + "/run", "{'for': '100ms'}");
        service.post(instance + "/power-cycle", "");
        service.post(instance + "/run", "{'for': '100ms'}");

        assertThat(service.get(instance + "/uart/0").text()).isEqualTo("Hello, world!\n".repeat(3));
        assertThat(eventTypes(instance, "types=conditions-input,power-cycle,reset"))
                .containsSubsequence("conditions-input", "conditions-input", "power-cycle")
                .endsWith("power-cycle", "reset");
    }

    @Test
    void theStreamTakesTheSameInputs() throws InterruptedException {
        String instance = instanceWith("echo", "board", BOARD);
        try (StreamClient stream = service.open(instance + "/stream")) {
            stream.send("[{'type': 'device', 'device': 'button', 'controls': {'pressed': true}},"
                    + " {'type': 'conditions', 'hse': 'none'}, {'type': 'power-cycle'},"
                    + " {'type': 'uart', 'text': 'x', 'frame': 'break'}]");

            assertThat(stream.next("device").at("/state/pressed").asBoolean()).isTrue();
            assertThat(stream.next("conditions-input").get("hse").asLong()).isZero();
            assertThat(stream.next("reset").get("cause").asString()).isEqualTo("power-on");
            assertThat(stream.next("uart-input").get("frame").asString()).isEqualTo("break");
        }
    }

    @Test
    void aSignalWorksWhereverAPinDoesAndIsRecordedWhileAStreamNamesIt() throws InterruptedException {
        String instance = service.instanceOf("hello");
        String signal = instance + "/pins/uart0_txd";
        assertThat(service.get(instance + "/signals").json().findValuesAsString("pin"))
                .contains("PWM1A", "AN23");
        assertThat(service.put(instance + "/pins/AN3", "{'volts': 4}").number("level"))
                .isEqualTo(1);

        assertThat(service.post(instance + "/run", "{'until': {'pin': 'UART0_TXD', 'level': 0}}")
                        .string("stopReason"))
                .isEqualTo("condition");
        assertThat(service.get(signal).number("level")).isZero();
        assertThat(eventTypes(instance, "types=pin&pins=UART0_TXD")).isEmpty();

        try (StreamClient stream = service.open(instance + "/stream?pins=UART0_TXD")) {
            stream.send("{'type': 'run', 'for': '1ms'}");
            assertThat(stream.next("pin").get("pin").asString()).isEqualTo("UART0_TXD");
        }
        RunningService.eventually()
                .until(() -> service.get(signal).json().get("muted").asBoolean());
    }

    @Test
    void anExportPreloadsAnotherInstance() {
        String first = instanceWith("hello", "board", "{'memory': [{'area': 'eeprom', 'offset': 2, 'bytes': 'CAFE'}]}");
        String hex = service.get(first + "/non-volatile/changes").text();

        String second = instanceWith("echo", "preload", "'" + hex.replace("\n", "\\n") + "'");

        assertThat(service.get(second + "/memory?address=0x0FFF0000").string("hex"))
                .isEqualTo("0000cafe");
        service.post("/api/v1/instances", "{'firmwareId': 'echo', 'preload': 'state.hex'}")
                .isRefused(400, "bad-request", "preload: This is not Intel HEX");
    }

    @Test
    void anExampleHasItsOwnBoardUnlessAnotherIsGiven() {
        assertThat(service.get(service.instanceOf("adc-sequence") + "/devices").json())
                .hasSizeGreaterThan(2);
        assertThat(service.get(instanceWith("adc-sequence", "board", "{}") + "/devices")
                        .json())
                .hasSize(2);
    }
}
