package com.sh32sim.engine.internal.core;

import com.sh32sim.engine.internal.bus.Memory;
import com.sh32sim.engine.internal.core.interpret.DecodedMemory;

/** What machines that run one image share: its flash, decoded and translated. Safe for several threads. */
public final class SharedCode {
    private final DecodedMemory flash;

    public SharedCode(Memory flash) {
        this.flash = DecodedMemory.ofConstant(flash);
    }

    DecodedMemory flash() {
        return flash;
    }
}
