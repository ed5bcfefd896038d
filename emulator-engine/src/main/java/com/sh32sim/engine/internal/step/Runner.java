package com.sh32sim.engine.internal.step;

import com.sh32sim.engine.Machine;
import com.sh32sim.engine.StopReason;

/** Moves a machine forwards, for the first time or again. */
public interface Runner {
    Machine machine();

    /** Runs until {@code limitNs}, and with {@code step} no further than one instruction. */
    default StopReason run(long limitNs, boolean step) {
        return step ? machine().step(1, limitNs) : machine().runUntil(limitNs);
    }

    default long limitAfter(long spanNs) {
        return machine().timeNs()
                + Math.min(spanNs, Machine.MAX_TIME_NS - machine().timeNs());
    }
}
