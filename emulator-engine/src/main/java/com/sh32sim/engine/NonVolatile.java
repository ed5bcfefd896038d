package com.sh32sim.engine;

/** A part of the chip's non-volatile memory to export. */
public enum NonVolatile {
    FLASH,
    EEPROM,
    PROTECT,
    CUSTOMER,
    PRODUCT,
    OTP,
    /** All of the above. */
    ALL,
    /** Of all of them, the sectors of 1 KB that differ from the firmware's image. */
    CHANGES
}
