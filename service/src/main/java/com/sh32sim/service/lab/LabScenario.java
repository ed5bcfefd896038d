package com.sh32sim.service.lab;

import com.sh32sim.engine.Board;
import com.sh32sim.engine.scenario.Scenario;
import com.sh32sim.service.web.Fields;
import com.sh32sim.service.web.Numbers;
import com.sh32sim.service.web.Refusal;
import com.sh32sim.service.web.Refusal.Reason;
import java.util.List;
import tools.jackson.databind.JsonNode;

/** A scenario that earns its points if it passes. */
record LabScenario(String name, int points, boolean hidden, String scenario) {
    private static final int MAX_PER_LAB = 32;
    private static final int MAX_POINTS = 1000;

    static List<LabScenario> parseAll(JsonNode list) {
        if (!list.isArray() || list.size() > MAX_PER_LAB) {
            throw Refusal.badRequest("'scenarios' must be a list of up to " + MAX_PER_LAB + " objects.");
        }
        return list.valueStream()
                .map(item -> parse(Fields.of(item, "Each of 'scenarios'")))
                .toList();
    }

    /** Refuses what would fail every submission. Symbols cannot be checked, as they are the students' to define. */
    void check(Board usual) {
        try {
            Scenario parsed = Scenario.parse(scenario);
            parsed.checkDevices(parsed.board().orElse(usual));
        } catch (IllegalArgumentException rejected) {
            throw Reason.BAD_SCENARIO.because("The scenario '" + name + "': " + rejected.getMessage());
        }
    }

    private static LabScenario parse(Fields fields) {
        fields.allowOnly("name", "points", "hidden", "scenario");
        String name = Labels.required(fields, "name");
        String text = fields.document("scenario")
                .orElseThrow(() -> Refusal.badRequest("The scenario '" + name + "' lacks the key 'scenario'."));
        return new LabScenario(
                name,
                (int) Numbers.whole("points", fields.text("points").orElse("1"), 0, MAX_POINTS),
                fields.flag("hidden").orElse(false),
                text);
    }
}
