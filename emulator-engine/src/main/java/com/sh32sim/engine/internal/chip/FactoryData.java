package com.sh32sim.engine.internal.chip;

/** What the memories hold before any firmware is loaded: zeros, but for the words that the factory programs. */
public final class FactoryData {
    private static final int TEMPERATURE_CALIBRATION = 0x070;
    private static final int UNIQUE_ID = 0x110;

    private FactoryData() {}

    /** A memory's little-endian words, in a new array. */
    public static int[] words(MemoryMap memory) {
        int[] words = new int[memory.size() / 4];
        if (memory == MemoryMap.PRODUCT) {
            // 25 degrees in sixteenths, then the count for 1.5 V of 5.0 V with each setting of the chopper.
            words[TEMPERATURE_CALIBRATION / 4] = (1_229 << 16) | (25 * 16);
            words[TEMPERATURE_CALIBRATION / 4 + 1] = 1_229;
        } else if (memory == MemoryMap.OTP) {
            // "SH32SIM-0001". Every simulated chip has the same, so that runs repeat.
            words[UNIQUE_ID / 4] = 0x3233_4853;
            words[UNIQUE_ID / 4 + 1] = 0x2D4D_4953;
            words[UNIQUE_ID / 4 + 2] = 0x3130_3030;
        }
        return words;
    }
}
