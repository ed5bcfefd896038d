package com.sh32sim.engine.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import com.sh32sim.engine.Machine;
import com.sh32sim.engine.testing.Image;
import com.sh32sim.engine.testing.MachineProbe;
import com.sh32sim.engine.testing.Outcome;
import com.sh32sim.engine.testing.Qemu;
import com.sh32sim.engine.testing.TestEngine;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Compares both engines with QEMU on an image that prints one line for each of its cases. */
final class Differential {
    private static final int SHOWN = 12;

    private Differential() {}

    /** Returns the lines on which all three agree. */
    static List<String> assertSameLines(Image image, List<String> cases) {
        List<String> expected = lines(Qemu.run(image), cases, "QEMU");
        Map<TestEngine, Machine> machines = new EnumMap<>(TestEngine.class);
        for (TestEngine engine : TestEngine.values()) {
            machines.put(engine, engine.boot(image));
            List<String> actual = lines(TestEngine.finish(machines.get(engine)), cases, engine.name());
            List<String> differences = IntStream.range(0, cases.size())
                    .filter(index -> !actual.get(index).equals(expected.get(index)))
                    .mapToObj(index -> "%n%s%n  gave %s, QEMU %s"
                            .formatted(cases.get(index), actual.get(index), expected.get(index)))
                    .toList();
            assertThat(differences.stream().limit(SHOWN))
                    .as("the first of %d cases in which %s differs from QEMU", differences.size(), engine)
                    .isEmpty();
        }
        assertSameEnd(machines.get(TestEngine.INTERPRETER), machines.get(TestEngine.EAGER_TRANSLATOR));
        return expected;
    }

    /** The state includes the counts of cycles and instructions, which QEMU cannot judge. */
    static void assertSameEnd(Machine interpreted, Machine translated) {
        assertThat(MachineProbe.differences(translated, MachineProbe.state(interpreted)))
                .isEmpty();
        assertThat(MachineProbe.translatedInstructions(translated))
                .as("instructions that ran as translated code")
                .isGreaterThan(translated.instructions() / 4);
    }

    private static List<String> lines(Outcome outcome, List<String> cases, String runner) {
        List<String> lines = outcome.output().lines().toList();
        int finished = (int)
                lines.stream().takeWhile(line -> line.matches("[0-9a-f ]+")).count();
        if (finished < cases.size()) {
            throw new AssertionError("%s did not get through%n%s%n%s"
                    .formatted(runner, cases.get(finished), lines.subList(finished, lines.size())));
        }
        assertThat(outcome.exitCode()).as("exit code on " + runner).isZero();
        return lines;
    }
}
