package com.sh32sim.engine.internal.state;

/** A part of the machine that can be saved and restored. */
public interface Stateful {
    /** Passes every field that affects future behaviour through {@code state}, always in the same order. */
    void exchange(StateExchange state);
}
