package com.sh32sim.engine.internal.scenario;

import com.sh32sim.engine.internal.text.FlowText;
import com.sh32sim.engine.internal.text.Keys;
import com.sh32sim.engine.internal.text.TextFile;
import com.sh32sim.engine.internal.text.YamlDocument;
import com.sh32sim.engine.scenario.StepResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.ScalarNode;

/**
 * One entry of a scenario's {@code steps}.
 *
 * @param timeoutNs how long it may take, or {@link Action#NEVER}
 */
public record Step(int line, @Nullable String name, String text, StepType type, long timeoutNs, Plan plan) {
    private static final String NAME = "name";

    static Step read(Node item) {
        // A step that takes nothing may stand alone, as in "- reset".
        Node mapping = item instanceof ScalarNode ? YamlDocument.withoutValue(item) : item;
        List<String> valid = new ArrayList<>(StepTypes.names());
        valid.add(NAME);
        refuseStrayKey(mapping);
        Map<String, Node> fields = YamlDocument.fields(mapping, valid);
        Node name = fields.remove(NAME);
        List<String> kinds = fields.keySet().stream().filter(valid::contains).toList();
        if (kinds.size() != 1) {
            throw YamlDocument.refusal(
                    item,
                    kinds.isEmpty()
                            ? "This step does nothing. The steps are " + String.join(", ", StepTypes.names()) + "."
                            : "A step does one thing. Start '" + kinds.get(1) + "' with a dash of its own.");
        }
        StepType type = StepTypes.named(kinds.get(0));
        Node value = new Keys(mapping, valid).node(type.name());
        Keys keys = type.keysOf(value);
        return new Step(
                YamlDocument.lineOf(item),
                name == null ? null : Keys.read(NAME, name, TextFile::label),
                YamlDocument.isNull(value) ? type.name() : type.name() + ": " + FlowText.of(value),
                type,
                keys.get(StepType.TIMEOUT, Amounts::nanos, type.role() == StepType.Role.CHECK ? 0 : Action.NEVER),
                type.reader().apply(keys));
    }

    /** A key that is indented too little lands beside its step, and the nearest step's name would be no help. */
    private static void refuseStrayKey(Node mapping) {
        Map<String, Node> entries = YamlDocument.lowerCaseEntries(mapping);
        for (String kind : StepTypes.names()) {
            List<String> keys =
                    entries.containsKey(kind) ? StepTypes.named(kind).keys() : List.of();
            for (String key : keys) {
                Node stray = entries.get(key);
                if (stray != null && !key.equals(NAME)) {
                    String first = key.equals(keys.get(0)) ? "" : keys.get(0) + ": ..., ";
                    throw YamlDocument.refusal(
                            stray,
                            "'" + key + "' belongs inside the step: write " + kind + ": {" + first + key + ": ...}.");
                }
            }
        }
    }

    Action bind(Stage stage) {
        try {
            return plan.bind(stage);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("Line " + line + ": " + type.name() + ": " + e.getMessage(), e);
        }
    }

    StepResult result(int number, StepResult.Status status, long startNs, long endNs) {
        return new StepResult(number, line, name, text, status, startNs, endNs);
    }
}
