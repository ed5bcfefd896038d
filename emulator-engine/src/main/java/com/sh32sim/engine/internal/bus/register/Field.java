package com.sh32sim.engine.internal.bus.register;

/**
 * A handle on some bits of a register. Held in a constant, it compiles to a load, a shift and a mask.
 *
 * @param index the register's place in its layout
 */
public record Field(String name, int index, int lsb, int width) {
    public int mask() {
        return -1 >>> (Integer.SIZE - width) << lsb;
    }

    /** The field's value within a whole register's {@code word}. */
    public int of(int word) {
        return (word & mask()) >>> lsb;
    }
}
