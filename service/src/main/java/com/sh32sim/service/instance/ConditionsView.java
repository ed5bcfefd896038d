package com.sh32sim.service.instance;

import com.sh32sim.engine.Conditions;
import com.sh32sim.service.event.Detail;
import com.sh32sim.service.web.Fields;
import com.sh32sim.service.web.Refusal;
import java.util.Map;

/** What the API tells of the conditions, in the units that a bare number has when they are set. */
record ConditionsView(double supply, double temperature, long hse, long lse) {
    private static final double MILLIDEGREES_PER_DEGREE = 1_000;

    static ConditionsView of(Conditions conditions) {
        return new ConditionsView(
                conditions.supplyMillivolts() / Levels.MILLIVOLTS_PER_VOLT,
                conditions.temperatureMillidegrees() / MILLIDEGREES_PER_DEGREE,
                conditions.hseHertz(),
                conditions.lseHertz());
    }

    /** The conditions with the changes that a client asks for. */
    static Conditions change(Conditions present, Fields request) {
        request.allowOnly("supply", "temperature", "hse", "lse");
        Conditions changed = present;
        for (Map.Entry<String, String> change : request.texts().entrySet()) {
            Conditions before = changed;
            changed = Refusal.ifRejected(change.getKey(), () -> before.with(change.getKey(), change.getValue()));
        }
        return changed;
    }

    Detail asEvent() {
        return new Detail.ConditionsInput(supply, temperature, hse, lse);
    }
}
