package com.sh32sim.engine.internal.gdb;

import com.sh32sim.engine.Machine;
import com.sh32sim.engine.internal.step.Runner;
import com.sh32sim.engine.internal.step.Stepping;
import org.jspecify.annotations.Nullable;

/** Continues or steps: through a replay while the machine is in the past, and then on the machine itself. */
final class Forward implements Motion {
    private final History history;
    private final Traps traps;
    private final @Nullable Stepping stepping;
    private @Nullable Replay replay;

    /** @param stepping null to continue */
    Forward(History history, Traps traps, @Nullable Stepping stepping) {
        this.history = history;
        this.traps = traps;
        this.stepping = stepping;
    }

    @Override
    public @Nullable Stop advance(long spanNs) {
        if (!history.isInThePast()) {
            return advance(history::machine, spanNs);
        }
        if (replay == null) {
            replay = history.wayForward();
            traps.copyTo(replay.machine());
        }
        Stop stop = advance(replay, spanNs);
        if (stop != null || replay.isFinished()) {
            history.follow(replay);
        }
        return stop;
    }

    /** The machine follows a replay only where that stops: a checkpoint for each slice would outweigh the slice. */
    @Override
    public void interrupt() {
        if (replay != null && history.isInThePast()) {
            history.follow(replay);
        }
    }

    private @Nullable Stop advance(Runner runner, long spanNs) {
        long limitNs = runner.limitAfter(spanNs);
        Machine machine = runner.machine();
        return switch (stepping == null ? runner.run(limitNs, false) : stepping.advance(runner, limitNs)) {
            case TIME -> machine.timeNs() == Machine.MAX_TIME_NS ? Stop.TRAP : null;
            case WATCHPOINT -> traps.watchStop(machine);
            case EXIT -> Stop.exit(machine.exitCode().orElseThrow());
            case LOCKUP -> Stop.LOCKUP;
            case STEP, BREAKPOINT, CONDITION, REQUESTED -> Stop.TRAP;
        };
    }
}
