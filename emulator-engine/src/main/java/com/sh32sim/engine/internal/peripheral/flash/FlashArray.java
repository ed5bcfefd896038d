package com.sh32sim.engine.internal.peripheral.flash;

import com.sh32sim.engine.internal.bus.Memory;
import java.util.List;

/** The non-volatile memories, and the settings that are kept in them. Erased bits are 0. */
public record FlashArray(Memory main, Memory eeprom, Memory protect, Memory customer, Memory product, Memory otp) {
    static final int SECTOR_BYTES = 1024;

    private static final int SECTORS_PER_PROTECTION_BIT = 8;
    private static final int WRITE_PROTECTION = 0x10;
    private static final int MASS_ERASE_PERMIT = 0x20;

    List<Memory> all() {
        return List.of(main, eeprom, protect, customer, product, otp);
    }

    Memory memory(Command.Area area) {
        return switch (area) {
            case MAIN -> main;
            case EEPROM -> eeprom;
            case PROTECT -> protect;
            case CUSTOMER -> customer;
            case OTP -> otp;
        };
    }

    boolean contains(int address) {
        for (Memory memory : all()) {
            if (memory.contains(address)) {
                return true;
            }
        }
        return false;
    }

    int readProtection() {
        return protect.word(protect.base()) & 0xFFFF;
    }

    /** One bit for every eight sectors, gathered from the low bytes of four half-words. */
    int writeProtection() {
        int bits = 0;
        for (int half = 0; half < 4; half++) {
            int word = protect.word(protect.base() + WRITE_PROTECTION + 2 * half);
            bits |= ((word >>> (16 * (half & 1))) & 0xFF) << (8 * half);
        }
        return bits;
    }

    boolean isWriteProtected(int address) {
        int bit = (address - main.base()) / (SECTOR_BYTES * SECTORS_PER_PROTECTION_BIT);
        return main.contains(address) && ((writeProtection() >>> bit) & 1) != 0;
    }

    /** Whether code in the main flash may erase all of it. */
    boolean permitsMassErase() {
        return (protect.word(protect.base() + MASS_ERASE_PERMIT) & 0xFF) == 1;
    }

    /** Customer option 0 or 1. */
    int customerOption(int number) {
        return customer.word(customer.base() + 8 * number);
    }
}
