package com.sh32sim.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.sh32sim.engine.Board;
import com.sh32sim.engine.Engine;
import com.sh32sim.engine.Firmware;
import com.sh32sim.engine.Machine;
import com.sh32sim.engine.MachineListener;
import com.sh32sim.engine.Pin;
import com.sh32sim.engine.PinLevel;
import com.sh32sim.engine.StopReason;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The examples do what their first comment says, and the committed files are built from the committed sources. */
class ExamplesTest {
    /** Long enough for a watchdog that is not fed to bite twice. */
    private static final Duration RUN = Duration.ofMillis(2_550);

    private static final class Bench implements MachineListener {
        final Machine machine;
        final StringBuilder printed = new StringBuilder();
        final List<Long> ledEdgesNs = new ArrayList<>();

        Bench(Path elf, Engine engine) throws Exception {
            machine = Machine.boot(Firmware.load(Files.readAllBytes(elf)), Board.DEFAULT, engine);
            machine.setListener(this);
            machine.watchPin(Pin.named("PC0"), true);
        }

        Bench runCleanly() {
            assertThat(machine.runFor(RUN)).isEqualTo(StopReason.TIME);
            assertThat(machine.diagnostics()).isEmpty();
            assertThat(machine.clocks()).containsEntry("hclk", 72_000_000L);
            return this;
        }

        @Override
        public void uartByte(int uart, byte value, long timeNs) {
            printed.append((char) Byte.toUnsignedInt(value));
        }

        @Override
        public void pinChanged(Pin pin, PinLevel level, long timeNs) {
            ledEdgesNs.add(timeNs);
        }
    }

    private static List<String> names() throws IOException {
        try (Stream<Path> files = Files.list(Toolchain.FIRMWARE.resolve("examples"))) {
            return files.filter(Files::isDirectory)
                    .map(folder -> folder.getFileName().toString())
                    .sorted()
                    .toList();
        }
    }

    /** Another version of the compiler gives other bytes, but must give the same behaviour. */
    @TestFactory
    Stream<DynamicTest> rebuildingGivesTheCommittedFile(@TempDir Path folder) throws Exception {
        Toolchain.rebuildExamples(folder);
        return names().stream()
                .map(name ->
                        dynamicTest(name, () -> assertSame(Toolchain.elf(folder, name), Toolchain.prebuilt(name))));
    }

    private static void assertSame(Path rebuilt, Path committed) throws Exception {
        if (Files.mismatch(rebuilt, committed) != -1) {
            assertThat(Toolchain.compilerOf(rebuilt))
                    .as("%s is stale: run make -C firmware", committed.getFileName())
                    .isNotEqualTo(Toolchain.compilerOf(committed));
            assertThat(behaviour(rebuilt)).isEqualTo(behaviour(committed));
        }
    }

    @ParameterizedTest
    @EnumSource
    void helloPrintsOnce(Engine engine) throws Exception {
        assertThat(bench("hello", engine).runCleanly().printed).hasToString("Hello, world!\n");
    }

    @ParameterizedTest
    @EnumSource
    void echoKeepsUpWithAFullLine(Engine engine) throws Exception {
        byte[] input = new byte[3_000];
        new Random(4).nextBytes(input);
        Bench bench = bench("echo", engine);

        assertThat(bench.machine.sendUart(0, input)).isTrue();
        assertThat(bench.runCleanly().printed).hasToString("ready\n" + new String(input, ISO_8859_1));
    }

    @ParameterizedTest
    @EnumSource
    void blinkTogglesEvery100Milliseconds(Engine engine) throws Exception {
        List<Long> edges = bench("blink", engine).runCleanly().ledEdgesNs;

        // The first edge is the pin being switched on, low.
        assertThat(edges).hasSize(1 + 25);
        for (int edge = 2; edge < edges.size(); edge++) {
            assertThat(edges.get(edge) - edges.get(edge - 1)).isCloseTo(100_000_000, within(1L));
        }
    }

    @ParameterizedTest
    @EnumSource
    void timerCountsSeconds(Engine engine) throws Exception {
        assertThat(bench("timer", engine).runCleanly().printed).hasToString("1 s\n2 s\n");
    }

    @ParameterizedTest
    @EnumSource
    void faultLocksUp(Engine engine) throws Exception {
        Bench bench = bench("fault", engine);

        assertThat(bench.machine.runFor(RUN)).isEqualTo(StopReason.LOCKUP);
        assertThat(bench.printed).hasToString("reading the sensor\nHardFault\n");
        assertThat(bench.machine.diagnostics().get(0).symbol()).startsWith("read_sensor");
    }

    private static Bench bench(String name, Engine engine) throws Exception {
        return new Bench(Toolchain.prebuilt(name), engine);
    }

    private static List<Object> behaviour(Path elf) throws Exception {
        Bench bench = new Bench(elf, Engine.TRANSLATOR);
        bench.machine.sendUart(0, new byte[] {'?'});
        // Some examples print what they measure, which differs a little with the code.
        return List.of(bench.machine.runFor(RUN), bench.printed.toString().replaceAll("[0-9]+", "0"));
    }
}
