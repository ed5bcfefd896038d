package com.sh32sim.engine.internal.core.memory;

/** The aliases at 0x22000000 and 0x42000000, where each word stands for one bit of SRAM or of a peripheral. */
public final class BitBand {
    private BitBand() {}

    public static boolean isAlias(int address) {
        int window = address >>> 25;
        return window == 0x2200_0000 >>> 25 || window == 0x4200_0000 >>> 25;
    }

    public static int byteAddress(int alias) {
        return (alias & 0xF000_0000) | (alias & 0x01FF_FFFF) >>> 5;
    }

    public static int bitInWord(int alias) {
        return alias >>> 2 & 31;
    }
}
