package com.sh32sim.service.debug;

import com.sh32sim.engine.Firmware;
import com.sh32sim.engine.SourceLine;
import org.jspecify.annotations.Nullable;

/** Where an address lies in the firmware, as far as the image tells. */
public record Place(@Nullable String symbol, @Nullable SourceLine source) {
    public static Place of(long address, Firmware firmware) {
        return new Place(
                firmware.describe(address).orElse(null),
                firmware.sourceLine(address).orElse(null));
    }
}
