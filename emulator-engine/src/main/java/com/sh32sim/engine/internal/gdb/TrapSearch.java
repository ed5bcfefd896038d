package com.sh32sim.engine.internal.gdb;

import com.sh32sim.engine.Checkpoint;
import com.sh32sim.engine.StopReason;
import com.sh32sim.engine.internal.gdb.Backward.Found;
import com.sh32sim.engine.internal.step.Stepping;
import org.jspecify.annotations.Nullable;

/** Finds the last hit of a breakpoint or watchpoint, by replaying the stretches between marks from last to first. */
final class TrapSearch implements Backward.Search {
    private final History history;
    private final Traps traps;
    private Checkpoint mark;
    private Replay replay;
    private @Nullable Position lastHit;
    private boolean watched;
    private @Nullable StepSearch beforeAccess;

    TrapSearch(History history, Traps traps) {
        this.history = history;
        this.traps = traps;
        mark = history.before(history.machine().instructions());
        replay = replayTo(Position.of(history.machine()));
    }

    private Replay replayTo(Position end) {
        Replay stretch = new Replay(mark, end);
        traps.copyTo(stretch.machine());
        return stretch;
    }

    @Override
    public @Nullable Found advance(long spanNs) {
        if (beforeAccess != null) {
            return beforeAccess.advance(spanNs);
        }
        long limitNs = replay.limitAfter(spanNs);
        for (int stops = 0; stops < Stepping.MOST_STOPS; stops++) {
            StopReason reason = replay.run(limitNs, false);
            if (reason != StopReason.BREAKPOINT && reason != StopReason.WATCHPOINT) {
                break;
            }
            lastHit = Position.of(replay.machine());
            watched = reason == StopReason.WATCHPOINT;
        }
        history.mark(replay.machine());
        return replay.isFinished() ? endStretch() : null;
    }

    private @Nullable Found endStretch() {
        if (lastHit != null && watched) {
            beforeAccess = new StepSearch(history, traps, lastHit, null);
        } else if (lastHit != null) {
            return new Found(lastHit, Stop.TRAP);
        } else if (mark.equals(history.start())) {
            return Found.startOf(history);
        } else {
            Position end = Position.of(mark);
            mark = history.before(end.instructions());
            replay = replayTo(end);
        }
        return null;
    }
}
