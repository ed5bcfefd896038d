package com.sh32sim.engine.internal.chip;

import static org.assertj.core.api.Assertions.assertThat;

import com.sh32sim.engine.PinLevel;
import com.sh32sim.engine.internal.time.Time;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The units that work their state out from the time agree with models that step through every clock, under random
 * writes. One chip is left alone; another is watched, and now and then replaced by a restored copy.
 */
class WaveModelTest {
    private static final int SEEDS = 2;
    private static final int STEPS = 700;
    private static final long TICK = Time.SECOND / 24_000_000;

    static Stream<Named<Supplier<SteppedModel>>> models() {
        return Stream.of(
                Named.of("PCA", SteppedPca::new), Named.of("PWM", SteppedPwm::new), Named.of("LED", SteppedLed::new));
    }

    @ParameterizedTest
    @MethodSource("models")
    void flagsLevelsAndEdgesAreThoseOfEveryClockStepped(Supplier<SteppedModel> maker) {
        for (int seed = 0; seed < SEEDS; seed++) {
            assertThat(new Trial(maker.get()).run(new Random(seed))).isGreaterThan(500);
        }
    }

    private static final class Trial {
        private final SteppedModel model;
        private final Bench alone = Bench.clocked();
        private final List<Bench.Edge> expected = new ArrayList<>();
        private final PinLevel[] levels;
        private Bench watched;
        private long ticks;

        Trial(SteppedModel model) {
            this.model = model;
            watched = watchedBench();
            levels = new PinLevel[model.signals().size()];
            noteEdges();
        }

        private Bench watchedBench() {
            Bench bench = Bench.clocked();
            model.signals().forEach(bench::watch);
            return bench;
        }

        /** Returns the number of edges compared. */
        int run(Random random) {
            int edges = 0;
            for (int step = 0; step < STEPS; step++) {
                if (random.nextInt(50) == 0) {
                    SavedState saved = SavedState.of(watched);
                    watched = watchedBench();
                    saved.restore(watched);
                }
                expected.clear();
                watched.edges.clear();
                model.writeAtRandom(random, (address, value) -> {
                    alone.write(address, value);
                    watched.write(address, value);
                    noteEdges();
                });
                pass(random.nextInt(random.nextInt(8) == 0 ? 20 * model.pace() : model.pace()));
                compare(step);
                edges += expected.size();
            }
            return edges;
        }

        private void pass(int count) {
            for (int tick = 0; tick < count; tick++) {
                ticks++;
                model.tick();
                noteEdges();
            }
            alone.passTicks(count);
            watched.passTicks(count);
        }

        private void noteEdges() {
            for (int line = 0; line < levels.length; line++) {
                if (levels[line] != model.level(line)) {
                    levels[line] = model.level(line);
                    expected.add(new Bench.Edge(model.signals().get(line), levels[line], Time.toNanos(ticks * TICK)));
                }
            }
        }

        private void compare(int step) {
            for (Bench bench : List.of(alone, watched)) {
                assertThat(bench.read(model.flagRegister()))
                        .as("flags at step %d", step)
                        .isEqualTo(model.flags());
                assertThat(model.signals().stream().map(bench::level))
                        .as("levels at step %d", step)
                        .containsExactly(levels);
            }
            for (String signal : model.signals()) {
                assertThat(edgesOf(signal, watched.edges)).as("step %d", step).isEqualTo(edgesOf(signal, expected));
            }
        }

        private static List<Bench.Edge> edgesOf(String signal, List<Bench.Edge> edges) {
            return edges.stream().filter(edge -> edge.pin().equals(signal)).toList();
        }
    }
}
