package com.sh32sim.engine.internal.chip;

import static org.assertj.core.api.Assertions.assertThat;

import com.sh32sim.engine.PinLevel;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever is written to the timers and display drivers, watching and restoring change nothing. */
class TimerRandomWritesTest {
    private static final int STEPS = 4_000;
    private static final List<Block> BLOCKS =
            List.of(Block.TIM5, Block.TIM6, Block.PWM1, Block.PCA2, Block.PCA3, Block.LED, Block.LCD);
    private static final List<String> INPUTS = List.of("TIM5", "FLT1", "ECI2", "P2CEX1");
    private static final List<String> OUTPUTS = List.of("TIM6", "PWM1A", "PWM1B", "P2CEX0", "P3CEX0", "LED_SEG9");

    private static Bench watched() {
        Bench bench = Bench.clocked();
        OUTPUTS.forEach(bench::watch);
        return bench;
    }

    private static List<Object> step(Bench bench, long seed) {
        Random random = new Random(seed);
        Block block = BLOCKS.get(random.nextInt(BLOCKS.size()));
        int address = block.base + 4 * random.nextInt(random.nextBoolean() ? 4 : 9);
        switch (random.nextInt(40)) {
            case 0 -> bench.write(Bench.APB0ENR, random.nextInt(4) == 0 ? random.nextInt() : -1);
            case 1 -> bench.write(Block.PWM1.base + 0x04, 0x5AA5);
            case 2 -> bench.write(address, -1);
            case 3, 4, 5 -> bench.drive(INPUTS.get(random.nextInt(4)), PinLevel.values()[random.nextInt(3)]);
            default -> bench.write(address, random.nextInt() >>> random.nextInt(Integer.SIZE));
        }
        bench.passNanos(random.nextInt(20_000));
        return List.of(bench.read(address), OUTPUTS.stream().map(bench::level).toList());
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void aWatchedAndRestoredChipKeepsInStepWithOneLeftAlone(long seed) {
        Bench alone = Bench.clocked();
        Bench observed = watched();
        int edges = 0;
        for (long stepSeed : new Random(seed).longs(STEPS).toArray()) {
            if (stepSeed % 100 == 0) {
                for (Block block : BLOCKS) {
                    assertThat(observed.snapshot(block.name())).isEqualTo(alone.snapshot(block.name()));
                }
                edges += observed.edges.size();
                SavedState saved = SavedState.of(observed);
                observed = watched();
                saved.restore(observed);
            }
            assertThat(step(observed, stepSeed)).isEqualTo(step(alone, stepSeed));
        }
        assertThat(edges).isGreaterThan(100);
        assertThat(SavedState.of(observed)).isEqualTo(SavedState.of(alone));
    }
}
