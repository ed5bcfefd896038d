package com.sh32sim.service.instance;

import static org.assertj.core.api.Assertions.assertThat;

import com.sh32sim.service.Answer;
import com.sh32sim.service.ServiceTest;
import com.sh32sim.service.web.Bodies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** UARTs, pins and snapshots over REST. */
class WiresTest extends ServiceTest {
    @Test
    void everyByteValueGoesInAndComesOutFromAnOffset() {
        String instance = service.instanceOf("echo");
        byte[] all = new byte[256];
        for (int value = 0; value < all.length; value++) {
            all[value] = (byte) value;
        }

        Answer queued = service.send(
                "POST", instance + "/uart/UART0", all, "Content-Type", "application/x-www-form-urlencoded");
        service.post(instance + "/run", "{'for': '100ms'}");

        assertThat(queued.number("queued")).isEqualTo(256);
        Answer echoed = service.get(instance + "/uart/0?offset=" + "ready\n".length());
        assertThat(echoed.bytes()).isEqualTo(all);
        assertThat(service.get(instance + "/uart/0?offset=" + echoed.header("Uart-Next-Offset"))
                        .bytes())
                .isEmpty();
        assertThat(service.get(instance + "/uart/1").bytes()).isEmpty();
    }

    @Test
    void onlyTheNewestOutputIsHeld() {
        String instance = instanceOfBuilt("flood");
        service.post(instance + "/run", "{'for': '500ms'}");

        Answer held = service.get(instance + "/uart/0");

        long offset = Long.parseLong(held.header("Uart-Offset"));
        assertThat(offset).isPositive();
        assertThat(held.bytes()).hasSize(4096).startsWith((byte) offset, (byte) (offset + 1));
    }

    @Test
    void inputThatDoesNotFitIsRefusedWhole() {
        String instance = service.instanceOf("echo");

        service.send("POST", instance + "/uart/0", new byte[Bodies.MAX_BYTES]).isRefused(429, "uart-full", "has room");

        service.post(instance + "/run", "{'for': '100ms'}");
        assertThat(service.get(instance + "/uart/0").text()).isEqualTo("ready\n");
    }

    @Test
    void aPinCanBeDrivenAndReleased() {
        String pin = service.instanceOf("blink") + "/pins/pa1";

        assertThat(service.put(pin, "{'level': 1}").number("level")).isEqualTo(1);
        JsonNode low = service.put(pin, "{'volts': 0.4}").json();
        assertThat(low.get("level").asInt()).isZero();
        assertThat(low.get("drivenVolts").asDouble()).isEqualTo(0.4);
        service.put(pin, "{'level': null}");
        assertThat(service.get(pin).json().get("level").isNull()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"{'supply': '3.3V'}", "'supply: 3.3V'"})
    void aBoardIsAnObjectOrAFilesText(String board) {
        String instance = service.post("/api/v1/instances", "{'firmwareId': 'blink', 'board': " + board + "}")
                .header("Location");

        service.put(instance + "/pins/PA1", "{'volts': 3.4}").isRefused(400, "bad-request", "supply of 3.3");
    }

    @Test
    void memoryIsReadByNumberOrSymbol() {
        String instance = service.instanceOf("blink");
        long handler = service.get(instance + "/memory?address=Reset_Handler").number("address");

        Answer resetVector = service.get(instance + "/memory?address=vectors+4&length=2");

        assertThat(resetVector.json().get("data").binaryValue())
                .containsExactly((byte) (handler | 1), (byte) (handler >> 8));
        assertThat(service.get(instance + "/memory?address=0x4&length=0x2").json())
                .isEqualTo(resetVector.json());
    }

    @Test
    void lookingAtEverythingChangesNothing() {
        String watched = service.instanceOf("echo");
        String alone = service.instanceOf("echo");
        for (String instance : new String[] {watched, alone}) {
            service.post(instance + "/uart/0", "look");
            service.post(instance + "/run", "{'until': {'address': 'UART0_Handler'}}");
        }

        assertThat(service.get(watched + "/pins").json()).hasSize(75);
        assertThat(service.get(watched + "/peripherals").json().findValuesAsString("name"))
                .contains("RCC", "UART0", "TIM5")
                .allSatisfy(name -> assertThat(
                                service.get(watched + "/peripherals/" + name).string("name"))
                        .isEqualTo(name));

        assertThat(service.post(watched + "/run", "{'for': '10ms'}").number("instructions"))
                .isEqualTo(service.post(alone + "/run", "{'for': '10ms'}").number("instructions"));
        assertThat(service.get(watched + "/uart/0").text()).isEqualTo("ready\nlook");
    }
}
