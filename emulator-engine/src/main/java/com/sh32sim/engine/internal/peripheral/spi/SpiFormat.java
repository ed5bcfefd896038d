package com.sh32sim.engine.internal.peripheral.spi;

/**
 * The shape of an SPI frame.
 *
 * @param mode CPOL in bit 1 and CPHA in bit 0, as data sheets number them
 */
public record SpiFormat(int mode, int bits, boolean lsbFirst) {
    public boolean idlesHigh() {
        return (mode & 2) != 0;
    }

    public boolean samplesOnSecondEdge() {
        return (mode & 1) != 0;
    }

    /** Turns a word into its bits on the wire, the first one lowest, or those back into the word. */
    public int reorder(int value) {
        return (lsbFirst ? value << (Integer.SIZE - bits) : Integer.reverse(value)) >>> (Integer.SIZE - bits);
    }

    /** Half periods from the start of a frame to the edge that samples a bit. */
    public int samplingEdge(int bit) {
        return 2 * bit + (samplesOnSecondEdge() ? 2 : 1);
    }
}
