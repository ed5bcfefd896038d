package com.sh32sim.engine.internal.device;

import java.util.List;
import java.util.function.Function;

/**
 * A kind of device that a board file can name.
 *
 * @param keys those that it takes besides {@code name} and {@code type}
 * @param reader checks the keys, once for each board
 */
public record DeviceType(String name, List<String> keys, Function<Keys, Plan> reader) {
    /** Builds the device for one machine. Machines share a plan, so it copies whatever the device will change. */
    public interface Plan {
        BoardDevice build(Socket socket);
    }
}
