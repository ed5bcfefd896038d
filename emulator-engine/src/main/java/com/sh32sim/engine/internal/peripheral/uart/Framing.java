package com.sh32sim.engine.internal.peripheral.uart;

/**
 * The shape and speed of a UART's frames. A word is 8 data bits, with the ninth or parity bit above them.
 *
 * @param bitTicks bus clocks per bit, or 0 while the baud-rate generator is off
 * @param synchronous mode 0, which has neither start nor stop bits
 */
record Framing(int bitTicks, boolean synchronous, NinthBit ninthBit, int stopBits) {
    static final Framing NONE = new Framing(0, false, NinthBit.NONE, 1);

    /** LIN's shortest break. One high bit follows it. */
    static final int LIN_BREAK_BITS = 13;

    enum NinthBit {
        NONE,
        DATA,
        ODD,
        EVEN
    }

    int wordBits() {
        return ninthBit == NinthBit.NONE ? 8 : 9;
    }

    int frameBits() {
        return synchronous ? 8 : 1 + wordBits() + stopBits;
    }

    boolean hasParity() {
        return ninthBit == NinthBit.ODD || ninthBit == NinthBit.EVEN;
    }

    /** A byte with its parity bit, or with {@code ninth} where the firmware chooses that bit. */
    int word(int data, int ninth) {
        int parity = Integer.bitCount(data) & 1;
        int top = switch (ninthBit) {
            case NONE -> 0;
            case DATA -> ninth;
            case ODD -> parity ^ 1;
            case EVEN -> parity;
        };
        return data | (top << 8);
    }

    /** The levels on the line, first bit lowest, and ones from the stop bit on. */
    int line(int word) {
        return synchronous ? word : (word | (-1 << wordBits())) << 1;
    }

    /** The usual short form, such as {@code 8N1}. */
    String describe() {
        String word = switch (ninthBit) {
            case NONE -> "8N";
            case DATA -> "9N";
            case ODD -> "8O";
            case EVEN -> "8E";
        };
        return synchronous ? "synchronous" : word + stopBits;
    }
}
