package com.sh32sim.engine.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.sh32sim.engine.testing.Image;
import com.sh32sim.engine.testing.Program;
import com.sh32sim.engine.testing.TestEngine;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Firmware times each row of {@code cycle-costs.txt} with CYCCNT, cold and hot. */
class CycleCostTest {
    private static final int RUNS = 6;

    /** The first load of CYCCNT, and the two moves that keep the loads from pairing with a timed instruction. */
    private static final int OVERHEAD = 4;

    private static final String TIMED = """
            function row%d
            push {r4-r10, lr} ; ldr r9, =0xE0001004
            %s
            mov.w r8, r8 ; ldr r10, [r9] ; mov.w r8, r8
            %s
            mov.w r8, r8 ; ldr r0, [r9] ; sub r0, r10 ; pop {r4-r10, pc}
            .ltorg
            """;

    private static final String MAIN = """
            extern uint32_t (*const rows[])(uint32_t *);
            int main(void) {
                uint32_t scratch[8];
                DEMCR = TRCENA;
                DWT_CTRL |= 1;
                for (int row = 0; rows[row] != 0; row++) {
                    for (int run = 1; run <= RUNS; run++) {
                        print_hex(rows[row](scratch), run < RUNS ? ' ' : '\\n');
                    }
                }
                return 0;
            }
            """;

    private record Row(int cycles, String setUp, String instructions) {}

    @TestFactory
    Stream<DynamicTest> costs() {
        List<Row> rows = Program.resourceText("conformance/cycle-costs.txt")
                .lines()
                .filter(line -> line.matches("\\d.*"))
                .map(line -> line.split(" *\\| *"))
                .map(cells -> new Row(Integer.parseInt(cells[0]), cells[1], cells[2]))
                .toList();
        Image image = image(rows);
        return Stream.of(TestEngine.values()).flatMap(engine -> {
            List<String> lines = engine.run(image).output().lines().toList();
            return IntStream.range(0, rows.size())
                    .mapToObj(index -> check(engine + ": " + rows.get(index), rows.get(index), lines.get(index)));
        });
    }

    private static DynamicTest check(String name, Row row, String measured) {
        return dynamicTest(
                name,
                () -> assertThat(Stream.of(measured.split(" ")).map(cycles -> Integer.parseInt(cycles, 16) - OVERHEAD))
                        .as(name)
                        .hasSize(RUNS)
                        .containsOnly(row.cycles()));
    }

    private static Image image(List<Row> rows) {
        StringBuilder code = new StringBuilder("""
                .equ ICSR, 0xE000ED04
                function SVC_Handler ; function PendSV_Handler ; function SysTick_Handler
                bx lr
                """);
        StringBuilder table = new StringBuilder(".balign 4 ; .global rows ; rows:\n");
        for (int index = 0; index < rows.size(); index++) {
            code.append(TIMED.formatted(
                    index, rows.get(index).setUp(), rows.get(index).instructions()));
            table.append(".word row%d\n".formatted(index));
        }
        return Program.c(MAIN)
                .file("rows.s", code + table.toString() + ".word 0")
                .flags("-DRUNS=" + RUNS)
                .build();
    }
}
