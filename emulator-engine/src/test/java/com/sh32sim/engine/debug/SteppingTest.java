package com.sh32sim.engine.debug;

import static com.sh32sim.engine.debug.LineStep.Kind.INTO;
import static com.sh32sim.engine.debug.LineStep.Kind.OUT;
import static com.sh32sim.engine.debug.LineStep.Kind.OVER;
import static org.assertj.core.api.Assertions.assertThat;

import com.sh32sim.engine.Machine;
import com.sh32sim.engine.StopCondition;
import com.sh32sim.engine.StopReason;
import com.sh32sim.engine.testing.Image;
import com.sh32sim.engine.testing.Program;
import com.sh32sim.engine.testing.TestEngine;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What steps by line and GDB's steps make of calls, SVC and faults, while interrupts come all the time. */
class SteppingTest {
    private static final String SOURCE = """
            volatile unsigned char ticks, calls;
            void SysTick_Handler(void) { ticks++; }
            void SVC_Handler(void) { calls++; }
            void Fault_Handler(void) { for (;;) {} }
            int twice(int n) { return 2 * n; }
            int main(void) {
                *(volatile unsigned *)0xE000E014 = 60;
                *(volatile unsigned *)0xE000E010 = 7;
                for (volatile int i = 0; i < 50; i++) {}
                __asm volatile("supervisor: svc 0");
                calls = twice(calls);
                __asm volatile("undefined: udf");
            }""";
    private static final Image IMAGE =
            new Program().file("main.c", SOURCE).flags("-g", "-O0").build();

    private final Machine machine = TestEngine.EAGER_TRANSLATOR.boot(IMAGE);

    private void runTo(String label) {
        machine.setStopCondition(new StopCondition.Address(IMAGE.address(label)));
        assertThat(machine.runFor(Duration.ofMillis(10))).isEqualTo(StopReason.CONDITION);
    }

    /** In slices so short that some end inside the handlers. */
    private StopReason step(LineStep.Kind kind) {
        LineStep step = new LineStep(machine, kind);
        StopReason reason = StopReason.TIME;
        for (int slice = 0; slice < 10_000 && reason == StopReason.TIME; slice++) {
            reason = step.advance(machine.timeNs() + 500);
        }
        return reason;
    }

    private String lineAfter(LineStep.Kind kind) {
        assertThat(step(kind)).isEqualTo(StopReason.STEP);
        int line =
                machine.firmware().sourceLine(machine.cpu().pc()).orElseThrow().line();
        return SOURCE.lines().toList().get(line - 1);
    }

    private int variable(String name) {
        return Byte.toUnsignedInt(machine.readMemory(IMAGE.address(name), 1)[0]);
    }

    @Test
    void aStepOverSvcEndsWhenItsHandlerHasRun() {
        runTo("supervisor");

        assertThat(lineAfter(OVER)).contains("calls = twice");
        assertThat(variable("calls")).isEqualTo(1);
        assertThat(lineAfter(OVER)).contains("udf");
        assertThat(variable("calls")).isEqualTo(2);
        assertThat(variable("ticks")).isPositive();
    }

    @Test
    void aStepIntoSvcEntersItsHandlerAsItWouldAFunction() {
        runTo("supervisor");

        assertThat(lineAfter(INTO)).contains("SVC_Handler");
        assertThat(variable("calls")).isZero();
        assertThat(lineAfter(OUT)).contains("calls = twice");
        assertThat(lineAfter(INTO)).contains("int twice");
    }

    @ParameterizedTest
    @EnumSource
    void aFaultEndsEveryStepInItsHandler(LineStep.Kind kind) {
        runTo("undefined");

        assertThat(lineAfter(kind)).contains("Fault_Handler");
    }

    @Test
    void aBreakpointWhereACallReturnsEndsTheStepOverIt() {
        runTo("supervisor");
        lineAfter(OVER);
        long afterCall = machine.probe().disassemble(machine.cpu().pc(), 8).stream()
                .filter(instruction -> instruction.text().startsWith("bl"))
                .mapToLong(call -> call.address() + call.size())
                .findFirst()
                .orElseThrow();
        machine.probe().addBreakpoint(afterCall);

        assertThat(step(OVER)).isEqualTo(StopReason.BREAKPOINT);
        assertThat(machine.cpu().pc()).isEqualTo(afterCall);
    }

    @Test
    void gdbsStepEntersSvcAndFaults() {
        FakeGdb gdb = new FakeGdb(machine);

        runTo("supervisor");
        gdb.ask("s");
        assertThat(machine.cpu().exception()).isEqualTo("SVCall");
        runTo("undefined");
        gdb.ask("s");
        assertThat(machine.cpu().exception()).isEqualTo("HardFault");
    }
}
