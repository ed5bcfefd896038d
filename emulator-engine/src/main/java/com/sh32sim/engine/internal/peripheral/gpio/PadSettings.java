package com.sh32sim.engine.internal.peripheral.gpio;

import java.util.List;

/**
 * A port's configuration registers, as masks with a bit for each pin.
 *
 * @param functions the alternate functions, four bits a pin
 */
record PadSettings(long functions, int openDrain, int pullUp, int pullDown, int ttl) {
    static final PadSettings RESET = new PadSettings(0, 0, 0, 0, 0);

    int function(int number) {
        return (int) (functions >>> (4 * number)) & 0xF;
    }

    String pull(int number) {
        return List.of("none", "up", "down", "both").get(((pullUp >> number) & 1) | (((pullDown >> number) & 1) << 1));
    }
}
