package com.sh32sim.engine.internal.bus;

/** The bytes of a word that an access covers, as a mask with 0xFF in each. */
public final class Lanes {
    private Lanes() {}

    /** For an aligned access of 1, 2 or 4 bytes. */
    public static int of(int address, int bytes) {
        // Java takes shift distances modulo 32, which picks the byte within the word.
        return -1 >>> -(bytes << 3) << (address << 3);
    }

    /** A word after a write to some of its lanes. */
    public static int merge(int before, int value, int lanes) {
        return (before & ~lanes) | (value & lanes);
    }
}
