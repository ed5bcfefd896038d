package com.sh32sim.service.instance;

import com.sh32sim.engine.Machine;
import com.sh32sim.engine.StopReason;
import com.sh32sim.engine.debug.LineStep;
import java.util.concurrent.CompletableFuture;
import java.util.function.LongFunction;

/**
 * A run or step in progress.
 *
 * @param engine advances the machine, at most to a virtual time
 * @param answer awaited by the client, who cancels it by leaving
 */
record Run(long endNs, LongFunction<StopReason> engine, CompletableFuture<Status> answer) {
    static Run start(Goal goal, Machine machine, CompletableFuture<Status> answer) {
        LongFunction<StopReason> engine = engineFor(goal, machine);
        machine.setStopCondition(goal.until());
        return new Run(Math.min(machine.timeNs() + goal.durationNs(), Machine.MAX_TIME_NS), engine, answer);
    }

    private static LongFunction<StopReason> engineFor(Goal goal, Machine machine) {
        if (goal.line() != null) {
            return new LineStep(machine, goal.line())::advance;
        }
        if (goal.instructions() > 0) {
            long endInstructions = machine.instructions() + goal.instructions();
            return untilNs -> machine.step(endInstructions - machine.instructions(), untilNs);
        }
        return machine::runUntil;
    }
}
