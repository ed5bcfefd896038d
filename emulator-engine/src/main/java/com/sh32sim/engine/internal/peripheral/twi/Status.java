package com.sh32sim.engine.internal.peripheral.twi;

/** The values of STAT, which are those of the 8051 and the AVR. "Lost" is arbitration, just before being addressed. */
enum Status {
    BUS_ERROR(0x00),
    START_SENT(0x08),
    REPEATED_START_SENT(0x10),
    WRITE_ADDRESS_ACK(0x18),
    WRITE_ADDRESS_NACK(0x20),
    DATA_SENT_ACK(0x28),
    DATA_SENT_NACK(0x30),
    ARBITRATION_LOST(0x38),
    READ_ADDRESS_ACK(0x40),
    READ_ADDRESS_NACK(0x48),
    DATA_RECEIVED_ACK(0x50),
    DATA_RECEIVED_NACK(0x58),
    ADDRESSED_FOR_WRITE(0x60),
    LOST_AND_ADDRESSED_FOR_WRITE(0x68),
    GENERAL_CALL(0x70),
    LOST_AND_GENERAL_CALL(0x78),
    SLAVE_RECEIVED_ACK(0x80),
    SLAVE_RECEIVED_NACK(0x88),
    GENERAL_DATA_ACK(0x90),
    GENERAL_DATA_NACK(0x98),
    STOP_OR_REPEATED_START(0xA0),
    ADDRESSED_FOR_READ(0xA8),
    LOST_AND_ADDRESSED_FOR_READ(0xB0),
    SLAVE_SENT_ACK(0xB8),
    SLAVE_SENT_NACK(0xC0),
    SLAVE_SENT_LAST_ACK(0xC8),
    IDLE(0xF8);

    final int code;

    Status(int code) {
        this.code = code;
    }

    /** Whether the bus waits for the firmware. After an error or a lost arbitration it belongs to others. */
    boolean holdsTheBus() {
        return this != BUS_ERROR && this != ARBITRATION_LOST && this != IDLE;
    }
}
