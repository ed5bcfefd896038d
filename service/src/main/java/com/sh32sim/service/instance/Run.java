package com.sh32sim.service.instance;

import com.sh32sim.engine.Machine;
import com.sh32sim.engine.StopReason;
import java.util.concurrent.CompletableFuture;

/**
 * A run or step in progress.
 *
 * @param endInstructions the count of instructions at which a step ends, or 0 for a run
 * @param answer awaited by the client, who cancels it by leaving
 */
record Run(long endNs, long endInstructions, CompletableFuture<Status> answer) {
    static Run start(Goal goal, Machine machine, CompletableFuture<Status> answer) {
        machine.setStopCondition(goal.until());
        return new Run(
                Math.min(machine.timeNs() + goal.durationNs(), Machine.MAX_TIME_NS),
                goal.instructions() == 0 ? 0 : machine.instructions() + goal.instructions(),
                answer);
    }

    StopReason advance(Machine machine, long untilNs) {
        return endInstructions == 0
                ? machine.runUntil(untilNs)
                : machine.step(endInstructions - machine.instructions(), untilNs);
    }
}
