package com.sh32sim.service.instance;

import com.sh32sim.engine.StopReason;

/** Why an instance last stopped. */
enum Stop {
    TIME,
    CONDITION,
    STEP,
    EXIT,
    LOCKUP,
    /** By a pause, a resume, deletion, or the departure of the client that asked for the run. */
    INTERRUPTED;

    static Stop of(StopReason reason) {
        return switch (reason) {
            case TIME -> TIME;
            case CONDITION -> CONDITION;
            case STEP -> STEP;
            case EXIT -> EXIT;
            case LOCKUP -> LOCKUP;
        };
    }
}
