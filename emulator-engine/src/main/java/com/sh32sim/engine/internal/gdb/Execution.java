package com.sh32sim.engine.internal.gdb;

import com.sh32sim.engine.Checkpoint;
import com.sh32sim.engine.Machine;
import com.sh32sim.engine.internal.step.Course;
import com.sh32sim.engine.internal.step.Frame;
import com.sh32sim.engine.internal.step.Stepping;
import org.jspecify.annotations.Nullable;

/** Starts what GDB asks the machine to do, and tells it when that has stopped. */
public final class Execution {
    private final Machine machine;
    private final Wire wire;
    private final Traps traps;
    private final Monitor monitor;
    private final History history;
    private @Nullable Motion motion;

    /**
     * GDB takes it that an Arm core stops short of a watched access, and steps once to complete it. Ours is complete,
     * so that step must not move.
     */
    private boolean accessCompleted;

    Execution(Machine machine, Checkpoint start, Wire wire, Traps traps, Monitor monitor) {
        this.machine = machine;
        this.wire = wire;
        this.traps = traps;
        this.monitor = monitor;
        history = new History(machine, start);
    }

    public boolean isRunning() {
        return motion != null;
    }

    public boolean isReplaying() {
        return motion instanceof Backward || (motion != null && history.isInThePast());
    }

    void forgetHistory() {
        history.restart();
    }

    void resume() {
        motion = new Forward(history, traps, null);
    }

    /** Steps at least once, and on while the PC is in the range. */
    void step(long rangeStart, long rangeEnd) {
        Stepping stepping =
                new Stepping(Frame.of(machine), Course.through(rangeStart, rangeEnd), monitor.stepsEnterInterrupts());
        startStep(new Forward(history, traps, stepping));
    }

    void resumeBackwards() {
        history.review();
        motion = new Backward(history, new TrapSearch(history, traps));
    }

    void stepBackwards() {
        history.review();
        Frame level = monitor.stepsEnterInterrupts() ? null : Frame.of(machine);
        startStep(new Backward(history, new StepSearch(history, traps, Position.of(machine), level)));
    }

    private void startStep(Motion step) {
        if (accessCompleted) {
            report(Stop.TRAP);
        } else {
            motion = step;
        }
    }

    public void advance(long spanNs) {
        if (motion != null) {
            history.review();
            Stop stop = motion.advance(spanNs);
            if (stop != null) {
                report(stop);
            }
        }
    }

    public void interrupt() {
        if (motion != null) {
            history.review();
            motion.interrupt();
            report(Stop.INTERRUPTED);
        }
    }

    /** Stops without a word. */
    void abandon() {
        motion = null;
    }

    private void report(Stop stop) {
        motion = null;
        accessCompleted = stop.watched();
        if (stop.equals(Stop.LOCKUP)) {
            wire.print("The core has locked up.\n" + monitor.diagnostics());
        }
        wire.send(stop.reply());
    }
}
