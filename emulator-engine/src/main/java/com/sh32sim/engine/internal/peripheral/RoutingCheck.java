package com.sh32sim.engine.internal.peripheral;

import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.state.Stateful;
import com.sh32sim.engine.internal.time.Alarm;
import com.sh32sim.engine.internal.time.Time;
import com.sh32sim.engine.internal.time.Timeline;

/** Checks a signal's pins a while after it comes into use: the guide advises starting a wave before routing it. */
public final class RoutingCheck implements Stateful {
    private static final long GRACE = 10 * Time.MILLISECOND;

    private final Timeline timeline;
    private final Alarm check;
    private boolean inUse;

    public RoutingCheck(Timeline timeline, Signal signal) {
        this.timeline = timeline;
        check = timeline.newAlarm(signal::checkRouting);
    }

    public void setInUse(boolean used) {
        if (used != inUse) {
            inUse = used;
            check.setAt(used ? timeline.now() + GRACE : Time.NEVER);
        }
    }

    @Override
    public void exchange(StateExchange state) {
        state.part("check", check);
        inUse = state.value("inUse", inUse);
    }
}
