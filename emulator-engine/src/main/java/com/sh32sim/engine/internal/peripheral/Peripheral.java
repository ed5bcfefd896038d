package com.sh32sim.engine.internal.peripheral;

import com.sh32sim.engine.internal.bus.Device;
import com.sh32sim.engine.internal.state.Stateful;
import java.util.Map;

/** A block of the chip, as the wiring sees it. */
public interface Peripheral extends Device, Stateful {
    /** Takes the reset state: at power-on, at a reset of the chip, or when the RCC resets this block alone. */
    void reset();

    /** Adds what the registers amount to, as numbers, booleans and strings. It has no side effect. */
    default void explain(Map<String, Object> meaning) {}
}
