package com.sh32sim.engine.internal.bus.register;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RegisterTest {
    private final Register register = new Layout().register("R", 0);

    @Test
    void aWriteReachesOnlyWritableBitsInItsLanes() {
        register.field("LOW", 0, 12);
        register.field("STATUS", 12, 4, Access.READ_ONLY);
        register.field("GO", 16, 8, Access.WRITE_ONLY);

        assertThat(register.afterWrite(0x5123, -1, -1)).isEqualTo(0x5FFF);
        assertThat(register.afterWrite(0x5123, 0xFFFF, 0xFF00)).isEqualTo(0x5F23);
        assertThat(register.effectOf(0x5123, 0x01_0122, -1)).isEqualTo(0x01_0001);
    }

    @Test
    void aFlagClearsByItsPartnerAndIgnoresBeingWrittenBack() {
        register.flag("A", 0, 3);
        register.flag("B", 1, 4);

        assertThat(register.afterWrite(0b11, 0b01_011, -1)).isEqualTo(0b10);
        assertThat(register.afterWrite(0b00, 0b00_011, -1)).isZero();
    }

    @Test
    void aFlagThatZeroClearsCannotBeSetOrClearedFromAnotherLane() {
        register.bit("F", 15, Access.CLEAR_BY_ZERO);

        assertThat(register.afterWrite(0x8000, 0, -1)).isZero();
        assertThat(register.afterWrite(0x8000, 0, 0xFF)).isEqualTo(0x8000);
        assertThat(register.afterWrite(0, -1, -1)).isZero();
    }

    @Test
    void aFieldMayFillTheWord() {
        assertThat(register.field("ALL", 0, 32).of(0x8000_0001)).isEqualTo(0x8000_0001);
    }
}
