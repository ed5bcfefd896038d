package com.sh32sim.engine.testing;

import com.sh32sim.engine.Firmware;
import com.sh32sim.engine.FirmwareException;

/** An ELF file built for a test. */
public final class Image {
    private final byte[] elf;

    public Image(byte[] elf) {
        this.elf = elf.clone();
    }

    public byte[] elf() {
        return elf.clone();
    }

    /** Loads the file anew, so that no translated code is shared with earlier machines. */
    public Firmware firmware() {
        try {
            return Firmware.load(elf);
        } catch (FirmwareException e) {
            throw new AssertionError(e);
        }
    }

    /** The address of a function or variable. */
    public long address(String symbol) {
        return firmware()
                .symbol(symbol)
                .orElseThrow(() -> new AssertionError("The image has no symbol " + symbol))
                .address();
    }
}
