package com.sh32sim.engine.internal.peripheral.flash;

import com.sh32sim.engine.internal.bus.register.Field;
import com.sh32sim.engine.internal.bus.register.Register;
import org.jspecify.annotations.Nullable;

/** The three locks on erasing and programming. Each opens to two words written to its key register. */
@SuppressWarnings("ImmutableEnumChecker") // The layout is complete before anything uses it.
enum Lock {
    MAIN(FlashLayout.MKYR, 0x8ACE_0246, FlashLayout.MNLCK),
    EEPROM(FlashLayout.E2KYR, 0x9BDF_1357, FlashLayout.E2LCK),
    INFORMATION(FlashLayout.IKYR, 0xABCD_5678, FlashLayout.INFLCK);

    static final int KEY_FOR_ONE_OPERATION = 0xC3C3_C3C3;
    static final int KEY_UNTIL_RELOCKED = 0xB4B4_B4B4;

    final Register keyRegister;
    final int firstKey;
    final Field bit;

    Lock(Register keyRegister, int firstKey, Field bit) {
        this.keyRegister = keyRegister;
        this.firstKey = firstKey;
        this.bit = bit;
    }

    static @Nullable Lock openedThrough(Register register) {
        for (Lock lock : values()) {
            if (lock.keyRegister == register) {
                return lock;
            }
        }
        return null;
    }
}
