package com.sh32sim.service.stream;

import com.sh32sim.service.instance.Chip;
import com.sh32sim.service.instance.Instance;
import com.sh32sim.service.web.Fields;
import com.sh32sim.service.web.Names;
import com.sh32sim.service.web.Refusal;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import reactor.core.publisher.Mono;
import tools.jackson.databind.JsonNode;

/** A request sent over the event stream: a {@code type} that stands for the route, and the keys of its body. */
record Input(Type type, Fields fields) {
    enum Type {
        UART,
        PIN,
        DEVICE,
        CONDITIONS,
        RUN,
        STEP,
        PAUSE,
        RESUME,
        RESET,
        POWER_CYCLE
    }

    /** A message holds one input, or an array of them. */
    static Iterable<JsonNode> valuesIn(byte[] message) {
        JsonNode parsed = Fields.parse(message);
        return parsed.isArray() ? parsed : List.of(parsed);
    }

    static Input parse(JsonNode value) {
        Fields fields = Fields.of(value, "An input");
        return new Input(Names.parse(Type.class, fields.requiredText("type"), "input type"), fields.without("type"));
    }

    /** Whether it takes virtual time. */
    boolean lasts() {
        return type == Type.RUN || type == Type.STEP;
    }

    Mono<?> applyTo(Instance instance) {
        return switch (type) {
            case UART ->
                instance.sendUart(
                        Chip.uart(fields.text("uart").orElse("0")),
                        bytes(),
                        Chip.frame(fields.text("frame").orElse(null)));
            case PIN -> instance.drivePin(Chip.pin(fields.requiredText("pin")), fields.without("pin"));
            case DEVICE -> control(instance);
            case CONDITIONS -> instance.changeConditions(fields);
            case RUN -> instance.run(fields);
            case STEP -> instance.step(fields);
            case PAUSE -> instance.pause(fields);
            case RESUME -> instance.resume(fields);
            case RESET -> instance.reset(fields);
            case POWER_CYCLE -> instance.powerCycle(fields);
        };
    }

    private Mono<?> control(Instance instance) {
        fields.allowOnly("device", "controls");
        JsonNode controls =
                fields.value("controls").orElseThrow(() -> Refusal.badRequest("The key 'controls' is missing."));
        return instance.control(fields.requiredText("device"), Fields.of(controls, "'controls'"));
    }

    private byte[] bytes() {
        fields.allowOnly("uart", "data", "text", "frame");
        if (fields.value("data").isPresent() == fields.value("text").isPresent()) {
            throw Refusal.badRequest("UART input needs either 'data', in base64, or 'text'.");
        }
        if (fields.value("text").isPresent()) {
            return fields.requiredText("text").getBytes(StandardCharsets.UTF_8);
        }
        try {
            return Base64.getDecoder().decode(fields.requiredText("data"));
        } catch (IllegalArgumentException malformed) {
            throw Refusal.badRequest("'data' is not base64. Plain text goes under 'text'.");
        }
    }
}
