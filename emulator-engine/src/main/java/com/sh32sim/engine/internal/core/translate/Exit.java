package com.sh32sim.engine.internal.core.translate;

/**
 * A place where a region stops short of an instruction and leaves it to the interpreter.
 *
 * @param debt fuel that the region has used up to there and not yet subtracted
 */
record Exit(Reason reason, int pc, int it, long debt) {
    enum Reason {
        /** The burst may end before the next check. */
        DEADLINE,
        /** The code did something that it had not done before it was translated. */
        SURPRISE,
        /** Only the interpreter can do what comes next. */
        HANDOVER
    }
}
