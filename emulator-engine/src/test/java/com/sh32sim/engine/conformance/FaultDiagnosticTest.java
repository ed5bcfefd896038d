package com.sh32sim.engine.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import com.sh32sim.engine.Diagnostic;
import com.sh32sim.engine.Machine;
import com.sh32sim.engine.testing.Image;
import com.sh32sim.engine.testing.Program;
import com.sh32sim.engine.testing.TestEngine;
import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Each fault is explained, with where the trouble came from. */
class FaultDiagnosticTest {
    private static final String RECURSION = """
            volatile uint32_t table[64];
            __attribute__((noinline)) static uint32_t descend(uint32_t depth) {
                volatile uint32_t padding[13];
                padding[0] = table[0];
                return depth == 0 ? 0 : descend(depth - 1) + padding[0];
            }
            int main(void) {
                while (MRS(msp) - (uint32_t)&table[64] > 0x1000) {
                    descend(3);
                    MSR(msp, MRS(msp) - 0x100);
                }
                descend(%d);
                _exit(0);
            }
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mov r0, #0x70000000 ; ldr r0, [r0]        | bus-fault             | a read of 0x70000000
            mov r0, #0x70000000 ; str r0, [r0, #4]    | bus-fault             | a write to 0x70000004
            ldr r0, =0x30000001 ; blx r0              | bus-fault             | lr is 0x
            ldr r0, =0x40000001 ; bx r0               | memory-protection-fault | execution reached 0x40000000
            movs r0, #0 ; blx r0                      | invalid-state         | (main+0x2) led to 0x00000000
            udf 7                                     | undefined-instruction | 0x0000DE07
            ldr r0, =0x20000002 ; ldm r0, {r0, r1}    | unaligned-access      | 0x20000002
            bkpt 3                                    | breakpoint            | BKPT 3
            cpsid i ; svc 0                           | svc-masked            | HardFault
            mov r0, #0x70000000 ; mov sp, r0 ; svc 0  | stack-fault           | 0x6FFFFFE0
            svc 0 ; function SVC_Handler ; mvn r0, #0 ; bx r0 | invalid-exception-return | 0xFFFFFFFF
            """)
    void theFirstDiagnosticNamesTheCause(String code, String expectedCode, String expectedText) {
        Machine machine = TestEngine.INTERPRETER.boot(Program.assembly(code).build());
        machine.runFor(Duration.ofMillis(1));

        assertThat(machine.diagnostics().get(0).code()).isEqualTo(expectedCode);
        assertThat(machine.diagnostics().get(0).message()).contains(expectedText);
    }

    @ParameterizedTest
    @EnumSource
    void aStackIsReportedOnceItReachesTheVariables(TestEngine engine) {
        // Each call takes 64 bytes, and between 0xF00 and 0x1000 are left.
        Machine fits = engine.boot(Program.c(RECURSION.formatted(50)).build());
        Machine overflows = engine.boot(Program.c(RECURSION.formatted(64)).build());
        TestEngine.finish(fits);
        TestEngine.finish(overflows);

        assertThat(fits.diagnostics()).isEmpty();
        Diagnostic overflow = overflows.diagnostics().get(0);
        assertThat(overflow.code()).isEqualTo("stack-overflow");
        assertThat(overflow.symbol()).startsWith("descend");
        assertThat(overflow.message()).contains("table");
    }

    @ParameterizedTest
    @EnumSource
    void theDebugMonitorTakesABreakpointInsteadOfAFault(TestEngine engine) {
        Image image = Program.c("""
                static void (*table[64])(void) __attribute__((aligned(256)));
                static void monitor(void) { _exit(MRS(ipsr) + 100 * WORD(0xE000ED30)); }
                int main(void) {
                    table[12] = monitor;
                    VTOR = (uint32_t)table;
                    DEMCR = 1 << 16;
                    ASM("bkpt 1");
                    return 0;
                }
                """).build();

        assertThat(engine.run(image).exitCode())
                .as("exception 12, and DFSR.BKPT")
                .isEqualTo(12 + 100 * 2);
    }
}
