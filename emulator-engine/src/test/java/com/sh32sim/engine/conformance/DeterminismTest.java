package com.sh32sim.engine.conformance;

import static com.sh32sim.engine.testing.TestEngine.NO_WATCHDOG;
import static org.assertj.core.api.Assertions.assertThat;

import com.sh32sim.engine.Engine;
import com.sh32sim.engine.Firmware;
import com.sh32sim.engine.Machine;
import com.sh32sim.engine.Pin;
import com.sh32sim.engine.PinLevel;
import com.sh32sim.engine.ResetCause;
import com.sh32sim.engine.StopCondition;
import com.sh32sim.engine.StopReason;
import com.sh32sim.engine.testing.EventLog;
import com.sh32sim.engine.testing.EventLog.Event;
import com.sh32sim.engine.testing.Image;
import com.sh32sim.engine.testing.MachineProbe;
import com.sh32sim.engine.testing.Program;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Neither the engine, nor idle skipping, nor slicing, stopping or looking changes what a machine does. */
class DeterminismTest {
    private static final long DURATION_NS = 300_000_000;
    private static final Pin OUTPUT = Pin.named("PC0");
    private static final Pin INPUT = Pin.named("PC1");

    /** {@code -Dseeds=100} searches further. */
    static LongStream seeds() {
        return LongStream.rangeClosed(1, Long.getLong("seeds", 3));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void allMachinesAgree(long seed) {
        Image image = Program.resources("conformance/programs/restless.c")
                .withSdk()
                .flags("-DSEED=" + seed, List.of("-O2", "-Os", "-O0").get((int) (seed % 3)))
                .build();
        Random random = new Random(seed);
        Subject reference = new Subject(
                "reference", MachineProbe.bootWithoutIdleSkipping(image.firmware(), NO_WATCHDOG, Engine.INTERPRETER));
        List<Subject> others = others(image);
        List<Event> heard = new ArrayList<>();

        for (long timeNs = 0; timeNs < DURATION_NS; ) {
            timeNs += random.nextLong(1, 6_000_000);
            assertThat(reference.machine().runUntil(timeNs)).isEqualTo(StopReason.TIME);
            Map<String, String> state = MachineProbe.state(reference.machine());
            List<Object> seen = reference.observe();
            List<Event> events = reference.log().drain();
            heard.addAll(events);
            long input = random.nextLong();
            reference.stimulate(input);
            for (Subject other : others) {
                other.runInSlices(timeNs, random, image.address("compute"));
                String where = other.name() + " at " + timeNs + " ns";
                assertThat(other.log().drain()).as(where).isEqualTo(events);
                assertThat(MachineProbe.differences(other.machine(), state))
                        .as(where)
                        .isEmpty();
                assertThat(other.observe()).as(where).isEqualTo(seen);
                other.stimulate(input);
            }
        }

        assertThat(heard).isSortedAccordingTo(Comparator.comparingLong(Event::timeNs));
        assertThat(heard).extracting(Event::kind).contains("uart0", "semihosting", "itm", "PC0");
        assertThat(heard).extracting(Event::detail).contains(ResetCause.SOFTWARE);
        assertThat(reference.machine().sleepCycles()).isPositive();
        assertThat(others)
                .filteredOn(other -> other.name().contains("translator"))
                .allMatch(other -> MachineProbe.translatedInstructions(other.machine()) > 0);
    }

    /** The two eager machines share their translated code. */
    private static List<Subject> others(Image image) {
        Firmware shared = image.firmware();
        return List.of(
                new Subject("interpreter", Machine.boot(image.firmware(), NO_WATCHDOG, Engine.INTERPRETER)),
                new Subject("translator", Machine.boot(image.firmware(), NO_WATCHDOG, Engine.TRANSLATOR)),
                new Subject(
                        "translator without idle skipping",
                        MachineProbe.bootWithoutIdleSkipping(image.firmware(), NO_WATCHDOG, Engine.TRANSLATOR)),
                new Subject("eager translator", MachineProbe.bootEager(shared, NO_WATCHDOG)),
                new Subject("second eager translator", MachineProbe.bootEager(shared, NO_WATCHDOG)));
    }

    private record Subject(String name, Machine machine, EventLog log) {
        Subject(String name, Machine machine) {
            this(name, machine, new EventLog());
            machine.setListener(log);
            machine.watchPin(OUTPUT, true);
        }

        List<Object> observe() {
            return List.of(
                    machine.timeNs(),
                    machine.cycles(),
                    machine.sleepCycles(),
                    machine.instructions(),
                    machine.state(),
                    machine.cpu(),
                    machine.diagnostics());
        }

        void stimulate(long input) {
            machine.drivePin(INPUT, (input & 1) == 0 ? PinLevel.LOW : PinLevel.HIGH);
            machine.sendUart(0, new byte[] {(byte) (input >> 8)});
            if (input % 97 == 0) {
                machine.reset();
            }
        }

        void runInSlices(long endNs, Random random, long breakpoint) {
            while (machine.timeNs() < endNs) {
                long sliceEndNs = Math.min(endNs, machine.timeNs() + random.nextLong(1L << random.nextInt(1, 22)));
                switch (random.nextInt(12)) {
                    case 0, 1 -> machine.step(1 + random.nextInt(1 << random.nextInt(14)), sliceEndNs);
                    case 2 -> runUntil(new StopCondition.Address(breakpoint), sliceEndNs);
                    case 3 -> runUntil(new StopCondition.PinAt(OUTPUT, PinLevel.HIGH), sliceEndNs);
                    case 4 -> runUntil(new StopCondition.UartText(0, "e"), sliceEndNs);
                    case 5 -> look();
                    default -> machine.runUntil(sliceEndNs);
                }
            }
            // A stop can fall on the very nanosecond, with more to happen within it.
            machine.runUntil(endNs);
        }

        private void runUntil(StopCondition condition, long limitNs) {
            machine.setStopCondition(condition);
            machine.runUntil(limitNs);
            machine.setStopCondition(null);
        }

        private void look() {
            machine.readMemory(0xE000_E010L, 12);
            machine.peripheral("UART0");
            machine.peripheral("TIM5");
            machine.cpu();
        }
    }
}
