package com.sh32sim.engine.scenario;

import com.sh32sim.engine.Board;
import com.sh32sim.engine.internal.scenario.Script;
import com.sh32sim.engine.internal.text.TextFile;
import java.time.Duration;
import java.util.Optional;

/**
 * A test of firmware: inputs and expectations, step by step, in the format of {@code api-spec/scenario.schema.json}.
 * Immutable, and safe to share between runs.
 *
 * <p>A faulty document throws {@link IllegalArgumentException} with its line and a message for the user.
 */
public final class Scenario {
    public static final int MAX_FILE_BYTES = 3 << 20;

    private final Script script;

    private Scenario(Script script) {
        this.script = script;
    }

    /** Reads a YAML or JSON document. */
    public static Scenario parse(String document) {
        checkSize(document.length());
        return new Scenario(Script.read(document));
    }

    /** Reads a YAML or JSON file in UTF-8, UTF-16 or UTF-32. */
    public static Scenario parse(byte[] file) {
        checkSize(file.length);
        return parse(TextFile.decode(file));
    }

    private static void checkSize(int length) {
        if (length > MAX_FILE_BYTES) {
            throw new IllegalArgumentException("A scenario is at most " + (MAX_FILE_BYTES >> 20) + " MiB.");
        }
    }

    public Optional<String> name() {
        return Optional.ofNullable(script.name());
    }

    /** The board that it asks for. Whoever boots the machine chooses. */
    public Optional<Board> board() {
        return Optional.ofNullable(script.board());
    }

    /** The limit on virtual time that it asks for. Whoever starts the run chooses. */
    public Optional<Duration> timeLimit() {
        return Optional.ofNullable(script.timeLimit());
    }

    public int stepCount() {
        return script.steps().size();
    }

    /** Its length in characters, without comments and with its aliases written out. */
    public int size() {
        return script.size();
    }

    /** Throws if a step names a device, a control or a state that the board lacks. It needs no firmware. */
    public void checkDevices(Board board) {
        script.checkDevices(board);
    }

    Script script() {
        return script;
    }
}
