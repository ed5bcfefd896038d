package com.sh32sim.engine.conformance;

import com.sh32sim.engine.testing.Program;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Seeded random instructions leave the same registers, flags and memory as on QEMU. */
class InstructionStreamTest {
    private static final int STREAMS_PER_SEED = 400;

    /** {@code -Dseeds=100} searches further. */
    static LongStream seeds() {
        return LongStream.rangeClosed(1, Long.getLong("seeds", 2));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void eachEncodingAlone(long seed) {
        compare(new StreamGenerator(seed).eachTemplate(), false, seed - 1);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void streamsWithItBlocksBranchesAndLoops(long seed) {
        compare(
                Stream.generate(new StreamGenerator(seed)::stream)
                        .limit(STREAMS_PER_SEED)
                        .toList(),
                false,
                seed);
    }

    @Test
    void everyPairOfEdgeValues() {
        Random unused = new Random(0);
        List<String> cases = Stream.of(
                        "<adds|adcs|subs|sbcs|rsbs|lsls|lsrs|asrs|rors|mul|sdiv|udiv>.w r2, r0, r1",
                        "<adcs|sbcs|lsls|lsrs|asrs|rors|muls|cmp|cmn|tst|negs>.n r0, r1",
                        "<smull|umull|smlal|umlal> r2, r3, r0, r1",
                        "<adds|subs> r2, r0, r1 ; <adcs|sbcs> r3, r1, r0",
                        "<ssat|usat> r2, #<1|8|16|31>, r0",
                        "<cmp|cmn> r0, r1 ; b<eq|ne|cs|cc|mi|pl|vs|vc|hi|ls|ge|lt|gt|le> 1f ; adds r2, #1 ; 1:")
                .flatMap(line -> InstructionTemplate.expand(line).stream())
                .map(template -> template.unconditional(unused))
                .toList();
        compare(cases, true, 0);
    }

    private static void compare(List<String> cases, boolean edgePairs, long variant) {
        StringBuilder code = new StringBuilder();
        StringBuilder table = new StringBuilder(".balign 4\n.global cases\ncases:\n");
        for (int index = 0; index < cases.size(); index++) {
            code.append("function case%d\n%s\nb.w case_done\n".formatted(index, cases.get(index)));
            table.append(".word case%d\n".formatted(index));
        }
        Program program = Program.resources("conformance/streams/harness.c", "conformance/streams/harness.s")
                .file("cases.s", code + table.toString() + ".word 0")
                .flags("-DEDGE_PAIRS=" + (edgePairs ? 1 : 0), "-DVARIANT=" + variant);
        Differential.assertSameLines(program.build(), cases);
    }
}
