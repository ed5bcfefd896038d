package com.sh32sim.engine;

/** The kinds of file that firmware comes in. */
public enum ImageFormat {
    ELF,
    INTEL_HEX,
    S_RECORD,
    BINARY
}
