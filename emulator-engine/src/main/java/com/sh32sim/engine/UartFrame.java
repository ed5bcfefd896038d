package com.sh32sim.engine;

/** How a queued byte is put on the line. Apart from that, it comes in the format that the firmware has chosen. */
public enum UartFrame {
    PLAIN,
    /** The ninth data bit is 1, which marks an address. A format without such a bit is unaffected. */
    NINTH_BIT,
    /** The parity bit is wrong. A format without parity is unaffected. */
    PARITY_ERROR,
    /** The stop bit is low. */
    FRAMING_ERROR,
    /** A break of 13 bits and its delimiter, as LIN sends them, in place of the byte. */
    BREAK
}
