package com.sh32sim.engine.internal.time;

import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.state.Stateful;

/** An alarm at a tick of a clock, which follows the clock when it changes speed, stops or restarts. */
public final class TickAlarm implements Stateful {
    private static final long UNSET = -1;

    private final Clock clock;
    private final Alarm alarm;
    private long tick = UNSET;

    public TickAlarm(Timeline timeline, Clock clock, Runnable action) {
        this.clock = clock;
        this.alarm = timeline.newAlarm(() -> {
            tick = UNSET;
            action.run();
        });
        clock.onChange(this::follow);
    }

    public void setAt(long dueTick) {
        tick = dueTick;
        follow();
    }

    public void cancel() {
        setAt(UNSET);
    }

    public boolean isSet() {
        return tick != UNSET;
    }

    private void follow() {
        alarm.setAt(isSet() ? clock.timeOfTick(tick) : Time.NEVER);
    }

    @Override
    public void exchange(StateExchange state) {
        tick = state.value("tick", tick);
        state.part("alarm", alarm);
    }
}
