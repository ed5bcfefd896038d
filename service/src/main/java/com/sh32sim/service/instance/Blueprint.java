package com.sh32sim.service.instance;

import com.sh32sim.engine.Board;
import com.sh32sim.engine.Engine;
import com.sh32sim.engine.Firmware;
import com.sh32sim.engine.Machine;
import com.sh32sim.service.web.Fields;
import com.sh32sim.service.web.Names;
import com.sh32sim.service.web.Refusal;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * A request for an instance.
 *
 * @param board null for the firmware's usual one
 * @param preload Intel HEX
 */
record Blueprint(
        String firmwareId,
        Speed speed,
        @Nullable Board board,
        @Nullable String preload,
        Engine engine) {
    static Blueprint parse(Fields request) {
        request.allowOnly("firmwareId", "speed", "board", "preload", "engine");
        return new Blueprint(
                request.requiredText("firmwareId"),
                request.text("speed").map(Speed::parse).orElse(Speed.PAUSED),
                request.value("board").map(Blueprint::board).orElse(null),
                request.text("preload").orElse(null),
                request.text("engine")
                        .map(name -> Names.parse(Engine.class, name, "engine"))
                        .orElse(Engine.TRANSLATOR));
    }

    Machine boot(Firmware firmware, Board usual) {
        Board chosen = board == null ? usual : board;
        String hex = preload;
        return Machine.boot(firmware, hex == null ? chosen : preloaded(chosen, hex), engine);
    }

    private static Board preloaded(Board board, String hex) {
        return Refusal.ifRejected("preload", () -> board.withPreloaded(hex.getBytes(StandardCharsets.UTF_8)));
    }

    /** A board is an object, or the text of a board file. */
    private static Board board(JsonNode value) {
        return Refusal.ifRejected(() -> Board.parse(value.isString() ? value.asString() : value.toString()));
    }
}
