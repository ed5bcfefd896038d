package com.sh32sim.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.sh32sim.engine.testing.Example;
import com.sh32sim.engine.testing.Image;
import com.sh32sim.engine.testing.MachineProbe;
import com.sh32sim.engine.testing.Program;
import com.sh32sim.engine.testing.TestEngine;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ProbeTest {
    private static final long LIMIT_NS = 1_000_000_000;
    private static final Image IMAGE = Program.c("""
            volatile unsigned count, seen, cell, quit;
            __attribute__((noipa)) void odd(void) { seen = count; }
            __attribute__((noipa)) void even(void) { cell = count; }
            __attribute__((noipa)) int answer(void) { return 1; }
            int main(void) {
                while (!quit) {
                    if (++count & 1) odd(); else even();
                    answer();
                }
                *(volatile unsigned *) (0x22000000 + ((unsigned) &cell - 0x20000000) * 32 + 4 * 9) = 1;
                return answer();
            }
            """).build();

    /** Long enough for the loop to be translated. */
    private static Machine warmedUp(TestEngine engine) {
        Machine machine = engine.boot(IMAGE);
        machine.runFor(Duration.ofMillis(40));
        return machine;
    }

    private static int word(Machine machine, String name) {
        byte[] bytes = machine.readMemory(IMAGE.address(name), 4);
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt();
    }

    @ParameterizedTest
    @EnumSource
    void stopsAtEachBreakpointInTurn(TestEngine engine) {
        Machine machine = warmedUp(engine);
        Probe probe = machine.probe();
        probe.addBreakpoint(IMAGE.address("odd") | 1);
        probe.addBreakpoint(IMAGE.address("even"));
        probe.addBreakpoint(IMAGE.address("even"));
        machine.runUntil(LIMIT_NS);
        int first = word(machine, "count");

        for (int next = first + 1; next < first + 5; next++) {
            assertThat(machine.runUntil(LIMIT_NS)).isEqualTo(StopReason.BREAKPOINT);
            assertThat(word(machine, "count")).isEqualTo(next);
            assertThat(machine.cpu().pc()).isEqualTo(IMAGE.address(next % 2 == 1 ? "odd" : "even"));
        }

        probe.removeBreakpoint(IMAGE.address("odd"));
        probe.removeBreakpoint(IMAGE.address("even"));
        assertThat(machine.runUntil(LIMIT_NS)).isEqualTo(StopReason.BREAKPOINT);
        assertThat(probe.removeBreakpoint(IMAGE.address("even"))).isTrue();
        assertThat(probe.removeBreakpoint(IMAGE.address("even"))).isFalse();
        assertThat(machine.runFor(Duration.ofMillis(1))).isEqualTo(StopReason.TIME);
    }

    @Test
    void passesTheBreakpointAtThePcWhenAsked() {
        Machine machine = warmedUp(TestEngine.INTERPRETER);
        long before = machine.instructions();
        machine.probe().addBreakpoint(machine.cpu().pc());
        machine.probe().passBreakpoint();

        assertThat(machine.runUntil(LIMIT_NS)).isEqualTo(StopReason.BREAKPOINT);
        assertThat(machine.instructions()).isGreaterThan(before);
    }

    @ParameterizedTest
    @EnumSource
    void stopsAfterAWatchedWrite(TestEngine engine) {
        Machine machine = warmedUp(engine);
        Watchpoint topByte = new Watchpoint(IMAGE.address("seen") + 3, 1, Watchpoint.Access.WRITE);
        machine.probe().addWatchpoint(new Watchpoint(IMAGE.address("cell"), 4, Watchpoint.Access.READ));
        machine.probe().addWatchpoint(topByte);

        for (int round = 0; round < 3; round++) {
            assertThat(machine.runUntil(LIMIT_NS)).isEqualTo(StopReason.WATCHPOINT);
            assertThat(word(machine, "seen")).isEqualTo(word(machine, "count"));
            assertThat(machine.probe().watchpointHit())
                    .contains(new Watchpoint.Hit(
                            topByte, topByte.address(), true, machine.cpu().pc() - 2));
        }

        machine.probe().removeWatchpoint(topByte);
        assertThat(machine.runFor(Duration.ofMillis(1))).isEqualTo(StopReason.TIME);
        assertThat(machine.probe().watchpointHit()).isEmpty();
    }

    @Test
    void seesAWriteThroughTheBitBandAlias() {
        Machine machine = TestEngine.INTERPRETER.boot(IMAGE);
        machine.setStopCondition(new StopCondition.Address(IMAGE.address("main")));
        machine.runUntil(LIMIT_NS);
        machine.probe().writeMemory(IMAGE.address("quit"), new byte[] {1});
        machine.probe().addWatchpoint(new Watchpoint(IMAGE.address("cell") + 1, 1, Watchpoint.Access.ANY));

        assertThat(machine.runUntil(LIMIT_NS)).isEqualTo(StopReason.WATCHPOINT);
        assertThat(word(machine, "cell")).isEqualTo(1 << 9);
    }

    @ParameterizedTest
    @EnumSource
    void runsCodeThatWasWrittenOverTranslatedFlash(TestEngine engine) {
        Machine machine = warmedUp(engine);
        byte[] movsR0With42 = {42, 0x20};
        machine.probe().writeMemory(IMAGE.address("answer"), movsR0With42);
        machine.probe().writeMemory(IMAGE.address("quit"), new byte[] {1});

        assertThat(machine.runUntil(LIMIT_NS)).isEqualTo(StopReason.EXIT);
        assertThat(machine.exitCode()).hasValue(42);
    }

    @Test
    void setsEveryRegister() {
        Machine machine = warmedUp(TestEngine.INTERPRETER);
        Map<String, Long> values = new LinkedHashMap<>(
                Map.of("r0", 7L, "r12", 0xFFFF_FFFFL, "lr", 9L, "pc", 0x100L, "xpsr", 0xF100_0000L));
        values.putAll(Map.of("msp", 0x2000_1000L, "psp", 0x2000_2000L, "control", 3L, "primask", 1L, "basepri", 0xC0L));
        values.forEach(machine.probe()::setRegister);

        assertThat(machine.cpu().registers()).containsAllEntriesOf(values).containsEntry("sp", 0x2000_2000L);
    }

    @Test
    void wakesASleepingCoreForANewPc() {
        Image image = Program.assembly("1: wfi\n b 1b\n function leave\n movs r0, #5\n bx lr")
                .build();
        Machine machine = TestEngine.INTERPRETER.boot(image);
        machine.runFor(Duration.ofMillis(20));
        machine.probe().setRegister("PC", image.address("leave"));

        assertThat(machine.runUntil(LIMIT_NS)).isEqualTo(StopReason.EXIT);
        assertThat(machine.exitCode()).hasValue(5);
    }

    @ParameterizedTest
    @EnumSource
    void aStuckBitIgnoresWritesUntilItIsMended(TestEngine engine) {
        Machine machine = warmedUp(engine);
        machine.probe().stickBit(IMAGE.address("cell"), 0, PinLevel.HIGH);
        machine.probe().stickBit(IMAGE.address("seen"), 0, PinLevel.LOW);
        machine.powerCycle();
        machine.runFor(Duration.ofMillis(40));
        assertThat(word(machine, "cell")).isOdd().isGreaterThan(1);
        assertThat(word(machine, "seen")).isEven().isGreaterThan(1);

        machine.probe().stickBit(IMAGE.address("cell"), 0, PinLevel.FLOATING);
        machine.runFor(Duration.ofMillis(1));
        assertThat(word(machine, "cell")).isEven();
    }

    @Test
    void refusesBadArgumentsAndChangesNothing() {
        Machine machine = warmedUp(TestEngine.INTERPRETER);
        Map<String, String> before = MachineProbe.state(machine);
        Probe probe = machine.probe();

        assertThatIllegalArgumentException()
                .isThrownBy(() -> probe.writeMemory(0x2000_3FFE, new byte[] {1, 2, 3}))
                .withMessageContaining("0x20004000");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> probe.setRegister("r16", 0))
                .withMessageContaining("no register 'r16'");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> probe.setRegister("r0", 1L << 32))
                .withMessageContaining("32 bits");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> probe.stickBit(0x100, 0, PinLevel.HIGH))
                .withMessageContaining("no RAM");
        assertThat(MachineProbe.state(machine)).isEqualTo(before);
    }

    @Test
    void eachListenerHearsItsOwnPinsAndCanStopTheRun() {
        Machine machine = Example.boot("blink", TestEngine.INTERPRETER).machine();
        Pin led = Pin.named("PC0");
        List<Long> edges = new ArrayList<>();
        MachineListener stopper = new MachineListener() {
            @Override
            public void pinChanged(Pin pin, PinLevel level, long timeNs) {
                edges.add(timeNs);
                machine.stop();
            }
        };
        machine.addListener(stopper);
        machine.watchPin(stopper, led, true);
        machine.watchPin(led, false);

        assertThat(machine.runUntil(LIMIT_NS)).isEqualTo(StopReason.REQUESTED);
        assertThat(edges).last().isEqualTo(machine.timeNs());
        machine.removeListener(stopper);
        assertThat(machine.runUntil(LIMIT_NS)).isEqualTo(StopReason.TIME);
    }
}
