package com.sh32sim.service.instance;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.sh32sim.engine.CoreState;
import com.sh32sim.service.event.Detail;
import com.sh32sim.service.web.Names;
import org.jspecify.annotations.Nullable;

/** An instance at one moment. The id comes first, where a shell can cut it out. */
@JsonInclude(JsonInclude.Include.NON_NULL)
@JsonPropertyOrder("id")
record Status(
        String id,
        String firmwareId,
        State state,
        Speed speed,
        CoreState core,
        long cycles,
        long instructions,
        long timeNs,
        long lagNs,
        @Nullable Stop stopReason,
        @Nullable Integer exitCode,
        @Nullable String error) {

    /** The last status, once the engine can no longer be asked. */
    Status endedAs(State end, @Nullable Stop stop, @Nullable String failure) {
        return new Status(
                id, firmwareId, end, Speed.PAUSED, core, cycles, instructions, timeNs, 0, stop, exitCode, failure);
    }

    boolean sameStateAs(Status other) {
        return state == other.state && speed.equals(other.speed) && stopReason == other.stopReason;
    }

    Detail asEvent() {
        return new Detail.State(
                Names.of(state), speed.json(), stopReason == null ? null : Names.of(stopReason), exitCode, error);
    }
}
