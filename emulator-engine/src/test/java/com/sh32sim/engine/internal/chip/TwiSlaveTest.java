package com.sh32sim.engine.internal.chip;

import static com.sh32sim.engine.internal.chip.TwiDriver.AA;
import static com.sh32sim.engine.internal.chip.TwiDriver.ENABLED;
import static com.sh32sim.engine.internal.chip.TwiDriver.STA;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** TWI1 is the slave at 0x3B. TWI0 is wired to it, with no pull-ups, and is the master or a rival. */
class TwiSlaveTest {
    private final BoardBench rig =
            BoardBench.withDevices(BoardBench.wire("TWI0_SCL", "TWI1_SCL"), BoardBench.wire("TWI0_SDA", "TWI1_SDA"));
    private final Bench bench = rig.bench;
    private final TwiDriver master = new TwiDriver(rig, 0);
    private final TwiDriver slave = new TwiDriver(rig, 1);

    @BeforeEach
    void setUp() {
        bench.write(slave.addr, 0x76);
        bench.write(slave.cr, ENABLED | AA);
    }

    private void assertStatuses(int ofMaster, int ofSlave) {
        assertThat(List.of(master.await(), slave.await())).containsExactly(ofMaster, ofSlave);
    }

    @ParameterizedTest
    @CsvSource({"0x76, 0x60, 0x80, 0x88", "0x00, 0x70, 0x90, 0x98"})
    void aSlaveReceivesUntilItClearsAa(int address, int addressed, int accepted, int refused) {
        bench.setBit(slave.addr, 0);
        master.open(address);
        assertStatuses(0x18, addressed);
        slave.order(AA);
        master.send(0x85);
        assertStatuses(0x28, accepted);
        assertThat(slave.data()).isEqualTo(0x85);
        slave.order(0);
        master.send(0x58);
        assertStatuses(0x30, refused);
        assertThat(slave.data()).isEqualTo(0x58);
        slave.order(AA);
        master.stop();
        assertThat(bench.read(slave.stat)).isEqualTo(0xF8);
        assertThat(bench.codes()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"1, 0, 0x58, 0xC0", "0, 1, 0x50, 0xC8", "0, 0, 0x58, 0xC0"})
    void aSlaveSendsUntilEitherSideHasHadEnough(int slaveAa, int masterAa, int ofMaster, int ofSlave) {
        master.open(0x77);
        assertStatuses(0x40, 0xA8);
        slave.load(0x85, AA);
        master.order(AA);
        assertStatuses(0x50, 0xB8);
        assertThat(master.data()).isEqualTo(0x85);
        slave.load(0x58, slaveAa);
        master.order(masterAa);
        assertStatuses(ofMaster, ofSlave);
        assertThat(master.data()).isEqualTo(0x58);
        slave.order(AA);
        master.step(0);
        assertThat(master.data()).isEqualTo(0xFF);
    }

    @Test
    void aStopOrARepeatedStartEndsAWriteAndTheSlaveHoldsTheBusUntilItHasSeenThat() {
        master.open(0x76);
        slave.order(AA);
        master.order(STA);
        assertStatuses(0x10, 0xA0);
        master.load(0x76, 0);
        bench.passMicros(500);
        assertThat(bench.read(master.fr)).isZero();
        slave.order(AA);
        assertStatuses(0x18, 0x60);
        slave.order(AA);
        master.stop();
        assertThat(slave.await()).isEqualTo(0xA0);
    }

    @ParameterizedTest
    @CsvSource({
        "0x00076, 1, 0x74, 0x20",
        "0x00076, 0, 0x76, 0x20",
        "0x00076, 1, 0x00, 0x20",
        "0x00000, 1, 0x00, 0x20",
        "0x60076, 1, 0x70, 0x18",
        "0x60076, 1, 0x7E, 0x20"
    })
    void aSlaveAnswersAsAddrItsMaskAndAaSay(int addr, int aa, int addressByte, int status) {
        bench.write(slave.addr, addr);
        slave.order(aa);
        assertThat(master.open(addressByte)).isEqualTo(status);
    }

    @ParameterizedTest
    @CsvSource({"0x20, 0x20, 0x38", "0x76, 0x18, 0x68", "0x00, 0x18, 0x78", "0x77, 0x40, 0xB0"})
    void theLowerAddressWinsTheArbitration(int winningByte, int ofWinner, int ofLoser) {
        bench.setBit(slave.addr, 0);
        bench.write(slave.brt, 100);
        master.order(STA);
        slave.order(STA | AA);
        assertStatuses(0x08, 0x08);
        master.load(winningByte, 0);
        slave.load(0xA0, AA);
        assertStatuses(ofWinner, ofLoser);
        assertThat(slave.data()).isEqualTo(winningByte);
    }

    @Test
    void aLoserInTheDataStartsAgainOnceTheBusIsFree() {
        master.order(STA);
        slave.order(STA);
        assertStatuses(0x08, 0x08);
        master.load(0x20, 0);
        slave.load(0x20, 0);
        assertStatuses(0x20, 0x20);
        master.load(0x10, 0);
        slave.load(0x11, 0);
        assertStatuses(0x30, 0x38);
        slave.order(STA);
        master.send(0);
        assertThat(bench.read(slave.fr)).isZero();
        master.stop();
        assertThat(slave.await()).isEqualTo(0x08);
    }
}
