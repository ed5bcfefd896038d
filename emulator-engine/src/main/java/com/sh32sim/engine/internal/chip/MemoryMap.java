package com.sh32sim.engine.internal.chip;

/** The chip's memories. */
public enum MemoryMap {
    SRAM(0x2000_0000, 0x4000),
    CRAM(0x1000_0000, 0x4000),
    FLASH(0x0000_0000, 0x4_0000),
    EEPROM(0x0FFF_0000, 0x1800),
    PROTECT(0x0FFF_E000, 0x800),
    CUSTOMER(0x0FFF_E800, 0x800),
    PRODUCT(0x0FFF_F000, 0x800),
    OTP(0x0FFF_F800, 0x400);

    private final int base;
    private final int size;

    MemoryMap(int base, int size) {
        this.base = base;
        this.size = size;
    }

    public int base() {
        return base;
    }

    public int size() {
        return size;
    }

    public boolean isRam() {
        return this == SRAM || this == CRAM;
    }

    public boolean contains(long address) {
        return address >= base && address < (long) base + size;
    }
}
