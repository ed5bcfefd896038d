package com.sh32sim.engine.internal.peripheral.twi;

/** A TWI's part in the present transfer. */
enum Role {
    NONE,
    MASTER_SENDING,
    MASTER_RECEIVING,
    SLAVE_RECEIVING,
    GENERAL_CALL_RECEIVING,
    SLAVE_SENDING;

    boolean isMaster() {
        return this == MASTER_SENDING || this == MASTER_RECEIVING;
    }

    boolean receives() {
        return this == MASTER_RECEIVING || this == SLAVE_RECEIVING || this == GENERAL_CALL_RECEIVING;
    }

    /** @param lost whether the TWI began the byte as a master, and lost the arbitration */
    Status afterAddress(boolean acknowledged, boolean lost) {
        return switch (this) {
            case NONE -> lost ? Status.ARBITRATION_LOST : Status.IDLE;
            case MASTER_SENDING -> acknowledged ? Status.WRITE_ADDRESS_ACK : Status.WRITE_ADDRESS_NACK;
            case MASTER_RECEIVING -> acknowledged ? Status.READ_ADDRESS_ACK : Status.READ_ADDRESS_NACK;
            case SLAVE_RECEIVING -> lost ? Status.LOST_AND_ADDRESSED_FOR_WRITE : Status.ADDRESSED_FOR_WRITE;
            case GENERAL_CALL_RECEIVING -> lost ? Status.LOST_AND_GENERAL_CALL : Status.GENERAL_CALL;
            case SLAVE_SENDING -> lost ? Status.LOST_AND_ADDRESSED_FOR_READ : Status.ADDRESSED_FOR_READ;
        };
    }

    Status afterData(boolean acknowledged, boolean lost) {
        return switch (this) {
            case NONE -> lost ? Status.ARBITRATION_LOST : Status.IDLE;
            case MASTER_SENDING -> acknowledged ? Status.DATA_SENT_ACK : Status.DATA_SENT_NACK;
            case MASTER_RECEIVING -> acknowledged ? Status.DATA_RECEIVED_ACK : Status.DATA_RECEIVED_NACK;
            case SLAVE_RECEIVING -> acknowledged ? Status.SLAVE_RECEIVED_ACK : Status.SLAVE_RECEIVED_NACK;
            case GENERAL_CALL_RECEIVING -> acknowledged ? Status.GENERAL_DATA_ACK : Status.GENERAL_DATA_NACK;
            case SLAVE_SENDING -> acknowledged ? Status.SLAVE_SENT_ACK : Status.SLAVE_SENT_NACK;
        };
    }
}
