package com.sh32sim.engine.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.sh32sim.engine.testing.Image;
import com.sh32sim.engine.testing.Outcome;
import com.sh32sim.engine.testing.Program;
import com.sh32sim.engine.testing.Qemu;
import com.sh32sim.engine.testing.TestEngine;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;

/** Runs the cases in {@code conformance/checks} on both engines, and on QEMU to confirm what they expect. */
class SelfCheckingFirmwareTest {
    private static final String FOLDER = "conformance/checks/";
    private static final Pattern ANY_CASE = Pattern.compile("(?m)^(?:CHIP_)?CASE\\((\\w+)\\)");
    private static final Pattern PORTABLE_CASE = Pattern.compile("(?m)^CASE\\((\\w+)\\)");

    @TestFactory
    Stream<DynamicNode> cases() {
        return Stream.of("instructions", "interrupts", "privilege", "faults", "stacking", "mpu", "systick")
                .map(name -> dynamicContainer(name, onEveryRunner(FOLDER + name + ".c")));
    }

    private static Stream<DynamicNode> onEveryRunner(String file) {
        String source = Program.resourceText(file);
        Image image = Program.resources(FOLDER + "check.h", FOLDER + "check.c", file)
                .withSdk()
                .flags("-fno-toplevel-reorder")
                .build();
        return Stream.concat(
                Stream.of(verdicts("QEMU", Qemu.run(image), PORTABLE_CASE, source)),
                Stream.of(TestEngine.values())
                        .map(engine -> verdicts(engine.name(), engine.run(image), ANY_CASE, source)));
    }

    private static DynamicNode verdicts(String runner, Outcome outcome, Pattern cases, String source) {
        List<String> lines = outcome.output().lines().toList();
        return dynamicContainer(
                runner,
                cases.matcher(source)
                        .results()
                        .map(match -> match.group(1))
                        .map(name -> dynamicTest(
                                name,
                                () -> assertThat(lines)
                                        .filteredOn(line -> line.startsWith(name + ":"))
                                        .as(
                                                "%s on %s, whose output ends: %s",
                                                name, runner, lines.get(lines.size() - 1))
                                        .containsExactly(name + ": passed"))));
    }
}
