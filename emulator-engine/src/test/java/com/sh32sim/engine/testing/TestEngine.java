package com.sh32sim.engine.testing;

import com.sh32sim.engine.Board;
import com.sh32sim.engine.Engine;
import com.sh32sim.engine.Firmware;
import com.sh32sim.engine.Machine;
import com.sh32sim.engine.StopReason;
import java.time.Duration;

/** The two engines as tests want them. Use with {@code @EnumSource}. */
public enum TestEngine {
    INTERPRETER,
    /** Translates code that has run only a few times, so a short loop is enough to test translated code. */
    EAGER_TRANSLATOR;

    /** The portable runtime does not feed the watchdog. */
    public static final Board NO_WATCHDOG = Board.DEFAULT.withWatchdog(false);

    private static final Duration PATIENCE = Duration.ofSeconds(60);

    public Machine boot(Firmware firmware, Board board) {
        return this == INTERPRETER
                ? Machine.boot(firmware, board, Engine.INTERPRETER)
                : MachineProbe.bootEager(firmware, board);
    }

    /** Powers up a board without a watchdog. */
    public Machine boot(Image image) {
        return boot(image.firmware(), NO_WATCHDOG);
    }

    /** Runs an image until it exits through semihosting. */
    public Outcome run(Image image) {
        return finish(boot(image));
    }

    /** Runs a machine until it exits. If it does not, the exit code is -1 and its registers end the output. */
    public static Outcome finish(Machine machine) {
        Console console = Console.attachedTo(machine);
        StopReason reason = machine.runFor(PATIENCE);
        if (reason == StopReason.EXIT) {
            return new Outcome(machine.exitCode().orElseThrow(), console.text());
        }
        return new Outcome(-1, console.text() + "Stopped for " + reason + " in " + machine.cpu());
    }
}
