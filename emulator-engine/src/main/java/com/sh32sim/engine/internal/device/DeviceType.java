package com.sh32sim.engine.internal.device;

import com.sh32sim.engine.internal.text.Keys;
import java.util.List;
import java.util.function.Function;

/**
 * A kind of device that a board file can name.
 *
 * @param keys those that it takes besides {@code name} and {@code type}
 * @param reader checks the keys, once for each board
 */
public record DeviceType(String name, List<String> keys, Function<Keys, Plan> reader) {
    private static final long SMALL_DEVICE_BYTES = 4 << 10;

    /** Builds the device for one machine. Machines share a plan, so it copies whatever the device will change. */
    public interface Plan {
        BoardDevice build(Socket socket);

        /** The most memory that one such device can come to hold. */
        default long memoryBytes() {
            return SMALL_DEVICE_BYTES;
        }

        /** For a device that can grow beyond a few kilobytes. */
        static Plan holding(long bytes, Plan plan) {
            return new Plan() {
                @Override
                public BoardDevice build(Socket socket) {
                    return plan.build(socket);
                }

                @Override
                public long memoryBytes() {
                    return SMALL_DEVICE_BYTES + bytes;
                }
            };
        }
    }
}
