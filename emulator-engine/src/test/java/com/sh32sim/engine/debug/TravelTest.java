package com.sh32sim.engine.debug;

import static org.assertj.core.api.Assertions.assertThat;

import com.sh32sim.engine.Checkpoint;
import com.sh32sim.engine.Machine;
import com.sh32sim.engine.testing.Example;
import com.sh32sim.engine.testing.Image;
import com.sh32sim.engine.testing.MachineProbe;
import com.sh32sim.engine.testing.Program;
import com.sh32sim.engine.testing.TestEngine;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Stepping and running in both directions. */
class TravelTest {
    private static final String TRAP = "T05thread:1;";
    private static final String BEGIN = "T05replaylog:begin;thread:1;";

    /** Its handler takes about half of the processor's time. */
    private static final Image TICKING = Program.c("""
            volatile unsigned ticks, laps;
            void SysTick_Handler(void) { for (int i = 0; i < 8; i++) ticks++; }
            __attribute__((noinline)) void lap(void) { laps++; }
            int main(void) {
                *(volatile unsigned *)0xE000E014 = 150;
                *(volatile unsigned *)0xE000E010 = 7;
                for (;;) { lap(); if (laps % 16 == 0) __asm volatile("wfi"); }
            }""").build();

    private static int variable(Machine machine, String name) {
        return ByteBuffer.wrap(machine.readMemory(TICKING.address(name), 4))
                .order(ByteOrder.LITTLE_ENDIAN)
                .getInt();
    }

    private static FakeGdb stoppedInLap(Machine machine) {
        FakeGdb gdb = new FakeGdb(machine);
        gdb.ask("Z0,%x,2", TICKING.address("lap"));
        gdb.ask("c");
        gdb.ask("z0,%x,2", TICKING.address("lap"));
        return gdb;
    }

    @Test
    void stepsPassOverInterruptsAndAreRetracedOneByOne() {
        Machine machine = TestEngine.EAGER_TRANSLATOR.boot(TICKING);
        FakeGdb gdb = stoppedInLap(machine);
        List<List<Long>> way = new ArrayList<>();
        for (int i = 0; i < 250; i++) {
            way.add(List.of(machine.cpu().pc(), (long) variable(machine, "laps")));
            assertThat(gdb.ask("s")).isEqualTo(TRAP);
            assertThat(machine.cpu().exception()).isEqualTo("Thread");
        }
        assertThat(way).doesNotHaveDuplicates();
        assertThat(variable(machine, "ticks")).isGreaterThan(24);
        Machine undisturbed = TestEngine.INTERPRETER.boot(TICKING);
        undisturbed.runUntil(machine.moment());
        assertThat(MachineProbe.differences(machine, MachineProbe.state(undisturbed)))
                .isEmpty();

        Collections.reverse(way);
        for (List<Long> place : way) {
            assertThat(gdb.ask("bs")).isEqualTo(TRAP);
            assertThat(List.of(machine.cpu().pc(), (long) variable(machine, "laps")))
                    .isEqualTo(place);
        }
    }

    @Test
    void aStepStopsAtABreakpointInAHandlerAndEntersHandlersOnRequest() {
        Machine machine = TestEngine.INTERPRETER.boot(TICKING);
        FakeGdb gdb = stoppedInLap(machine);
        gdb.ask("Z1,%x,2", TICKING.address("SysTick_Handler"));

        gdb.ask("vCont;r0,ffff");

        assertThat(machine.cpu().symbol()).isEqualTo("SysTick_Handler");
        gdb.ask("z1,%x,2", TICKING.address("SysTick_Handler"));
        gdb.monitor("step-interrupts on");
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < 200; i++) {
            gdb.ask("s");
            seen.add(i < 100 ? "" : machine.cpu().exception());
        }
        assertThat(seen).contains("Thread", "SysTick");
    }

    @Test
    void aWatchpointStopsAfterTheAccessAndInReverseBeforeIt() {
        Machine machine = TestEngine.EAGER_TRANSLATOR.boot(TICKING);
        FakeGdb gdb = stoppedInLap(machine);
        gdb.runSlices(3, 1_000_000);
        String hit = "T05watch:%x;thread:1;".formatted(TICKING.address("ticks"));
        int ticks = variable(machine, "ticks");
        gdb.ask("Z2,%x,4", TICKING.address("ticks"));

        assertThat(gdb.ask("c")).isEqualTo(hit);
        assertThat(variable(machine, "ticks")).isEqualTo(ticks + 1);
        for (int undone = 0; undone < 20; undone++) {
            assertThat(gdb.ask("bc")).isEqualTo(hit);
            long instructions = machine.instructions();
            assertThat(gdb.ask("bs")).isEqualTo(TRAP);
            assertThat(machine.instructions()).isEqualTo(instructions);
            assertThat(variable(machine, "ticks")).isEqualTo(ticks - undone);
        }
    }

    @Test
    void breakpointsAreHitBackwardsAndForwardsAgainWithTheInputsAndWithoutTheOutput() {
        Example echo = Example.boot("echo", TestEngine.EAGER_TRANSLATOR);
        Machine machine = echo.machine();
        FakeGdb gdb = new FakeGdb(machine);
        Random random = new Random(5);
        gdb.runSlices(2, 1_000_000);
        gdb.ask(
                "Z0,%x,2",
                machine.firmware().symbol("UART0_Handler").orElseThrow().address());
        List<Map<String, String>> hits = new ArrayList<>();
        // Long enough for the history to be thinned.
        for (char letter = 'a'; letter <= 'p'; letter++) {
            machine.sendUart(0, new byte[] {(byte) letter});
            assertThat(gdb.ask("c")).isEqualTo(TRAP);
            hits.add(MachineProbe.state(machine));
            gdb.runSlices(6, 1_000_000_000 + random.nextInt(1_000));
        }
        Map<String, String> furthest = MachineProbe.state(machine);

        for (int hit = hits.size() - 1; hit >= 0; hit--) {
            assertThat(gdb.ask("bc")).isEqualTo(TRAP);
            assertThat(MachineProbe.differences(machine, hits.get(hit))).isEmpty();
        }
        assertThat(gdb.ask("bc") + gdb.ask("bs")).isEqualTo(BEGIN + BEGIN);
        assertThat(machine.timeNs()).isZero();
        for (Map<String, String> hit : hits) {
            assertThat(gdb.ask("c")).isEqualTo(TRAP);
            gdb.ask("s");
            gdb.ask("bs");
            assertThat(MachineProbe.differences(machine, hit)).isEmpty();
            gdb.ask("s");
        }
        gdb.runSlices(1, 100_000_000_000L);
        assertThat(MachineProbe.differences(machine, furthest)).isEmpty();
        gdb.monitor("uart 0 !");
        gdb.ask("c");
        gdb.runSlices(1, 1_000_000);
        assertThat(echo.console().text()).isEqualTo("ready\nabcdefghijklmnop!");
    }

    @Test
    void anInputInThePastBeginsANewFuture() {
        Example echo = Example.boot("echo", TestEngine.INTERPRETER);
        FakeGdb gdb = new FakeGdb(echo.machine());
        gdb.runSlices(1, 1_000_000);
        echo.machine().sendUart(0, "old".getBytes(StandardCharsets.US_ASCII));
        gdb.runSlices(1, 5_000_000);

        assertThat(gdb.ask("bc")).isEqualTo(BEGIN);
        gdb.runSlices(1, 5_000);
        assertThat(echo.machine().timeNs()).isEqualTo(5_000);
        gdb.monitor("uart 0 new");
        gdb.runSlices(2, 5_000_000);

        assertThat(echo.console().text()).isEqualTo("ready\noldready\nnew");
        assertThat(Checkpoint.of(echo.machine()).toScenario("x"))
                .contains("\"new\"")
                .doesNotContain("\"old\"");
    }

    @Test
    void historyEndsWhereAnotherUserRestoredADifferentRun() {
        Machine machine = TestEngine.INTERPRETER.boot(TICKING);
        Machine other = TestEngine.INTERPRETER.boot(TICKING);
        other.reset();
        other.runUntil(20_000_000);
        machine.runUntil(1_000);
        FakeGdb gdb = new FakeGdb(machine);
        gdb.runSlices(1, 1_000_000);

        Checkpoint.of(other).restore(machine);
        gdb.runSlices(1, 1_000_000);

        assertThat(gdb.ask("bc")).isEqualTo(BEGIN);
        assertThat(machine.timeNs()).isEqualTo(20_000_000);
    }
}
