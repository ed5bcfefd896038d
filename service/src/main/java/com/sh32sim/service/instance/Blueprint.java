package com.sh32sim.service.instance;

import com.sh32sim.engine.Board;
import com.sh32sim.engine.Engine;
import com.sh32sim.service.web.Fields;
import com.sh32sim.service.web.Names;
import com.sh32sim.service.web.Refusal;
import tools.jackson.databind.JsonNode;

/** A request for an instance. */
record Blueprint(String firmwareId, Speed speed, Board board, Engine engine) {
    static Blueprint parse(Fields request) {
        request.allowOnly("firmwareId", "speed", "board", "engine");
        return new Blueprint(
                request.requiredText("firmwareId"),
                request.text("speed").map(Speed::parse).orElse(Speed.PAUSED),
                request.value("board").map(Blueprint::board).orElse(Board.DEFAULT),
                request.text("engine")
                        .map(name -> Names.parse(Engine.class, name, "engine"))
                        .orElse(Engine.TRANSLATOR));
    }

    /** A board is an object, or the text of a board file. */
    private static Board board(JsonNode value) {
        return Refusal.ifRejected(() -> Board.parse(value.isString() ? value.asString() : value.toString()));
    }
}
