package com.sh32sim.engine.internal.peripheral;

import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.state.Stateful;
import com.sh32sim.engine.internal.time.Clock;
import com.sh32sim.engine.internal.time.Frequency;
import com.sh32sim.engine.internal.time.Timeline;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the RCC holds over a peripheral: the switch on its bus clock, and its reset line. */
public final class ClockGate implements Stateful {
    private final Timeline timeline;
    private final Clock bus;
    private final String enableBit;
    private final List<Peripheral> members = new ArrayList<>(1);
    private @Nullable Clock gated;
    private boolean open = true;

    /** @param enableBit names the bit that opens the gate, for messages */
    public ClockGate(Timeline timeline, Clock bus, String enableBit) {
        this.timeline = timeline;
        this.bus = bus;
        this.enableBit = enableBit;
    }

    /** The bus clock, stopped while the gate is shut. Ask for it while the chip is being wired. */
    public Clock clock() {
        if (gated == null) {
            gated = new Clock(timeline, frequency());
            bus.onChange(this::follow);
        }
        return gated;
    }

    public boolean isOpen() {
        return open;
    }

    public String enableBit() {
        return enableBit;
    }

    public void setOpen(boolean value) {
        open = value;
        follow();
    }

    /** Puts a peripheral on the reset line. */
    public void attach(Peripheral member) {
        members.add(member);
    }

    public void resetMembers() {
        for (Peripheral member : members) {
            member.reset();
        }
    }

    private Frequency frequency() {
        return open ? bus.frequency() : Frequency.STOPPED;
    }

    private void follow() {
        if (gated != null) {
            gated.setFrequency(frequency());
        }
    }

    @Override
    public void exchange(StateExchange state) {
        open = state.value("open", open);
        if (gated != null) {
            state.part("clock", gated);
        }
    }
}
