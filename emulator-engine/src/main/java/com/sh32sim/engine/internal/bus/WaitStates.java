package com.sh32sim.engine.internal.bus;

/**
 * Extra cycles for using slow memory.
 *
 * @param loop for a taken backward branch within it, which a cache would usually serve
 * @param branch for any other jump into it
 * @param data for a data read from it
 */
public record WaitStates(int loop, int branch, int data) {
    public static final WaitStates NONE = new WaitStates(0, 0, 0);
}
