package com.sh32sim.engine.internal.bus;

/** A level-sensitive interrupt request. Setting the level that it already has is cheap and does nothing. */
public interface IrqLine {
    void set(boolean asserted);
}
