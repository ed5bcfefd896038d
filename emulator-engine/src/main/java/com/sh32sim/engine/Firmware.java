package com.sh32sim.engine;

import java.util.List;
import java.util.Optional;

/** A loaded image. Immutable and safe to share: machines made from one instance share its flash and compiled code. */
public final class Firmware {
    /** The largest file accepted. Debug information makes an ELF file far larger than the flash. */
    public static final int MAX_FILE_BYTES = 64 << 20;

    private Firmware() {}

    /** Reads ELF, Intel HEX, S-records or raw binary, told apart by content. */
    public static Firmware load(byte[] content) throws FirmwareException {
        throw new UnsupportedOperationException();
    }

    public ImageFormat format() {
        throw new UnsupportedOperationException();
    }

    /** The number of bytes that the image puts in the chip. */
    public int loadedBytes() {
        throw new UnsupportedOperationException();
    }

    /** Functions and variables in address order; empty unless the image is an ELF file that has them. */
    public List<Symbol> symbols() {
        throw new UnsupportedOperationException();
    }

    public Optional<Symbol> symbol(String name) {
        throw new UnsupportedOperationException();
    }
}
