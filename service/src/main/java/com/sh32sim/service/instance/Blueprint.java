package com.sh32sim.service.instance;

import com.sh32sim.engine.Board;
import com.sh32sim.engine.Engine;
import com.sh32sim.service.firmware.BoardChoice;
import com.sh32sim.service.firmware.StoredFirmware;
import com.sh32sim.service.web.Fields;
import com.sh32sim.service.web.Names;
import com.sh32sim.service.web.Refusal;
import java.util.List;
import java.util.function.Function;

/** A request for an instance. */
record Blueprint(Source source, Speed speed, Engine engine) {
    /** What the instance starts from. */
    sealed interface Source {}

    record Boot(String firmwareId, Function<StoredFirmware, Board> board) implements Source {}

    record Fork(String checkpointId) implements Source {}

    static Blueprint parse(Fields request) {
        request.allowOnly("firmwareId", "checkpointId", "speed", "board", "preload", "engine");
        return new Blueprint(
                source(request),
                request.text("speed").map(Speed::parse).orElse(Speed.PAUSED),
                request.text("engine")
                        .map(name -> Names.parse(Engine.class, name, "engine"))
                        .orElse(Engine.TRANSLATOR));
    }

    /** A board that was sent is read at once, and so not on one of the database's threads. */
    private static Function<StoredFirmware, Board> board(BoardChoice choice) {
        if (choice.boardFile() == null) {
            return firmware -> choice.forFirmware(firmware).board();
        }
        Board sent = choice.board();
        return firmware -> sent;
    }

    private static Source source(Fields request) {
        if (request.value("checkpointId").isEmpty()) {
            return new Boot(request.requiredText("firmwareId"), board(BoardChoice.parse(request)));
        }
        for (String key : List.of("firmwareId", "board", "preload")) {
            if (request.value(key).isPresent()) {
                throw Refusal.badRequest("A checkpoint holds its firmware and its board, so '" + key
                        + "' cannot go with 'checkpointId'.");
            }
        }
        return new Fork(request.requiredText("checkpointId"));
    }
}
