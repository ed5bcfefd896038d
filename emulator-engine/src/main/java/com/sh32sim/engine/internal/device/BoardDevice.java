package com.sh32sim.engine.internal.device;

import com.sh32sim.engine.internal.state.Stateful;
import com.sh32sim.engine.internal.text.Values;
import java.util.List;
import java.util.Map;

/** Something on the board. It outlasts the chip's resets. Its terminals are saved with the pins. */
public interface BoardDevice extends Stateful {
    /**
     * Adds what a user can see of it: booleans, numbers, strings and lists of them. It has no side effect. Tell {@link
     * Socket#changed} when there is news.
     */
    void describe(Map<String, Object> state);

    /** The names of what a user can set while the machine runs. */
    default List<String> controls() {
        return List.of();
    }

    /**
     * Checks a value for one of the {@link #controls}, changing nothing, and returns the action that sets it. The new
     * state is announced after the action.
     *
     * @throws IllegalArgumentException with a sentence for the user; {@link Values} has the usual ones
     */
    default Runnable control(String name, String value) {
        throw new IllegalArgumentException("It has no controls.");
    }

    /** The board's power has been off: forget what is volatile. */
    default void powerCycled() {}
}
