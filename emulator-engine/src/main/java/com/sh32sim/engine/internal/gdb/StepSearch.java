package com.sh32sim.engine.internal.gdb;

import com.sh32sim.engine.Checkpoint;
import com.sh32sim.engine.CoreState;
import com.sh32sim.engine.Machine;
import com.sh32sim.engine.StopReason;
import com.sh32sim.engine.internal.gdb.Backward.Found;
import com.sh32sim.engine.internal.step.Frame;
import com.sh32sim.engine.internal.step.Stepping;
import org.jspecify.annotations.Nullable;

/**
 * Finds where the last step began. It single-steps through the instructions just before the end, and through more of
 * them if they all belong to interrupts, which a step passes over in this direction too.
 */
final class StepSearch implements Backward.Search {
    private static final long FIRST_WINDOW = 32;
    private static final long GROWTH = 8;

    /** So many cycles cannot hold more instructions than twice their number. */
    private static final double SAFE_NS_PER_INSTRUCTION_AT_1_HZ = 0.5e9;

    private record Place(Position position, Frame frame) {}

    private final History history;
    private final Traps traps;
    private final Position end;
    private final @Nullable Frame level;
    private long window = FIRST_WINDOW;
    private Replay replay;
    private boolean fromStart;
    private @Nullable Place previous;
    private @Nullable Found found;

    /** @param level the frame whose interrupts are passed over, or null to see every instruction */
    StepSearch(History history, Traps traps, Position end, @Nullable Frame level) {
        this.history = history;
        this.traps = traps;
        this.end = end;
        this.level = level;
        replay = openWindow();
    }

    private Replay openWindow() {
        Checkpoint mark = history.before(end.instructions() - window);
        Replay opened = new Replay(mark, end);
        fromStart = mark.instructions() >= end.instructions() - window;
        previous = null;
        if (fromStart) {
            beginToLook(opened.machine());
        }
        return opened;
    }

    private void beginToLook(Machine machine) {
        traps.copyTo(machine);
        previous = placeOf(machine);
    }

    @Override
    public @Nullable Found advance(long spanNs) {
        long limitNs = replay.limitAfter(spanNs);
        Machine machine = replay.machine();
        for (int stops = 0; stops < Stepping.MOST_STOPS && machine.timeNs() < limitNs; stops++) {
            if (previous == null) {
                approach(machine, limitNs);
            } else {
                look(machine, previous, limitNs);
            }
            if (replay.isFinished()) {
                return endWindow();
            }
        }
        history.mark(machine);
        return null;
    }

    /** Runs at full speed towards the window. If a clock that speeds up makes it overshoot, a wider one follows. */
    private void approach(Machine machine, long limitNs) {
        long remaining = end.instructions() - window - machine.instructions();
        long hertz = machine.clocks().getOrDefault("hclk", 0L);
        if (remaining > FIRST_WINDOW && hertz > 0 && machine.state() == CoreState.RUNNING) {
            long safeNs = (long) (remaining * SAFE_NS_PER_INSTRUCTION_AT_1_HZ / hertz);
            replay.run(Math.min(limitNs, replay.limitAfter(safeNs)), false);
        } else if (replay.run(limitNs, true) == StopReason.STEP && remaining <= 1) {
            beginToLook(machine);
        }
    }

    private void look(Machine machine, Place from, long limitNs) {
        StopReason reason = replay.run(limitNs, true);
        Place here = placeOf(machine);
        if (reason == StopReason.WATCHPOINT) {
            found = new Found(from.position(), traps.watchStop(machine));
        } else if (reason == StopReason.BREAKPOINT) {
            found = new Found(here.position(), Stop.TRAP);
        } else if (here.position().instructions() == from.position().instructions()) {
            return;
        } else if (level == null
                || !(from.frame().interrupts(level) || here.frame().interrupts(level))) {
            found = new Found(from.position(), Stop.TRAP);
        }
        previous = here;
    }

    private @Nullable Found endWindow() {
        if (found == null && fromStart) {
            return Found.startOf(history);
        }
        if (found == null) {
            window *= GROWTH;
            replay = openWindow();
        }
        return found;
    }

    private static Place placeOf(Machine machine) {
        return new Place(Position.of(machine), Frame.of(machine));
    }
}
