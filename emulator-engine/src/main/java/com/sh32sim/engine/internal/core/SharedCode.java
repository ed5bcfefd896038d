package com.sh32sim.engine.internal.core;

import com.sh32sim.engine.internal.bus.Memory;
import com.sh32sim.engine.internal.core.interpret.DecodedMemory;
import com.sh32sim.engine.internal.core.translate.Translations;

/** What machines that run one image share: its flash, decoded and translated. Safe for several threads. */
public final class SharedCode {
    private final Translations flash;

    public SharedCode(Memory flash) {
        this.flash = new Translations(DecodedMemory.ofConstant(flash));
    }

    Translations flash() {
        return flash;
    }
}
