package com.sh32sim.engine.internal.scenario;

import com.sh32sim.engine.Board;
import com.sh32sim.engine.Durations;
import com.sh32sim.engine.Engine;
import com.sh32sim.engine.Firmware;
import com.sh32sim.engine.FirmwareException;
import com.sh32sim.engine.Machine;
import com.sh32sim.engine.internal.board.BoardDocument;
import com.sh32sim.engine.internal.text.Keys;
import com.sh32sim.engine.internal.text.Numbers;
import com.sh32sim.engine.internal.text.TextFile;
import com.sh32sim.engine.internal.text.YamlDocument;
import com.sh32sim.engine.internal.text.YamlReader;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.nodes.Node;

/** A document in the format that {@code api-spec/scenario.schema.json} describes. */
public record Script(
        @Nullable String name,
        @Nullable Board board,
        @Nullable Duration timeLimit,
        List<Step> steps,
        int size) {
    public static final List<String> KEYS =
            List.of("name", "description", "version", "author", "board", "timeout", "steps");

    private static final int MAX_STEPS = 100_000;
    /** The stack pointer, the reset vector, and a branch to itself. */
    private static final String IDLE_IMAGE = "00400020" + "09000000" + "FEE7";

    public static Script read(String text) {
        Node root = YamlReader.read(text);
        if (root == null) {
            throw new IllegalArgumentException("The scenario is empty. It needs the key 'steps', with a list.");
        }

        Keys keys = new Keys(root, KEYS);
        if (!keys.get("version", version -> Numbers.withoutPoint(version).equals("1"), true)) {
            throw keys.refusal("version", "The only version is 1.");
        }
        List<Step> steps = new ArrayList<>();
        for (Node item : keys.items("steps", 1, MAX_STEPS)) {
            steps.add(Step.read(item));
        }
        String name = keys.get("name", TextFile::label, "");
        return new Script(
                name.isEmpty() ? null : name,
                keys.isFilled("board") ? board(keys) : null,
                keys.has("timeout") ? keys.get("timeout", Durations::parse) : null,
                List.copyOf(steps),
                YamlReader.sizeOf(root));
    }

    /** Binds the steps on devices alone, as they ask nothing of the firmware. */
    public void checkDevices(Board fitted) {
        List<Step> onDevices = steps.stream()
                .filter(step ->
                        DeviceSteps.TYPES.contains(step.type()) || step.type().equals(FaultSteps.I2C_NACK))
                .toList();
        if (!onDevices.isEmpty()) {
            Stage stage = new Stage(Machine.boot(idleFirmware(), fitted, Engine.INTERPRETER));
            onDevices.forEach(step -> step.bind(stage));
        }
    }

    private static Firmware idleFirmware() {
        try {
            return Firmware.load(HexFormat.of().parseHex(IDLE_IMAGE));
        } catch (FirmwareException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Board board(Keys keys) {
        if (!YamlDocument.isMapping(keys.node("board"))) {
            throw keys.refusal("board", "Write the board's keys here. A board in a file is given with --board.");
        }
        return Board.parse(BoardDocument.toJson(keys.node("board")));
    }
}
