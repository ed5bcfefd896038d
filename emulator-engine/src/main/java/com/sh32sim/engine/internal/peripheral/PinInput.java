package com.sh32sim.engine.internal.peripheral;

import com.sh32sim.engine.Pin;
import org.jspecify.annotations.Nullable;

/** A peripheral's tap on the input of any one pin, whatever drives it. */
public interface PinInput {
    /** Makes taps while the chip is being wired. */
    interface Source {
        /** Makes a tap that calls {@code changed} at each change of level. */
        PinInput newInput(Runnable changed);
    }

    /** Moves to a pin, or with null to none. The move itself is not reported as a change. */
    void select(@Nullable Pin pin);

    boolean isHigh();
}
