package com.sh32sim.engine.internal.peripheral.gpio;

import com.sh32sim.engine.internal.net.Contact;
import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.state.Stateful;

/** Joins two pins or signals while it is closed. The pins save it. */
public final class Switch implements Stateful {
    private final Contact one;
    private final Contact other;
    private boolean closed;

    Switch(Contact one, Contact other) {
        this.one = one;
        this.other = other;
    }

    public void setClosed(boolean next) {
        if (next != closed) {
            closed = next;
            if (next) {
                one.link(other);
            } else {
                one.unlink(other);
            }
        }
    }

    @Override
    public void exchange(StateExchange state) {
        setClosed(state.value("closed", closed));
    }
}
