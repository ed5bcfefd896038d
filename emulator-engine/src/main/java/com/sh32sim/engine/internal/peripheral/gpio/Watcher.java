package com.sh32sim.engine.internal.peripheral.gpio;

import com.sh32sim.engine.MachineListener;
import com.sh32sim.engine.Pin;
import com.sh32sim.engine.PinLevel;
import com.sh32sim.engine.internal.net.Contact;
import com.sh32sim.engine.internal.net.Net;
import com.sh32sim.engine.internal.net.Nets;
import com.sh32sim.engine.internal.time.Time;
import com.sh32sim.engine.internal.time.Timeline;

/** Reports the changes of a pin or signal. Who watches is no part of the state. */
final class Watcher extends Contact {
    private final Pin pin;
    private final Timeline timeline;
    private final MachineListener listener;
    private PinLevel told = PinLevel.FLOATING;

    Watcher(Nets nets, Pin pin, Timeline timeline, MachineListener listener) {
        super(nets);
        this.pin = pin;
        this.timeline = timeline;
        this.listener = listener;
    }

    /** Goes on from the present level, telling nobody. */
    void catchUp() {
        told = net().level();
    }

    @Override
    protected Hearing hearing() {
        return Hearing.EDGES;
    }

    @Override
    protected void hear(Net settled) {
        if (isLinked() && settled.settledLevel() != told) {
            told = settled.settledLevel();
            listener.pinChanged(pin, told, Time.toNanos(timeline.now()));
        }
    }
}
