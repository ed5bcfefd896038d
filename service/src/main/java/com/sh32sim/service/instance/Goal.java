package com.sh32sim.service.instance;

import com.sh32sim.engine.Durations;
import com.sh32sim.engine.Firmware;
import com.sh32sim.engine.Pin;
import com.sh32sim.engine.StopCondition;
import com.sh32sim.engine.debug.LineStep;
import com.sh32sim.service.web.Fields;
import com.sh32sim.service.web.Names;
import com.sh32sim.service.web.Numbers;
import com.sh32sim.service.web.Refusal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * Where a run or a step ends.
 *
 * @param durationNs the most virtual time that it may take
 * @param instructions how many to execute, or 0 unless it is a step by instructions
 */
record Goal(long durationNs, @Nullable StopCondition until, long instructions, LineStep.@Nullable Kind line) {
    private static final String DEFAULT_DURATION = "30s";
    private static final int MAX_TEXT_CHARS = 4096;
    private static final long MAX_INSTRUCTIONS = 1_000_000_000_000L;

    static Goal ofRun(Fields request, Firmware firmware) {
        request.allowOnly("for", "until");
        Optional<StopCondition> until = request.value("until").map(value -> condition(value, firmware));
        if (until.isEmpty() && request.value("for").isEmpty()) {
            throw Refusal.badRequest("A run needs 'for', 'until' or both, such as {\"for\": \"10ms\"}.");
        }
        return new Goal(duration(request), until.orElse(null), 0, null);
    }

    static Goal ofStep(Fields request) {
        request.allowOnly("instructions", "line", "for");
        Optional<String> line = request.text("line");
        if (line.isPresent()) {
            if (request.value("instructions").isPresent()) {
                throw Refusal.badRequest("Give 'instructions' or 'line', not both.");
            }
            return new Goal(duration(request), null, 0, Names.parse(LineStep.Kind.class, line.get(), "step by line"));
        }
        String count = request.text("instructions").orElse("1");
        return new Goal(duration(request), null, Numbers.whole("instructions", count, 1, MAX_INSTRUCTIONS), null);
    }

    boolean isStep() {
        return instructions > 0 || line != null;
    }

    private static long duration(Fields request) {
        String text = request.text("for").orElse(DEFAULT_DURATION);
        return Refusal.ifRejected(() -> Durations.parse(text)).toNanos();
    }

    private static StopCondition condition(JsonNode value, Firmware firmware) {
        Fields until = Fields.of(value, "'until'");
        if (until.mentions("text")) {
            until.allowOnly("uart", "text");
            String text = until.requiredText("text");
            if (text.isEmpty() || text.length() > MAX_TEXT_CHARS) {
                throw Refusal.badRequest("'text' must have from 1 to " + MAX_TEXT_CHARS + " characters.");
            }
            return new StopCondition.UartText(Chip.uart(until.text("uart").orElse("0")), text);
        }
        if (until.mentions("pin")) {
            until.allowOnly("pin", "level");
            Pin pin = Chip.pin(until.requiredText("pin"));
            return new StopCondition.PinAt(pin, Levels.parse(until));
        }
        if (until.mentions("address")) {
            until.allowOnly("address");
            return new StopCondition.Address(Chip.address(until.requiredText("address"), firmware));
        }
        throw Refusal.badRequest("'until' must be like {\"uart\": 0, \"text\": \"ready\"}, {\"pin\": \"PC0\","
                + " \"level\": 1} or {\"address\": \"main\"}.");
    }
}
