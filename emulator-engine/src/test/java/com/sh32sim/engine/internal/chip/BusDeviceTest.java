package com.sh32sim.engine.internal.chip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.entry;

import com.sh32sim.engine.Board;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BusDeviceTest {
    private static final int SPI0 = 0x4002_1800;
    private static final String ROM = "name: rom, type: at24c02, bus: TWI0";
    private static final String SENSOR = "name: sensor, type: i2c-sensor, bus: TWI0";
    private static final String I2C_HOST = "name: host, type: i2c-master, bus: TWI0";
    private static final String FLASH = "name: flash, type: spi-flash, bus: SPI0, cs: PA0";
    private static final String SPI_HOST = "name: host, type: spi-master, bus: SPI0, cs: PA0, frequency: 8MHz";

    /** Has the outside master do one transfer, and gives what it received. */
    private static Object transfer(BoardBench rig, String text) {
        rig.control("host", "transfer", text);
        while (!rig.state("host").get("pending").equals(0)) {
            rig.bench.timeline.ringNext();
        }
        List<?> received = (List<?>) rig.state("host").get("received");
        return received.get(received.size() - 1);
    }

    private static void change(BoardBench rig, String command) {
        transfer(rig, "write 06");
        transfer(rig, "write " + command);
        rig.bench.passMicros(2_000_000);
    }

    @Test
    void anEepromWrapsAWriteInItsPageAndAReadAtItsEnd() {
        BoardBench rig = BoardBench.withDevices(ROM + ", contents: [1, 2]", I2C_HOST);
        transfer(rig, "0x50 write FE A1 A2 A3");
        rig.bench.passMicros(3_000);
        assertThat(transfer(rig, "0x50 write F8 read 9")).isEqualTo("A3 FF FF FF FF FF A1 A2 01");
        assertThat(transfer(rig, "0x50 read 1")).isEqualTo("02");
    }

    @Test
    void anEepromIsDeafDuringItsWriteCycle() {
        BoardBench rig = BoardBench.withDevices(ROM + ", writeTime: 5ms");
        TwiDriver twi = new TwiDriver(rig, 0);
        twi.open(0xA0, 0, 1);
        twi.stop();
        rig.bench.passMicros(4_800);
        assertThat(twi.open(0xA0)).isEqualTo(0x20);
        assertThat(twi.open(0xA0)).isEqualTo(0x18);
    }

    @Test
    void anEepromWritesOnlyAfterAStopAndWithoutProtection() {
        BoardBench rig = BoardBench.withDevices(ROM, I2C_HOST);
        transfer(rig, "0x50 write 00 11 read 1");
        rig.control("rom", "writeProtect", "true");
        transfer(rig, "0x50 write 01 22");
        rig.control("rom", "contents", "2: 0x33");
        rig.devices.powerCycled();
        assertThat(transfer(rig, "0x50 read 3")).isEqualTo("FF FF 33");
    }

    @Test
    void aSensorsRegistersComeFromTheBoardTheBusAndTheUser() {
        BoardBench rig = BoardBench.withDevices(SENSOR + ", registers: {0x10: 25, 0x11: '25', 0x12: 0x25}", I2C_HOST);
        transfer(rig, "0x48 write 13 AB");
        rig.control("sensor", "registers", "0x14: CD");
        assertThat(transfer(rig, "0x48 write 10 read 6")).isEqualTo("19 25 25 AB CD 00");
        rig.devices.powerCycled();
        assertThat(transfer(rig, "0x48 write 12 read 2")).isEqualTo("25 00");
    }

    @Test
    void aSensorCanHaveWideRegistersAndAPointerThatStays() {
        BoardBench rig = BoardBench.withDevices(
                SENSOR + ", registerBytes: 2, autoIncrement: false, registers: {3: 19 80 4B 00}", I2C_HOST);
        assertThat(transfer(rig, "0x48 write 03 read 3")).isEqualTo("19 80 19");
        assertThat(transfer(rig, "0x48 read 2")).isEqualTo("19 80");
        assertThat(transfer(rig, "0x48 write 04 read 2")).isEqualTo("4B 00");
    }

    @Test
    void theMasterTellsWhatWasRefused() {
        BoardBench rig = BoardBench.withDevices(SENSOR + ", stretch: 1ms", I2C_HOST);
        for (String nack : List.of("address", "data", "none")) {
            rig.control("sensor", "nack", nack);
            transfer(rig, "0x48 write 00");
        }
        transfer(rig, "0x49");
        assertThat(rig.state("host"))
                .containsEntry("outcomes", List.of("address-nack", "data-nack", "ok", "address-nack"));
    }

    @Test
    void twoMastersThatStartTogetherBothGetThrough() {
        BoardBench rig = BoardBench.withDevices(
                SENSOR,
                I2C_HOST + ", transfers: [{address: 0x48, write: 01 11}]",
                "name: rival, type: i2c-master, bus: TWI0, transfers: [{address: 0x48, write: 00 22 33}]");
        rig.bench.passMicros(9_999);
        assertThat(rig.state("rival")).containsEntry("completed", 0L);
        rig.bench.passMicros(1_000);
        assertThat((String) rig.state("sensor").get("registers")).startsWith("22 11 00");
        assertThat(rig.state("host")).containsEntry("outcomes", List.of("ok"));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 3})
    void aFlashIdentifiesItselfAndReads(int mode) {
        BoardBench rig = BoardBench.withDevices(
                FLASH + ", size: 16MB, contents: {0: 5A, 0xFFFFFF: A5}", SPI_HOST + ", mode: " + mode);
        assertThat(transfer(rig, "write 9F read 3")).isEqualTo("FF EF 40 18");
        assertThat(transfer(rig, "write 90 000000 read 2")).isEqualTo("FF FF FF FF EF 17");
        assertThat(transfer(rig, "write 03 FFFFFF read 3")).isEqualTo("FF FF FF FF A5 5A FF");
        assertThat(transfer(rig, "write 0B FFFFFF 00 read 2")).isEqualTo("FF FF FF FF FF A5 5A");
        assertThat(rig.state("flash")).containsEntry("pagesInUse", 2);
    }

    @Test
    void programmingClearsBitsWrapsInThePageAndTakesTime() {
        BoardBench rig = BoardBench.withDevices(FLASH + ", contents: {0x100: 0F}", SPI_HOST);
        transfer(rig, "write 06");
        assertThat(transfer(rig, "write 05 read 1")).isEqualTo("FF 02");
        transfer(rig, "write 02 0001FF 12 3C");
        rig.bench.passMicros(690);
        assertThat(transfer(rig, "write 05 read 1")).isEqualTo("FF 03");
        rig.bench.passMicros(10);
        assertThat(transfer(rig, "write 05 read 1")).isEqualTo("FF 00");
        rig.devices.powerCycled();
        rig.control("flash", "view", "0x100");
        assertThat((String) rig.state("flash").get("contents"))
                .startsWith("0C FF")
                .endsWith("FF 12");
        assertThat(rig.bench.codes()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"20 010FFF, 4", "52 010000, 3", "D8 01FFFF, 2", "C7, 0", "60, 0"})
    void eachEraseHasItsSize(String command, int pagesLeft) {
        BoardBench rig = BoardBench.withDevices(
                FLASH + ", contents: {0xFFFF: 0, 0x10000: 0, 0x11000: 0, 0x18000: 0, 0x20000: 0}", SPI_HOST);
        change(rig, command);
        assertThat(rig.state("flash")).contains(entry("pagesInUse", pagesLeft), entry("busy", false));
    }

    @ParameterizedTest
    @CsvSource({
        "02 000000 00, not enabled",
        "06/04/20 000000, not enabled",
        "06/20 0000, too few",
        "06/C7/06, busy",
        "B9/9F, powered down"
    })
    void aCommandThatTheFlashIgnoresIsReported(String commands, String reason) {
        BoardBench rig = BoardBench.withDevices(FLASH, SPI_HOST);
        Stream.of(commands.split("/")).forEach(command -> transfer(rig, "write " + command));
        assertThat(rig.bench.onlyMessage("spi-flash-ignored")).contains(reason);
        assertThat(rig.state("flash")).containsEntry("pagesInUse", 0);
    }

    @Test
    void theStatusRegisterProtectsTheTopBlocks() {
        BoardBench rig = BoardBench.withDevices(FLASH, SPI_HOST);
        change(rig, "01 04");
        change(rig, "02 0EFFFF 00");
        change(rig, "02 0F0000 00");
        assertThat(rig.state("flash")).containsEntry("pagesInUse", 1);
        assertThat(rig.bench.onlyMessage("spi-flash-ignored")).contains("protects");
    }

    @ParameterizedTest
    @CsvSource({"0, false, 0x000", "1, true, 0x140", "2, false, 0x020", "3, false, 0x060"})
    void anOutsideMasterTalksToTheChipsSlave(int mode, boolean lsbFirst, int format) {
        BoardBench rig = BoardBench.withDevices(
                "name: host, type: spi-master, bus: SPI0, selectEvery: 1, mode: " + mode + ", lsbFirst: " + lsbFirst);
        rig.bench.write(SPI0 + 0x0C, 1 << 14 | format);
        rig.bench.write(SPI0 + 0x04, 0x12);
        rig.bench.write(SPI0 + 0x04, 0xC4);
        assertThat(transfer(rig, "write 83 read 1")).isEqualTo("12 C4");
        assertThat(List.of(rig.bench.read(SPI0 + 0x08), rig.bench.read(SPI0 + 0x08)))
                .containsExactly(0x83, 0xFF);
        assertThat(rig.bench.codes()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "type: at24c02 | scl: It is missing",
                "type: at24c02, bus: SPI0 | twi0, twi1",
                "type: at24c02, scl: PA0, sda: PA0 | a pin of its own",
                "type: at24c02, bus: TWI0, address: 0xA0 | direction bit: 0x50",
                "type: at24c02, bus: TWI0, contents: {255: 01 02} | room for 1",
                "type: i2c-sensor, bus: TWI0, registers: {1: [256]} | 0 to 255",
                "type: spi-flash, bus: SPI0 | cs",
                "type: spi-flash, bus: SPI0, cs: PA0, size: 3MB | 16mb",
                "type: i2c-master, bus: TWI0, frequency: 5MHz | 1MHz",
                "type: i2c-master, bus: TWI0, transfers: [{read: 1}] | address"
            })
    void aFaultyDeviceIsRefusedWithItsCause(String keys, String cause) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> BoardBench.withDevices("name: part, " + keys))
                .withMessageContainingAll("Line 1", cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "write 01", "0x48 write 1", "0x48 read 5000", "0x48 read 1 write 00"})
    void aFaultyTransferIsRefused(String text) {
        BoardBench rig = BoardBench.withDevices(I2C_HOST);
        assertThatIllegalArgumentException().isThrownBy(() -> rig.control("host", "transfer", text));
        assertThat(rig.state("host")).containsEntry("pending", 0);
    }

    @Test
    void numbersAndHexadecimalTextStayApartWhenABoardIsWrittenOut() {
        String board = Board.parse("devices: [{" + SENSOR + ", registers: {0: 25, 1: '25'}}]")
                .toString();
        String device = board.substring(board.indexOf("[{") + 2, board.lastIndexOf("}]"));
        assertThat((String) BoardBench.withDevices(device).state("sensor").get("registers"))
                .startsWith("19 25");
    }
}
