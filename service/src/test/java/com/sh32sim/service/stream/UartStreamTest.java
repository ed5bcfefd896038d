package com.sh32sim.service.stream;

import static com.sh32sim.service.RunningService.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.sh32sim.service.ServiceTest;
import com.sh32sim.service.StreamClient;
import com.sh32sim.service.web.Bodies;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class UartStreamTest extends ServiceTest {
    @Test
    void aTerminalGetsTheOutputSoFarUnlessItSaysOtherwise() {
        String instance = service.instanceOf("echo");
        service.post(instance + "/run", "{'for': '100ms'}");

        try (StreamClient whole = service.open(instance + "/uart/0/stream");
                StreamClient part = service.open(instance + "/uart/0/stream?offset=2");
                StreamClient live = service.open(instance + "/uart/0/stream?offset=end")) {
            service.post(instance + "/resume", "");
            live.sendText("x");

            whole.awaitText("ready\nx");
            part.awaitText("ady\nx");
            live.awaitText("x");
            service.delete(instance);
            assertThat(live.awaitClose()).isEqualTo(1000);
        }
    }

    @Test
    void moreThanTheQueueHoldsWaitsAndNothingIsLost() {
        String instance = instanceOfBuilt("shout");
        byte[] paste = new byte[Bodies.MAX_BYTES];
        Random random = new Random(1);
        for (int index = 0; index < paste.length; index++) {
            paste[index] = (byte) ('0' + random.nextInt(10));
        }

        try (StreamClient terminal = service.open(instance + "/uart/0/stream")) {
            terminal.sendBytes(paste);
            terminal.sendText("end");
            assertThat(service.post(instance + "/run", "{'for': '900d', 'until': {'text': 'END'}}")
                            .string("stopReason"))
                    .isEqualTo("condition");

            eventually()
                    .untilAsserted(() -> assertThat(terminal.bytes()).asString().endsWith("END"));
        }
        assertThat(service.get(instance + "/uart/0").header("Uart-Next-Offset")).isEqualTo("" + (paste.length + 3));
        assertThat(service.get(instance + "/uart/0").bytes())
                .startsWith(Arrays.copyOfRange(paste, paste.length - 4093, paste.length));
    }

    @Test
    void whatAClientSendsJustBeforeLeavingStillArrives() {
        String instance = service.instanceOf("echo", "realtime");
        try (StreamClient terminal = service.open(instance + "/uart/0/stream")) {
            for (char letter = 'a'; letter <= 'z'; letter++) {
                terminal.sendText(String.valueOf(letter));
            }
            terminal.leave();
            terminal.awaitClose();
        }
        eventually().until(() -> service.get(instance + "/uart/0").text(), "ready\nabcdefghijklmnopqrstuvwxyz"::equals);
    }

    @Test
    void anOversizeMessageClosesTheStream() {
        try (StreamClient terminal = service.open(service.instanceOf("echo") + "/uart/0/stream")) {
            // The socket may close before the last write is reported done.
            catchThrowable(() -> terminal.sendBytes(new byte[Bodies.MAX_BYTES], new byte[1]));

            assertThat(terminal.awaitClose()).isEqualTo(1009);
        }
    }
}
