package com.sh32sim.engine.internal.peripheral;

import com.sh32sim.engine.internal.state.StateExchange;

/**
 * A peripheral's request line to the DMA. An event, such as an overflow, is a {@link #pulse}. A condition that lasts
 * until it is served, such as an empty transmit register, is a level: listeners hear it rise, and ask whether it is
 * still raised.
 */
public final class DmaRequest extends Trigger {
    private Runnable acknowledged = () -> {};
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

    /** Sets what the peripheral does once the DMA has served a request, such as clearing a flag. */
    public void onAcknowledge(Runnable action) {
        acknowledged = action;
    }

    /** The DMA has served a request. */
    public void acknowledge() {
        acknowledged.run();
    }

    @Override
    public void exchange(StateExchange state) {
        super.exchange(state);
        raised = state.value("raised", raised);
    }
}
