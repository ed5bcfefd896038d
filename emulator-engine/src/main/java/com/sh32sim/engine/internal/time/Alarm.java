package com.sh32sim.engine.internal.time;

import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.state.Stateful;
import org.jspecify.annotations.Nullable;

/** A reusable wake-up at a virtual time. Alarms that are due together ring in the order of their creation. */
public final class Alarm implements Stateful {
    private final Timeline timeline;
    final Runnable action;
    final int rank;
    long time = Time.NEVER;

    @Nullable
    Alarm next;

    Alarm(Timeline timeline, int rank, Runnable action) {
        this.timeline = timeline;
        this.rank = rank;
        this.action = action;
    }

    /** Sets or moves the alarm. {@link Time#NEVER} cancels it; a time already past rings as soon as possible. */
    public void setAt(long when) {
        if (when != time) {
            timeline.move(this, when);
        }
    }

    public void cancel() {
        setAt(Time.NEVER);
    }

    public boolean isSet() {
        return time != Time.NEVER;
    }

    @Override
    public void exchange(StateExchange state) {
        setAt(state.value("time", time));
    }
}
