package com.sh32sim.engine.internal.chip;

import static org.assertj.core.api.Assertions.assertThat;

import com.sh32sim.engine.Board;
import com.sh32sim.engine.PinLevel;
import com.sh32sim.engine.UartFrame;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded random use of the whole chip, to show that neither looking nor saving and restoring changes what it does. */
class DeterminismTest {
    private static final int STEPS = 1_500;
    private static final List<String> PINS = List.of("PA0", "PA1", "PB6", "PB7");
    private static final int UART0 = 0x4002_0000;
    private static final int TIM5 = 0x4000_0400;

    /** A register, the bits of it to choose at random, and those to set always. */
    private record Target(int address, int random, int fixed) {}

    private static final List<Target> TARGETS = List.of(
            new Target(Bench.RCCLOCK, 0, 0x33CC),
            new Target(Bench.RCC_CR, 0x8A81, 0x2000),
            new Target(Bench.RCC_CFGR, 0x8_2449, 0x20_0000),
            new Target(Bench.AHBENR, 0, -1),
            new Target(Bench.APB0ENR, 0x2, 0x11),
            new Target(Bench.APB1ENR, 0x2, 1),
            new Target(Bench.FLASH_ACR, 0x703, Bench.KEY),
            new Target(Bench.gpio('A'), 0x3, 0),
            new Target(Bench.gpio('A') + 0x0C, 0x3_0003, 0),
            new Target(Bench.gpioConfig('A') + 0x10, 0xF, 0),
            new Target(Bench.gpioConfig('A') + 0x18, 0x10, 6),
            new Target(Bench.gpioConfig('B') + 0x18, 0, 0x2200_0000),
            new Target(UART0 + 0x08, 0xFF, 0),
            new Target(UART0 + 0x14, 0x3_000F, 0),
            new Target(UART0 + 0x18, 0x4_4C39, 0x2_2002),
            new Target(TIM5, 0x8058, 0x401),
            new Target(TIM5 + 0x08, 0x3FF, 0),
            new Target(TIM5 + 0x0C, 0x3, 0),
            new Target(TIM5 + 0x10, 0, 1 << 16),
            new Target(TIM5 + 0x400, 0x41, 0),
            new Target(0x4000_3C08, 0xFFFF, 0),
            new Target(0x4000_7C00, 0x1FF, Bench.KEY | 0x100),
            new Target(0x4000_7C04, 0, 0xAAAA));

    /** Does one random thing, and returns all that the processor and the outside could see of it. */
    private static List<Object> step(Bench bench, long seed) {
        Random random = new Random(seed);
        bench.sent.clear();
        bench.resets.clear();
        bench.edges.clear();
        int choice = random.nextInt(10);
        if (choice == 0) {
            bench.chip.sendUart(0, new byte[] {(byte) random.nextInt(), 'x'}, UartFrame.PLAIN);
        } else if (choice == 1) {
            bench.drive(PINS.get(random.nextInt(PINS.size())), PinLevel.values()[random.nextInt(3)]);
        } else {
            Target target = TARGETS.get(random.nextInt(TARGETS.size()));
            bench.write(target.address(), (random.nextInt() & target.random()) | target.fixed());
        }
        bench.passNanos(random.nextInt(60_000));
        return List.of(
                IntStream.of(UART0, UART0 + 0x0C, TIM5 + 4, TIM5 + 0x10, Bench.gpio('A') + 4, Bench.RCC_CR, 0x4000_3C08)
                        .mapToObj(bench::read)
                        .toList(),
                PINS.stream().map(bench::level).toList(),
                List.copyOf(bench.sent),
                List.copyOf(bench.resets),
                bench.waitStates,
                bench.chip.clocks(),
                bench.diagnostics.list());
    }

    private static Bench watched() {
        Bench bench = new Bench(Board.DEFAULT);
        PINS.forEach(bench::watch);
        return bench;
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void watchingAndSnapshotsChangeNothing(long seed) {
        Bench alone = new Bench(Board.DEFAULT);
        Bench observed = watched();
        int edges = 0;
        for (long stepSeed : new Random(seed).longs(STEPS).toArray()) {
            assertThat(step(observed, stepSeed)).isEqualTo(step(alone, stepSeed));
            assertThat(observed.asserted).isEqualTo(alone.asserted);
            Stream.of("UART0", "TIM5", "GPIOA", "PWM0", "IWDT").forEach(observed::snapshot);
            edges += observed.edges.size();
        }
        assertThat(edges).isGreaterThan(100);
        assertThat(SavedState.of(observed)).isEqualTo(SavedState.of(alone));
    }

    @ParameterizedTest
    @ValueSource(longs = {4, 5, 6})
    void aRestoredCopyCarriesOnLikeTheOriginal(long seed) {
        Bench original = watched();
        Bench copy = watched();
        for (long stepSeed : new Random(seed).longs(STEPS).toArray()) {
            if (stepSeed % 20 == 0) {
                copy = watched();
                SavedState.of(original).restore(copy);
            }
            assertThat(step(copy, stepSeed)).isEqualTo(step(original, stepSeed));
            assertThat(copy.edges).isEqualTo(original.edges);
        }
    }
}
