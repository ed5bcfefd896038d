package com.sh32sim.engine.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import com.sh32sim.engine.testing.Image;
import com.sh32sim.engine.testing.Outcome;
import com.sh32sim.engine.testing.Qemu;
import com.sh32sim.engine.testing.TestEngine;
import java.util.List;
import java.util.stream.IntStream;

/** Compares both engines with QEMU on an image that prints one line for each of its cases. */
final class Differential {
    private static final int SHOWN = 12;

    private Differential() {}

    /** Returns the lines on which all three agree. */
    static List<String> assertSameLines(Image image, List<String> cases) {
        List<String> expected = lines(Qemu.run(image), cases, "QEMU");
        for (TestEngine engine : TestEngine.values()) {
            List<String> actual = lines(engine.run(image), cases, engine.name());
            List<String> differences = IntStream.range(0, cases.size())
                    .filter(index -> !actual.get(index).equals(expected.get(index)))
                    .mapToObj(index -> "%n%s%n  gave %s, QEMU %s"
                            .formatted(cases.get(index), actual.get(index), expected.get(index)))
                    .toList();
            assertThat(differences.stream().limit(SHOWN))
                    .as("the first of %d cases in which %s differs from QEMU", differences.size(), engine)
                    .isEmpty();
        }
        return expected;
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
