package com.sh32sim.engine.internal.chip;

import static org.assertj.core.api.Assertions.assertThat;

import com.sh32sim.engine.PinLevel;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** SPI1 is a master on its pins. SPI0 is wired to it, and is a slave where it is enabled. */
class SpiTest {
    private static final int SLAVE = 0x4002_1800;
    private static final int MASTER = 0x4002_1C00;
    private static final int TDR = 0x04;
    private static final int RDR = 0x08;
    private static final int CR = 0x0C;
    private static final int SPRI = 1;
    private static final int SPTI = 2;
    private static final int BUSY = 4;
    private static final int MODF = 8;
    private static final int RXOV = 16;
    private static final int WCOL = 32;
    private static final int SSDIS = 1 << 4;
    private static final int CPOL = 1 << 5;
    private static final int CPHA = 1 << 6;
    private static final int LSB_FIRST = 1 << 8;
    private static final int ENABLED = 1 << 14;
    private static final int SPSFF = 1 << 15;
    private static final int AS_MASTER = ENABLED | SSDIS | 1 << 7;

    private final BoardBench rig = BoardBench.withDevices(
            BoardBench.wire("SPI0_SCK", "PA3"),
            BoardBench.wire("SPI0_MOSI", "PA2"),
            BoardBench.wire("SPI0_MISO", "PA1"),
            "name: loop, type: spi-loopback, mosi: PA2, miso: PA1, cs: PA10");
    private final Bench bench = rig.bench;

    @BeforeEach
    void setUp() {
        List.of("PA1", "PA2", "PA3").forEach(pin -> bench.selectFunction(pin, 4));
        bench.write(MASTER + CR, AS_MASTER);
    }

    private void loopBack() {
        bench.drive("PA10", PinLevel.LOW);
    }

    private void selectSlave() {
        bench.drive("SPI0_SS", PinLevel.HIGH);
        bench.drive("SPI0_SS", PinLevel.LOW);
    }

    private void send(int unit, int... words) {
        IntStream.of(words).forEach(word -> bench.write(unit + TDR, word));
    }

    private List<Integer> drain(int unit) {
        bench.passMicros(50);
        List<Integer> words = new ArrayList<>();
        while (bench.bit(unit, 0)) {
            words.add(bench.read(unit + RDR));
        }
        return words;
    }

    @ParameterizedTest
    @CsvSource({
        "0, HIGH, 11000101",
        CPHA + ", LOW, 11000101",
        CPOL + ", LOW, 11000101",
        (CPOL | CPHA | LSB_FIRST) + ", HIGH, 10100011",
        "0x200, HIGH, 0000111111000101",
        "0x300, HIGH, 1010001111110000",
        "0x10000, HIGH, 10000000000000010000111111000101"
    })
    void mosiIsSteadyAtTheSamplingEdge(int format, PinLevel afterEdge, String bits) {
        bench.write(MASTER + CR, AS_MASTER | format);
        bench.watch("PA2");
        bench.watch("PA3");
        send(MASTER, 0x8001_0FC5);
        bench.passMicros(10);
        assertThat(rig.sample("PA2", "PA3", afterEdge)).isEqualTo(bits);
        assertThat(bench.level("PA3")).isEqualTo((format & CPOL) == 0 ? PinLevel.LOW : PinLevel.HIGH);
    }

    @ParameterizedTest
    @CsvSource({"0, 2", "4, 32", "9, 1024"})
    void framesFollowEachOtherWithoutAGapAtTheDividedRate(int spr, long ticks) {
        bench.write(MASTER + CR, AS_MASTER | spr);
        bench.watch("PA3");
        send(MASTER, 1, 2, 3);
        bench.passTicks(24 * ticks);
        assertThat(bench.read(MASTER) & BUSY).isEqualTo(BUSY);
        bench.passTicks(1);
        assertThat(bench.read(MASTER) & BUSY).isZero();
        List<Long> rises = rig.ticksOf("PA3", PinLevel.HIGH);
        assertThat(rises).hasSize(24);
        assertThat(rises.get(23) - rises.get(0)).isEqualTo(23 * ticks);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, CPHA, CPOL, CPOL | CPHA, LSB_FIRST, 0x200 | CPHA, 0x1_0000, 0x1_0000 | LSB_FIRST | CPOL})
    void masterAndSlaveSwapWords(int format) {
        int mask = format >= 0x1_0000 ? -1 : format >= 0x200 ? 0xFFFF : 0xFF;
        bench.write(MASTER + CR, AS_MASTER | format);
        bench.write(SLAVE + CR, ENABLED | SPSFF | format);
        send(SLAVE, 0x8765_4321, 0x0F1E_2DBC, 0x1234_5678);
        selectSlave();
        send(MASTER, 0x1357_9BDF, 0xFEDC_BA18, 0x8000_0001);
        assertThat(drain(MASTER)).containsExactly(0x8765_4321 & mask, 0x0F1E_2DBC & mask, 0x1234_5678 & mask);
        assertThat(drain(SLAVE)).containsExactly(0x1357_9BDF & mask, 0xFEDC_BA18 & mask, 0x8000_0001 & mask);
        assertThat(bench.codes()).isEmpty();
    }

    @Test
    void withCphaZeroOnlySsLoadsASlaveThatIsNotFast() {
        bench.write(SLAVE + CR, ENABLED);
        send(SLAVE, 0x11, 0x22);
        selectSlave();
        send(MASTER, 0xA1, 0xA2);
        assertThat(drain(MASTER)).containsExactly(0x11, 0xA1);
        assertThat(bench.codes()).containsExactly("spi-slave-not-reloaded");
        selectSlave();
        send(MASTER, 0xA3);
        assertThat(drain(MASTER)).containsExactly(0x22);
    }

    @Test
    void aSlaveNeedsSsUnlessSsdisIsSet() {
        bench.write(SLAVE + CR, ENABLED);
        send(MASTER, 1);
        assertThat(drain(MASTER)).containsExactly(0xFF);
        assertThat(drain(SLAVE)).isEmpty();
        bench.write(SLAVE + CR, ENABLED | SSDIS);
        send(SLAVE, 0x33);
        send(MASTER, 2);
        assertThat(drain(MASTER)).containsExactly(0x33);
        assertThat(drain(SLAVE)).containsExactly(2);
    }

    @Test
    void threeWordsFitAndAFourthCollides() {
        loopBack();
        send(MASTER, 1, 2);
        assertThat(bench.read(MASTER)).isEqualTo(SPTI | BUSY);
        send(MASTER, 3);
        assertThat(bench.read(MASTER)).isEqualTo(BUSY);
        send(MASTER, 4);
        assertThat(drain(MASTER)).containsExactly(1, 2, 3);
        assertThat(bench.read(MASTER)).isEqualTo(SPTI | WCOL);
        assertThat(bench.codes()).containsExactly("spi-write-collision");
    }

    @Test
    void aFourthUnreadWordReplacesTheThirdWhichIsReportedOnlyOfASlave() {
        bench.write(SLAVE + CR, ENABLED | SSDIS);
        for (int word = 1; word <= 4; word++) {
            send(MASTER, word);
            bench.passMicros(1);
        }
        assertThat(bench.read(MASTER)).isEqualTo(SPRI | SPTI | RXOV);
        assertThat(drain(MASTER)).hasSize(3);
        assertThat(bench.codes()).isEmpty();
        assertThat(drain(SLAVE)).containsExactly(1, 2, 4);
        assertThat(bench.onlyMessage("spi-overrun")).contains("SPI0");
    }

    @Test
    void flagsClearByTheirPartnersAndRdrKeepsItsWord() {
        loopBack();
        send(MASTER, 0x5A);
        rig.await(MASTER, SPRI);
        bench.write(MASTER, (SPRI | SPTI) << 16);
        assertThat(bench.read(MASTER)).isZero();
        assertThat(bench.read(MASTER + RDR)).isEqualTo(0x5A);
        send(MASTER, 0);
        assertThat(bench.read(MASTER)).isEqualTo(SPTI | BUSY);
    }

    @ParameterizedTest
    @CsvSource({"0, " + SPTI, "0x800, 0"})
    void aClearedSptiComesBackForPollingButNotToInterruptAgain(int sptie, int flags) {
        bench.write(MASTER + CR, AS_MASTER | sptie);
        bench.write(MASTER, SPTI << 16);
        bench.passMicros(100);
        assertThat(bench.read(MASTER)).isEqualTo(flags);
    }

    @Test
    void aLowSsStopsAMasterUntilModfIsCleared() {
        bench.write(MASTER + CR, AS_MASTER & ~SSDIS);
        bench.drive("SPI1_SS", PinLevel.LOW);
        send(MASTER, 1);
        assertThat(drain(MASTER)).isEmpty();
        assertThat(bench.read(MASTER)).isEqualTo(SPTI | MODF);
        assertThat(bench.level("PA3")).isEqualTo(PinLevel.FLOATING);
        assertThat(bench.asserted).containsExactly(25);
        assertThat(bench.codes()).containsExactly("spi-mode-fault");
        bench.drive("SPI1_SS", PinLevel.HIGH);
        bench.write(MASTER, MODF << 16);
        assertThat(drain(MASTER)).hasSize(1);
        assertThat(bench.asserted).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({SLAVE + ", 24", MASTER + ", 25"})
    void eachUnitInterruptsOnItsOwnLine(int unit, int irq) {
        bench.write(MASTER + CR, 0);
        bench.write(unit + CR, AS_MASTER | 1 << 11);
        assertThat(bench.asserted).containsExactly(irq);
        bench.write(unit + CR, AS_MASTER | 1 << 10);
        send(unit, 1);
        assertThat(bench.asserted).isEmpty();
        rig.await(unit, SPRI);
        assertThat(bench.asserted).containsExactly(irq);
        drain(unit);
        assertThat(bench.asserted).isEmpty();
    }

    @Test
    void aWordWaitsForSpienAndALongWaitIsExplained() {
        loopBack();
        bench.write(MASTER + CR, AS_MASTER & ~ENABLED);
        send(MASTER, 7);
        bench.passMicros(10_000);
        assertThat(bench.codes()).containsExactly("spi-cannot-send");
        bench.write(MASTER + CR, AS_MASTER);
        assertThat(drain(MASTER)).containsExactly(7);
    }

    @Test
    void aFrameThatNobodyHearsCostsOneAlarm() {
        Bench alone = Bench.clocked();
        alone.passMicros(1_000);
        alone.write(SLAVE + CR, AS_MASTER);
        alone.write(SLAVE + TDR, 0x55);
        alone.timeline.ringNext();
        assertThat(alone.read(SLAVE)).isEqualTo(SPRI | SPTI);
    }
}
