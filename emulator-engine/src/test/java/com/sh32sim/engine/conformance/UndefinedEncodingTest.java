package com.sh32sim.engine.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import com.sh32sim.engine.Diagnostic;
import com.sh32sim.engine.Machine;
import com.sh32sim.engine.testing.Image;
import com.sh32sim.engine.testing.Program;
import com.sh32sim.engine.testing.TestEngine;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Encodings that a Cortex-M3 lacks raise a UsageFault at their own address. */
class UndefinedEncodingTest {
    private static final int SAMPLES_PER_PATTERN = 16;
    private static final String UNDEFINSTR = "00010000 00000000";
    private static final String NOCP = "00080000 00000000";

    @Test
    void faultAsOnQemu() {
        List<String> cases = samples("patterns.txt");
        assertThat(Differential.assertSameLines(image(cases), cases)).containsOnly(UNDEFINSTR, NOCP);
    }

    @Test
    void faultAlsoWhereQemuIsLenient() {
        List<String> cases = samples("patterns-qemu-accepts.txt");
        Image image = image(cases);
        for (TestEngine engine : TestEngine.values()) {
            List<String> lines = engine.run(image).output().lines().toList();
            for (int index = 0; index < cases.size(); index++) {
                assertThat(lines.get(index)).as(cases.get(index)).isEqualTo(UNDEFINSTR);
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            smlabb r0, r1, r2, r3 | true
            uxtab r0, r1, r2      | true
            uadd8 r0, r1, r2      | true
            umaal r0, r1, r2, r3  | true
            pkhbt r0, r1, r2      | true
            vadd.f32 s0, s1, s2   | true
            vpush {s16}           | true
            udf 0                 | false
            """)
    void instructionsOfAnM4AreExplained(String instruction, boolean ofAnM4) {
        Image image = image(List.of(".cpu cortex-m4 ; .fpu fpv4-sp-d16 ; " + instruction));
        for (TestEngine engine : TestEngine.values()) {
            Machine machine = engine.boot(image);
            assertThat(TestEngine.finish(machine).output().strip())
                    .isEqualTo(instruction.startsWith("v") ? NOCP : UNDEFINSTR);
            assertThat(machine.diagnostics())
                    .filteredOn(diagnostic -> diagnostic.code().equals("built-for-m4"))
                    .extracting(Diagnostic::pc)
                    .isEqualTo(ofAnM4 ? List.of(image.address("cases")) : List.of());
        }
    }

    private static List<String> samples(String file) {
        Random random = new Random(1);
        return Program.resourceText("conformance/undefined/" + file)
                .lines()
                .map(line -> line.replaceAll("#.*| ", ""))
                .filter(pattern -> !pattern.isEmpty())
                .flatMap(pattern ->
                        IntStream.range(0, SAMPLES_PER_PATTERN).mapToObj(sample -> instruction(pattern, random)))
                .distinct()
                .toList();
    }

    private static String instruction(String pattern, Random random) {
        StringBuilder bits = new StringBuilder();
        pattern.chars().forEach(bit -> bits.append(bit == 'x' ? random.nextInt(2) : bit - '0'));
        return ".inst.%s 0x%x".formatted(bits.length() == 16 ? "n" : "w", Long.parseLong(bits.toString(), 2));
    }

    private static Image image(List<String> cases) {
        String code = cases.stream()
                .map(instruction -> instruction + " ; bx lr ; .balign 8\n")
                .collect(Collectors.joining());
        return Program.resources("conformance/undefined/harness.c")
                .file("cases.s", ".balign 8\nfunction cases\n" + code)
                .flags("-DCASES=" + cases.size())
                .build();
    }
}
