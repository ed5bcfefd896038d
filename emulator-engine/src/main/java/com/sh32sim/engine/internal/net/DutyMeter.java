package com.sh32sim.engine.internal.net;

import com.sh32sim.engine.PinLevel;
import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.state.Stateful;

/** Tells how much of the time a net is at one level. A steady fast wave costs it nothing. */
public final class DutyMeter extends Contact implements Stateful {
    private final PinLevel level;
    private final Runnable listener;
    private int share;

    public DutyMeter(Nets nets, PinLevel level, Runnable listener) {
        super(nets);
        this.level = level;
        this.listener = listener;
    }

    /** From 0 to {@link Net#ALWAYS}. */
    public int share() {
        return share;
    }

    @Override
    protected Hearing hearing() {
        return Hearing.AVERAGE;
    }

    @Override
    protected void hear(Net settled) {
        int before = share;
        share = settled.share(level);
        if (share != before) {
            listener.run();
        }
    }

    @Override
    public void exchange(StateExchange state) {
        share = state.value("share", share);
    }
}
