package com.sh32sim.service.stream;

import com.sh32sim.engine.Board;
import com.sh32sim.engine.Firmware;
import com.sh32sim.engine.FirmwareException;
import com.sh32sim.service.TestFirmware;
import com.sh32sim.service.instance.BareInstance;
import com.sh32sim.service.instance.Instance;
import com.sh32sim.service.web.Fields;
import com.sh32sim.service.web.Refusal;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import reactor.core.publisher.Mono;
import tools.jackson.databind.JsonNode;

/**
 * Gives a new instance a message of its event stream, and runs it a little. Any failure but a refusal is a fault. Jazzer
 * runs this for {@code scripts/fuzz}.
 */
public final class InputFuzzer {
    static final List<String> SEEDS = Stream.of(
                    "{'type': 'uart', 'uart': 0, 'text': 'hi', 'frame': 'plain'}",
                    "{'type': 'uart', 'uart': 1, 'data': 'aGk='}",
                    "{'type': 'pin', 'pin': 'PA0', 'level': 1}",
                    "{'type': 'pin', 'pin': 'PA1', 'volts': 1.2}",
                    "{'type': 'device', 'device': 'button', 'controls': {'pressed': true}}",
                    "{'type': 'device', 'device': 'potentiometer', 'controls': {'position': '25%'}}",
                    "{'type': 'conditions', 'supply': '4.5V', 'temperature': 85, 'hse': '8MHz', 'lse': 32768}",
                    "{'type': 'run', 'for': '10us', 'until': {'text': 'a', 'uart': 0}}",
                    "{'type': 'run', 'for': '10us', 'until': {'pin': 'PC0', 'level': 0}}",
                    "{'type': 'run', 'for': '10us', 'until': {'address': 'main'}}",
                    "{'type': 'step', 'instructions': 3}",
                    "{'type': 'resume', 'speed': 0.5}",
                    "{'type': 'step', 'line': 'over', 'for': '10us'}",
                    "[{'type': 'conditions', 'supply': 1}, {'type': 'pin', 'pin': 'PB0', 'level': null}]",
                    "{'type': 'pause'}",
                    "{'type': 'reset'}",
                    "{'type': 'power-cycle'}")
            .map(seed -> seed.replace('\'', '"'))
            .toList();

    /** A run may rightly be asked to last for days. */
    private static final Duration LONGEST_RUN = Duration.ofMillis(20);

    private static final Firmware FIRMWARE = echo();
    private static final Board BOARD =
            Board.parse("devices: [{type: button, pin: PB0}, {type: potentiometer, pin: PB1}]");

    private InputFuzzer() {}

    /** Writes the seeds into the folder {@code corpus}. */
    public static void main(String[] arguments) throws IOException {
        for (int index = 0; index < SEEDS.size(); index++) {
            Files.writeString(Path.of("corpus", "seed-" + index), SEEDS.get(index));
        }
    }

    public static void fuzzerTestOneInput(byte[] message) {
        accepts(message);
    }

    /** Returns whether all of the inputs were taken. */
    static boolean accepts(byte[] message) {
        List<JsonNode> values = new ArrayList<>();
        if (!isTaken(() -> Input.valuesIn(message).forEach(values::add))) {
            return false;
        }
        Instance instance = BareInstance.of(FIRMWARE, BOARD);
        boolean all = true;
        for (JsonNode value : values) {
            all &= isTaken(() -> carryOut(Input.parse(value), instance));
        }
        // An instance that an input has broken refuses these.
        instance.pause(fields("{}"))
                .then(instance.run(fields("{\"for\": \"100us\"}")))
                .block();
        return all;
    }

    private static void carryOut(Input input, Instance instance) {
        Mono<?> effect = input.applyTo(instance);
        (input.lasts() ? effect.take(LONGEST_RUN) : effect).block();
    }

    private static boolean isTaken(Runnable request) {
        try {
            request.run();
            return true;
        } catch (Refusal refused) {
            if (refused.reason() == Refusal.Reason.INTERNAL_ERROR) {
                throw refused;
            }
            return false;
        }
    }

    private static Fields fields(String json) {
        return Fields.of(Fields.parse(json.getBytes(StandardCharsets.UTF_8)), "A request");
    }

    private static Firmware echo() {
        try {
            return Firmware.load(TestFirmware.example("echo"));
        } catch (FirmwareException broken) {
            throw new AssertionError(broken);
        }
    }
}
