package com.sh32sim.engine.internal.peripheral;

import com.sh32sim.engine.internal.state.StateExchange;

/**
 * A peripheral's request line to the DMA. An event, such as an overflow, is a {@link #pulse}. A condition that lasts
 * until it is served, such as an empty transmit register, is a level: listeners hear it rise, and ask whether it is
 * still raised.
 */
public final class DmaRequest extends Trigger {
    private boolean raised;

    /** Sets the level. Setting the one that it already has is cheap and does nothing. */
    public void set(boolean level) {
        if (level != raised) {
            raised = level;
            if (level) {
                pulse();
            }
        }
    }

    public boolean isRaised() {
        return raised;
    }

    @Override
    public void exchange(StateExchange state) {
        super.exchange(state);
        raised = state.value("raised", raised);
    }
}
