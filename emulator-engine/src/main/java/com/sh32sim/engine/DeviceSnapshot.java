package com.sh32sim.engine;

import java.util.List;
import java.util.Map;

/**
 * A device of the board, or one of the chip's two display drivers, at one moment. docs/boards.md lists each type's
 * state and controls.
 *
 * @param state booleans, numbers, strings and lists of them
 * @param controls the names that {@link Machine#control} takes
 */
public record DeviceSnapshot(String name, String type, Map<String, Object> state, List<String> controls) {}
