package com.sh32sim.engine.internal.peripheral.flash;

import org.jspecify.annotations.Nullable;

/** The values of CR.CMD. */
enum Command {
    PROGRAM_MAIN(0x6E91, Area.MAIN, Action.PROGRAM),
    ERASE_MAIN_SECTOR(0xE619, Area.MAIN, Action.ERASE_SECTOR),
    ERASE_MAIN(0xAA55, Area.MAIN, Action.ERASE_AREA),
    PROGRAM_EEPROM(0xB44B, Area.EEPROM, Action.PROGRAM),
    ERASE_EEPROM_SECTOR(0x4BB4, Area.EEPROM, Action.ERASE_SECTOR),
    PROGRAM_PROTECT(0xD22D, Area.PROTECT, Action.PROGRAM),
    PROGRAM_CUSTOMER(0xC33C, Area.CUSTOMER, Action.PROGRAM),
    ERASE_CUSTOMER(0x3CC3, Area.CUSTOMER, Action.ERASE_AREA),
    PROGRAM_OTP(0xF00F, Area.OTP, Action.PROGRAM);

    enum Action {
        PROGRAM,
        ERASE_SECTOR,
        ERASE_AREA
    }

    /** The memories that firmware can change. */
    enum Area {
        MAIN("the main flash", Lock.MAIN),
        EEPROM("the EEPROM", Lock.EEPROM),
        PROTECT("the protection block", Lock.INFORMATION),
        CUSTOMER("the customer block", Lock.INFORMATION),
        OTP("the OTP block", Lock.INFORMATION);

        final String title;
        final Lock lock;

        Area(String title, Lock lock) {
            this.title = title;
            this.lock = lock;
        }
    }

    private static final Command[] ALL = values();

    final Area area;
    final Action action;
    private final int code;

    Command(int code, Area area, Action action) {
        this.code = code;
        this.area = area;
        this.action = action;
    }

    static @Nullable Command of(int code) {
        for (Command command : ALL) {
            if (command.code == code) {
                return command;
            }
        }
        return null;
    }
}
