package com.sh32sim.engine.internal.core.cpu;

/** Whether the processor executes instructions, and if not, why. */
public enum Activity {
    RUNNING,
    WAITING_FOR_INTERRUPT,
    WAITING_FOR_EVENT,
    IN_RESET,
    EXITED,
    LOCKED_UP;

    public boolean isAsleep() {
        return this == WAITING_FOR_INTERRUPT || this == WAITING_FOR_EVENT;
    }

    public boolean isHalted() {
        return this == EXITED || this == LOCKED_UP;
    }
}
