package com.sh32sim.engine.internal.gdb;

import org.jspecify.annotations.Nullable;

/** A step or a run in either direction. Any of them can take long, so they go in slices. */
interface Motion {
    /** Does about {@code spanNs} of virtual time's work, and gives the stop if that ended it. */
    @Nullable
    Stop advance(long spanNs);

    /** It will not be advanced again. */
    default void interrupt() {}
}
