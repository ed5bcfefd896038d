package com.sh32sim.engine.internal.chip;

import static org.assertj.core.api.Assertions.assertThat;

import com.sh32sim.engine.PinLevel;
import com.sh32sim.engine.UartFrame;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded random use of the serial buses: nothing throws, and neither watching nor restoring changes what they do. */
class SerialDeterminismTest {
    private static final int STEPS = 2_000;
    private static final List<String> WIRES = List.of(
            "TWI0_SCL", "TWI0_SDA", "SPI0_SCK", "SPI0_MOSI", "SPI0_MISO", "SPI0_SS", "PA0", "UART0_TXD", "UART1_RXD");
    private static final List<String> DEVICES = List.of("rom", "sensor", "flash", "i2c", "spi");

    /** A register of the first of two units, the bits of it to choose at random, and those to set nearly always. */
    private record Target(int address, int random, int usual) {}

    private static final List<Target> TARGETS = List.of(
            new Target(0x4002_0008, 0xFF, 0),
            new Target(0x4002_0018, 0x1_FEFD, 0x6_0002),
            new Target(0x4002_1800, 0x3B_0000, 0),
            new Target(0x4002_1804, 0x807, 0),
            new Target(0x4002_1804, -1, 0),
            new Target(0x4002_180C, 0x1_8FF3, 0x4000),
            new Target(0x4002_2000, 0xC_0000, 0x1_0000),
            new Target(0x4002_2000, 0, 0x1_0000),
            new Target(0x4002_2000, 0, 0x1_0000),
            new Target(0x4002_2008, 0x3, 0),
            new Target(0x4002_200C, 0x1F, 0),
            new Target(0x4002_2010, 0x3, 0xA0),
            new Target(0x4002_2014, 0x1, 0xA2),
            new Target(0x4002_2018, 0x707, 0x8030));

    private static BoardBench newRig(boolean watched) {
        BoardBench rig = BoardBench.withDevices(
                BoardBench.wire("TWI0_SCL", "TWI1_SCL"),
                BoardBench.wire("TWI0_SDA", "TWI1_SDA"),
                BoardBench.wire("SPI0_SCK", "SPI1_SCK"),
                BoardBench.wire("SPI0_MOSI", "SPI1_MOSI"),
                BoardBench.wire("SPI0_MISO", "SPI1_MISO"),
                BoardBench.wire("UART0_TXD", "UART1_RXD"),
                "name: rom, type: at24c02, bus: TWI0, writeTime: 100us",
                "name: sensor, type: i2c-sensor, bus: TWI0, stretch: 20us",
                "name: i2c, type: i2c-master, bus: TWI0, frequency: 400kHz",
                "name: flash, type: spi-flash, sck: PB0, mosi: PB1, miso: PB2, cs: PA0, programTime: 50us",
                "name: spi, type: spi-master, sck: PB0, mosi: PB1, miso: PB2, cs: PA0, frequency: 1MHz");
        if (watched) {
            WIRES.forEach(rig.bench::watch);
        }
        return rig;
    }

    private static List<Object> step(BoardBench rig, long seed) {
        Random random = new Random(seed);
        Bench bench = rig.bench;
        bench.edges.clear();
        switch (random.nextInt(60)) {
            case 0 ->
                rig.control(
                        "i2c",
                        "transfer",
                        (0x48 + random.nextInt(2) * 8 + random.nextInt(2)) + " write 01 5A read " + random.nextInt(3));
            case 1, 2 ->
                rig.control(
                        "spi",
                        "transfer",
                        List.of("write 06", "write 02 000102 5A", "write 05 read 2")
                                .get(random.nextInt(3)));
            case 3, 4 ->
                bench.drive(WIRES.get(random.nextInt(6)), random.nextInt(4) == 0 ? PinLevel.LOW : PinLevel.FLOATING);
            case 5 -> bench.chip.sendUart(1, new byte[1], UartFrame.values()[random.nextInt(5)]);
            default -> {
                Target target = TARGETS.get(random.nextInt(TARGETS.size()));
                int usual = random.nextInt(10) == 0 ? 0 : target.usual();
                bench.write(target.address() + 0x400 * random.nextInt(2), (random.nextInt() & target.random()) | usual);
            }
        }
        bench.passNanos(random.nextInt(30_000));
        return List.of(
                IntStream.of(0x4002_0400, 0x4002_040C, 0x4002_1800, 0x4002_1808, 0x4002_1C00, 0x4002_2004, 0x4002_2410)
                        .mapToObj(bench::read)
                        .toList(),
                WIRES.stream().map(bench::level).toList(),
                DEVICES.stream().map(rig::state).toList(),
                bench.codes());
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void watchingAndRestoringChangeNothing(long seed) {
        BoardBench alone = newRig(false);
        BoardBench watched = newRig(true);
        BoardBench copy = newRig(true);
        for (long stepSeed : new Random(seed).longs(STEPS).toArray()) {
            if (stepSeed % 100 == 0) {
                copy = newRig(true);
                SavedState.of(watched).restore(copy);
            }
            assertThat(step(watched, stepSeed)).isEqualTo(step(alone, stepSeed)).isEqualTo(step(copy, stepSeed));
            assertThat(copy.bench.edges).isEqualTo(watched.bench.edges);
        }
        assertThat((Long) alone.state("i2c").get("completed")).isPositive();
    }
}
