package com.sh32sim.engine.internal.gdb;

import com.sh32sim.engine.Checkpoint;
import com.sh32sim.engine.Engine;
import com.sh32sim.engine.Machine;
import com.sh32sim.engine.Moment;
import com.sh32sim.engine.Recording;
import com.sh32sim.engine.StopReason;
import com.sh32sim.engine.internal.step.Runner;
import java.util.ArrayDeque;
import java.util.Deque;

/** Goes again from a checkpoint to a later position, on a machine of its own that nobody listens to. */
final class Replay implements Runner {
    private final Machine machine;
    private final Deque<Recording.Input> inputs;
    private final Moment end;

    Replay(Checkpoint from, Position to) {
        machine = from.fork(Engine.TRANSLATOR);
        inputs = new ArrayDeque<>(to.recording().since(from.recording()).orElseThrow());
        end = to.moment();
        giveDueInputs();
    }

    @Override
    public Machine machine() {
        return machine;
    }

    boolean isFinished() {
        return inputs.isEmpty() && hasReached(end);
    }

    /** Also returns at the end of the replay. An exit or lockup that a recorded reset undid is passed over. */
    @Override
    public StopReason run(long limitNs, boolean step) {
        long instructions = machine.instructions();
        while (!isFinished()) {
            Moment next = inputs.isEmpty() ? end : inputs.getFirst().moment();
            StopReason reason = Runner.super.run(Math.min(limitNs, next.timeNs()), step);
            boolean outOfTime = reason == StopReason.TIME && next.timeNs() > limitNs;
            if (reason == StopReason.TIME && !outOfTime) {
                reason = machine.runUntil(next);
            }
            boolean halts = reason == StopReason.EXIT || reason == StopReason.LOCKUP;
            giveDueInputs();
            if (outOfTime || (halts ? machine.state().isHalted() : reason != StopReason.TIME)) {
                return reason;
            }
            if (step && machine.instructions() > instructions) {
                return StopReason.STEP;
            }
        }
        return StopReason.TIME;
    }

    private void giveDueInputs() {
        while (!inputs.isEmpty() && hasReached(inputs.getFirst().moment())) {
            inputs.removeFirst().replayOn(machine);
        }
    }

    private boolean hasReached(Moment moment) {
        return Position.notAfter(moment, machine.moment());
    }
}
