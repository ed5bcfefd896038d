package com.sh32sim.engine.internal.scenario;

import com.sh32sim.engine.internal.text.FlowText;
import com.sh32sim.engine.internal.text.Keys;
import com.sh32sim.engine.internal.text.YamlDocument;
import java.util.List;
import java.util.function.Function;
import org.yaml.snakeyaml.nodes.Node;

/**
 * A word of the scenario's vocabulary.
 *
 * @param keys the first is what a bare value stands for, as in {@code wait-serial: ready}
 */
public record StepType(String name, Role role, List<String> keys, Function<Keys, Plan> reader) {
    static final String TIMEOUT = "timeout";

    enum Role {
        /** Expects nothing, so a run may end before it and pass. */
        INPUT,
        /** Must hold at once, unless it has a timeout. */
        CHECK,
        /** May take until the run's time limit, unless it has a timeout. */
        WAIT
    }

    static StepType input(String name, Function<Keys, Plan> reader, String... keys) {
        return new StepType(name, Role.INPUT, List.of(keys), reader);
    }

    static StepType check(String name, Function<Keys, Plan> reader, String... keys) {
        return new StepType(name, Role.CHECK, List.of(keys), reader);
    }

    static StepType waiting(String name, Function<Keys, Plan> reader, String... keys) {
        return new StepType(name, Role.WAIT, List.of(keys), reader);
    }

    Keys keysOf(Node value) {
        if (keys.isEmpty() && !List.of("null", "true", "{}").contains(FlowText.of(value))) {
            throw YamlDocument.refusal(value, name + " takes no value.");
        }
        if (keys.isEmpty() || YamlDocument.isNull(value)) {
            return new Keys(YamlDocument.emptyAt(value), keys);
        }
        return new Keys(YamlDocument.isMapping(value) ? value : YamlDocument.under(keys.get(0), value), keys);
    }
}
