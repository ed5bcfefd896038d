package com.sh32sim.engine.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import com.sh32sim.engine.Machine;
import com.sh32sim.engine.StopReason;
import com.sh32sim.engine.testing.Image;
import com.sh32sim.engine.testing.MachineProbe;
import com.sh32sim.engine.testing.Program;
import com.sh32sim.engine.testing.TestEngine;
import java.time.Duration;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The architecture leaves many encodings UNPREDICTABLE. Whatever they do, both engines do it and neither throws. */
class RandomBitsTest {
    private static final int CASES = 4_000;
    private static final OptionalInt FINISHED = OptionalInt.of(5);

    /** {@code -Dseeds=100} searches further. */
    static LongStream seeds() {
        return LongStream.rangeClosed(1, Long.getLong("seeds", 1));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void bothEnginesAgree(long seed) {
        Image image = image(new Random(seed));
        Machine interpreted = TestEngine.INTERPRETER.boot(image);
        Machine translated = TestEngine.EAGER_TRANSLATOR.boot(image);
        Duration slice = Duration.ofMillis(5);
        for (int slices = 0; !interpreted.exitCode().equals(FINISHED); slices++) {
            assertThat(slices).as("slices without reaching the last case").isLessThan(2_000);
            StopReason reason = interpreted.runFor(slice);
            assertThat(translated.runFor(slice)).isEqualTo(reason);
            assertThat(MachineProbe.differences(translated, MachineProbe.state(interpreted)))
                    .as("the state at %d ns", interpreted.timeNs())
                    .isEmpty();
            if (reason != StopReason.TIME && !interpreted.exitCode().equals(FINISHED)) {
                interpreted.reset();
                translated.reset();
            }
        }
        assertThat(MachineProbe.translatedInstructions(translated)).isPositive();
    }

    private static Image image(Random random) {
        StringBuilder code = new StringBuilder(".balign 16 ; .global cases ; cases:\n");
        for (int index = 0; index < CASES; index++) {
            int it = 0xBF00 | random.nextInt(256);
            int narrow = random.nextInt(0xE000);
            int first = random.nextInt(3) == 0 ? it : narrow;
            // 0xE800 to 0xEBFF, and 0xF000 to 0xFBFF: the 32-bit encodings other than the coprocessors'.
            int wide = random.nextBoolean() ? 0xE800 + random.nextInt(0x400) : 0xF000 + random.nextInt(0xC00);
            code.append(".short %d, %d, %d, %d, %d ; svc 0 ; svc 0 ; svc 0\n"
                    .formatted(
                            first,
                            wide & ~15 | nibble(random),
                            nibble(random) << 12 | nibble(random) << 8 | nibble(random) << 4 | nibble(random),
                            random.nextInt(0xE000),
                            random.nextInt(0xE000)));
        }
        return Program.resources("conformance/programs/sandbox.c")
                .file("cases.s", code.toString())
                .flags("-DCASES=" + CASES)
                .build();
    }

    /** Favours SP, PC and repeated registers. */
    private static int nibble(Random random) {
        return switch (random.nextInt(6)) {
            case 0 -> 0;
            case 1 -> 13;
            case 2 -> 15;
            default -> random.nextInt(16);
        };
    }
}
