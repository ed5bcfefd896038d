package com.sh32sim.engine.internal.bus.register;

/** What a write does to a field. */
public enum Access {
    READ_WRITE,
    READ_ONLY,
    /** The peripheral sees the write, but nothing is stored: the field reads 0. */
    WRITE_ONLY,
    /** Writable until it holds something other than 0, and then fixed until the next reset. */
    SET_ONCE,
    /** A flag that hardware sets and that writing 0 clears. */
    CLEAR_BY_ZERO
}
