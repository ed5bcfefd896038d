package com.sh32sim.engine.internal.step;

import org.jspecify.annotations.Nullable;

/** How far a step goes. */
public interface Course {
    /** One instruction, and more for as long as the PC stays in a range. */
    static Course through(long start, long end) {
        return (before, now) -> now.pc() < start || now.pc() >= end;
    }

    /** Whether the step is done, now that the instruction at {@code before} has led here. */
    boolean endsAt(Frame before, Frame now);

    /** If that instruction began a call which is to run unseen, the place that it returns to. */
    default @Nullable Frame returnToAwait(Frame before, Frame now) {
        return null;
    }
}
