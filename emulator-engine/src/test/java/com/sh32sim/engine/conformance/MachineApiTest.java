package com.sh32sim.engine.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.sh32sim.engine.CoreState;
import com.sh32sim.engine.Machine;
import com.sh32sim.engine.Pin;
import com.sh32sim.engine.PinLevel;
import com.sh32sim.engine.StopCondition;
import com.sh32sim.engine.StopReason;
import com.sh32sim.engine.testing.Console;
import com.sh32sim.engine.testing.Image;
import com.sh32sim.engine.testing.MachineProbe;
import com.sh32sim.engine.testing.Program;
import com.sh32sim.engine.testing.TestEngine;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(TestEngine.class)
class MachineApiTest {
    private static final Duration A_WHILE = Duration.ofMillis(50);
    private static final long NO_LIMIT = Machine.MAX_TIME_NS;
    private static final Pin LED = Pin.named("PC0");

    /** Each pass is 6 instructions and 6 cycles, and adds 1 to r4 and 3 to r5. */
    private static final Image COUNTER = Program.assembly("""
            movs r4, #0 ; movs r5, #0
            function pass
            adds r4, #1 ; cmp r4, r4 ; ite eq ; addeq r5, #3
            function in_it_block
            addne r5, #100 ; b pass
            """).build();

    private static final Image GREETER = Program.c("""
            static volatile uint8_t boots __attribute__((section(".noinit")));
            void SysTick_Handler(void) { led_toggle(); }
            int main(void) {
                boots++;
                clock_init();
                console_init();
                led_init();
                console_print("aab aaab \\xC3\\xA9 aab");
                tick_init(100);
                for (;;) {
                    ASM("wfi");
                }
            }
            """).withSdk().build();

    private static final Image SLEEPER = Program.assembly("wfi ; b main").build();

    private final TestEngine engine;

    MachineApiTest(TestEngine engine) {
        this.engine = engine;
    }

    @Test
    void startsAtTheResetVector() {
        Machine machine = engine.boot(COUNTER);
        assertThat(List.of(machine.timeNs(), machine.cycles(), machine.instructions()))
                .containsOnly(0L);
        assertThat(machine.cpu().registers())
                .containsEntry("pc", COUNTER.address("Reset_Handler"))
                .containsEntry("sp", 0x2000_4000L)
                .containsEntry("lr", 0xFFFF_FFFFL)
                .containsEntry("xpsr", 1L << 24);
        assertThat(machine.cpu().privileged()).isTrue();
    }

    @Test
    void runsToExactlyTheTimeAsked() {
        Machine machine = counterAtFirstPass();
        long start = machine.timeNs();
        long cycles = machine.cycles();
        assertThat(machine.runFor(Duration.ZERO)).isEqualTo(StopReason.TIME);
        assertThat(machine.runUntil(start + 1)).isEqualTo(StopReason.TIME);
        assertThat(machine.timeNs()).isEqualTo(start + 1);
        assertThat(machine.runFor(A_WHILE)).isEqualTo(StopReason.TIME);
        assertThat(machine.timeNs()).isEqualTo(start + 1 + A_WHILE.toNanos());
        assertThat(machine.runUntil(start)).as("time never runs back").isEqualTo(StopReason.TIME);
        assertThat(machine.timeNs()).isEqualTo(start + 1 + A_WHILE.toNanos());
        assertThat(machine.cycles() - cycles - machine.clocks().get("hclk") / 20)
                .isBetween(0L, 2L);
    }

    @Test
    void stepsCountInstructionsEvenInHotCode() {
        Machine machine = counterAtFirstPass();
        long instructions = machine.instructions();
        long cycles = machine.cycles();

        assertThat(machine.step(6 * 10_000, NO_LIMIT)).isEqualTo(StopReason.STEP);
        assertThat(machine.instructions() - instructions).isEqualTo(6 * 10_000);
        assertThat(machine.cycles() - cycles).isEqualTo(6 * 10_000);
        assertThat(machine.cpu().registers()).containsEntry("r4", 10_000L).containsEntry("r5", 30_000L);

        machine.step(1, NO_LIMIT);
        assertThat(machine.cpu().symbol()).isEqualTo("pass+0x2");
    }

    @Test
    void aRunStoppedInAnItBlockGoesOnAsIfUnbroken() {
        Machine machine = counterAtFirstPass();
        machine.runFor(A_WHILE);
        for (int stop = 0; stop < 20; stop++) {
            runTo(machine, COUNTER.address("in_it_block"));
            Map<String, Long> registers = machine.cpu().registers();
            assertThat(registers.get("xpsr"))
                    .as("Z, C, T, and one NE instruction to go")
                    .isEqualTo(0x6100_1800L);
            assertThat(registers.get("r5")).isEqualTo(3 * registers.get("r4"));
        }
    }

    @Test
    void anAddressStopsEachArrivalOnce() {
        Machine machine = counterAtFirstPass();
        for (long pass = 1; pass <= 20; pass++) {
            runTo(machine, COUNTER.address("pass") | 1);
            assertThat(machine.cpu().registers()).containsEntry("r4", pass);
        }
        assertThat(machine.runFor(A_WHILE)).as("the condition is spent").isEqualTo(StopReason.TIME);
    }

    @Test
    void anAddressStopsAtAHandlersFirstInstruction() {
        Machine machine = engine.boot(GREETER);
        machine.runFor(A_WHILE);
        runTo(machine, GREETER.address("SysTick_Handler"));
        assertThat(machine.cpu().exception()).isEqualTo("SysTick");
    }

    @Test
    void uartTextStopsAtItsLastByteAcrossRunsAndFalseStarts() {
        Machine machine = engine.boot(GREETER);
        Console console = Console.attachedTo(machine);
        machine.setStopCondition(new StopCondition.UartText(0, "aab \u00E9"));
        while (machine.runFor(Duration.ofNanos(30_000)) == StopReason.TIME) {
            assertThat(machine.timeNs()).isLessThan(A_WHILE.toNanos());
        }
        assertThat(console.text()).isEqualTo("aab aaab \u00C3\u00A9");

        machine.setStopCondition(new StopCondition.UartText(0, "aaab"));
        assertThat(machine.runFor(A_WHILE)).as("earlier text does not count").isEqualTo(StopReason.TIME);
    }

    @Test
    void aPinLevelStopsWhenItHolds() {
        Machine machine = engine.boot(GREETER);
        long rose = runToLevel(machine, PinLevel.HIGH);
        assertThat(runToLevel(machine, PinLevel.HIGH)).isEqualTo(rose);
        assertThat(runToLevel(machine, PinLevel.LOW) - rose).isBetween(9_999_999L, 10_000_001L);
    }

    @Test
    void aClearedConditionStopsNothing() {
        Machine machine = engine.boot(COUNTER);
        machine.setStopCondition(new StopCondition.Address(COUNTER.address("pass")));
        machine.setStopCondition(null);
        assertThat(machine.runFor(A_WHILE)).isEqualTo(StopReason.TIME);
    }

    @Test
    void aSleepingCoreCountsCyclesAndStepsGiveUp() {
        Machine machine = engine.boot(SLEEPER);
        machine.runFor(A_WHILE);
        long instructions = machine.instructions();
        long cycles = machine.cycles();
        long asleep = machine.sleepCycles();

        assertThat(machine.step(1, machine.timeNs() + 1_000_000_000)).isEqualTo(StopReason.TIME);

        assertThat(machine.state()).isEqualTo(CoreState.SLEEPING);
        assertThat(machine.instructions()).isEqualTo(instructions);
        assertThat(List.of(machine.cycles() - cycles, machine.sleepCycles() - asleep))
                .containsOnly(machine.clocks().get("hclk"));
    }

    @Test
    void anIdleLoopRunsToTheEndOfTimeWithExactCounts() {
        Image image = Program.assembly("b .").build();
        Machine machine = engine.boot(image);
        runTo(machine, image.address("main"));
        long instructions = machine.instructions();
        long cycles = machine.cycles();

        assertThat(machine.runUntil(Machine.MAX_TIME_NS)).isEqualTo(StopReason.TIME);

        assertThat(2 * (machine.instructions() - instructions) - (machine.cycles() - cycles))
                .isBetween(0L, 1L);
        assertThat(machine.cycles() / machine.clocks().get("hclk")).isBetween(86_399_999L, 86_400_000L);
    }

    @Test
    void aResetKeepsRamAndCountsAndRestartsTheChip() {
        Machine machine = engine.boot(GREETER);
        Map<String, Long> bootClocks = machine.clocks();
        Console console = Console.attachedTo(machine);
        machine.runFor(A_WHILE);
        String greeting = console.text();
        long cycles = machine.cycles();

        machine.reset();

        assertThat(machine.clocks()).isEqualTo(bootClocks);
        assertThat(machine.cycles()).isEqualTo(cycles);
        assertThat(machine.timeNs()).isEqualTo(A_WHILE.toNanos());
        machine.runFor(A_WHILE);
        assertThat(console.text()).isNotEmpty().isEqualTo(greeting + greeting);
        assertThat(machine.readMemory(GREETER.address("boots"), 1)).containsExactly(2);
    }

    @Test
    void anExitHoldsUntilAReset() {
        Machine machine = engine.boot(Program.assembly("movs r0, #9 ; bx lr").build());
        assertThat(machine.exitCode()).isEmpty();
        assertThat(machine.runFor(A_WHILE)).isEqualTo(StopReason.EXIT);
        long instructions = machine.instructions();

        assertThat(machine.step(5, NO_LIMIT)).isEqualTo(StopReason.EXIT);
        assertThat(machine.state()).isEqualTo(CoreState.EXITED);
        assertThat(machine.exitCode()).hasValue(9);

        machine.reset();
        assertThat(machine.exitCode()).isEmpty();
        assertThat(machine.runFor(A_WHILE)).isEqualTo(StopReason.EXIT);
        assertThat(machine.instructions()).isEqualTo(2 * instructions);
    }

    @Test
    void readsMemoryAndRegistersWithoutSideEffects() {
        Machine machine = engine.boot(GREETER);
        machine.runFor(A_WHILE);
        assertThat(machine.readMemory(1, 3)).as("the initial SP").containsExactly(0x40, 0, 0x20);
        assertThat(machine.readMemory(0x2000_0000, 0x4000)).hasSize(0x4000);
        for (int look = 0; look < 2; look++) {
            assertThat(machine.readMemory(0xE000_E010L, 4)).as("SysTick's CSR").containsExactly(7, 0, 1, 0);
        }
    }

    @Test
    void badArgumentsAreRefusedAndChangeNothing() {
        Machine machine = engine.boot(GREETER);
        machine.runFor(A_WHILE);
        Map<String, String> before = MachineProbe.state(machine);
        List<ThrowingCallable> calls = List.of(
                () -> machine.runFor(Duration.ofNanos(-1)),
                () -> machine.runFor(Duration.ofSeconds(Long.MAX_VALUE)),
                () -> machine.runUntil(Machine.MAX_TIME_NS + 1),
                () -> machine.step(0, NO_LIMIT),
                () -> machine.step(1, Long.MAX_VALUE),
                () -> machine.readMemory(0, -1),
                () -> machine.readMemory(0, Integer.MAX_VALUE),
                () -> machine.readMemory(-4, 4),
                () -> machine.readMemory(1L << 32, 4),
                () -> machine.readMemory(0x2000_3FFF, 2),
                () -> machine.readMemory(0x7000_0000, 1),
                () -> machine.sendUart(Machine.UART_COUNT, new byte[1]),
                () -> machine.uartInputRoom(-1),
                () -> machine.drivePinMillivolts(LED, -1),
                () -> machine.drivePinMillivolts(LED, 5_001),
                () -> machine.setStopCondition(new StopCondition.UartText(Machine.UART_COUNT, "x")),
                () -> machine.setStopCondition(new StopCondition.UartText(0, "")),
                () -> machine.setStopCondition(new StopCondition.Address(1L << 32)));
        for (int index = 0; index < calls.size(); index++) {
            assertThatIllegalArgumentException()
                    .as("call %d", index)
                    .isThrownBy(calls.get(index))
                    .withMessageMatching("\\S+( \\S+){3,}");
        }
        assertThat(MachineProbe.state(machine)).isEqualTo(before);
    }

    private Machine counterAtFirstPass() {
        Machine machine = engine.boot(COUNTER);
        runTo(machine, COUNTER.address("pass"));
        return machine;
    }

    private static void runTo(Machine machine, long address) {
        machine.setStopCondition(new StopCondition.Address(address));
        assertThat(machine.runFor(A_WHILE)).isEqualTo(StopReason.CONDITION);
        assertThat(machine.cpu().registers()).containsEntry("pc", address & ~1);
    }

    private static long runToLevel(Machine machine, PinLevel level) {
        machine.setStopCondition(new StopCondition.PinAt(LED, level));
        assertThat(machine.runFor(A_WHILE)).isEqualTo(StopReason.CONDITION);
        assertThat(machine.pin(LED).level()).isEqualTo(level);
        return machine.timeNs();
    }
}
