package com.sh32sim.engine.conformance;

import static com.sh32sim.engine.conformance.InstructionTemplate.CONDITIONS;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Makes seeded random assembly for the harness in {@code conformance/streams}. */
final class StreamGenerator {
    private static final List<InstructionTemplate> TEMPLATES = InstructionTemplate.all();
    private static final List<InstructionTemplate> IT_OPENERS =
            TEMPLATES.stream().filter(InstructionTemplate::canOpenItBlock).toList();
    private static final List<InstructionTemplate> IT_FOLLOWERS =
            TEMPLATES.stream().filter(InstructionTemplate::canContinueItBlock).toList();

    private final Random random;
    private int labels;

    StreamGenerator(long seed) {
        random = new Random(seed);
    }

    /** Every template, once bare and once in an IT block of its own. */
    List<String> eachTemplate() {
        List<String> cases = new ArrayList<>();
        for (InstructionTemplate template : TEMPLATES) {
            String condition = pick(CONDITIONS);
            cases.add(template.unconditional(random));
            cases.add(template.conditional(random, "it " + condition + " ; ", condition));
        }
        return cases;
    }

    /** A run of instructions, IT blocks, forward branches and loops, in which flags live across all of those. */
    String stream() {
        return sequence(random.nextInt(4, 16), true);
    }

    private String sequence(int length, boolean mayLoop) {
        return IntStream.range(0, length).mapToObj(index -> step(mayLoop)).collect(Collectors.joining("\n"));
    }

    private String step(boolean mayLoop) {
        return switch (random.nextInt(12)) {
            case 0, 1 -> itBlock();
            case 2 -> skip();
            case 3 -> mayLoop ? loop() : skip();
            default -> pick(TEMPLATES).unconditional(random);
        };
    }

    private String itBlock() {
        int first = random.nextInt(CONDITIONS.size());
        StringBuilder pattern = new StringBuilder("it");
        StringBuilder rest = new StringBuilder();
        for (int more = random.nextInt(4); more > 0; more--) {
            int opposite = random.nextInt(2);
            pattern.append("te".charAt(opposite));
            rest.append(" ; ").append(pick(IT_FOLLOWERS).conditional(random, "", CONDITIONS.get(first ^ opposite)));
        }
        String condition = CONDITIONS.get(first);
        return pick(IT_OPENERS).conditional(random, pattern + " " + condition + " ; ", condition) + rest;
    }

    private String skip() {
        String label = ".Lskip" + labels++;
        return "b%s %s\n%s\n%s:".formatted(pick(CONDITIONS), label, sequence(random.nextInt(1, 4), false), label);
    }

    /** The count is kept just past the window, and without touching the flags. */
    private String loop() {
        return """
                mov r0, #3 ; str r0, [sp, #128]
                .Lloop%1$d:
                %2$s
                ldr r0, [sp, #128] ; sub r0, #1 ; str r0, [sp, #128] ; cbz r0, 1f ; b .Lloop%1$d ; 1:""".formatted(labels++, sequence(random.nextInt(1, 6), false));
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
