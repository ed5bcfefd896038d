package com.sh32sim.engine.internal.chip;

import static org.assertj.core.api.Assertions.assertThat;

import com.sh32sim.engine.Machine;
import com.sh32sim.engine.PeripheralSnapshot;
import com.sh32sim.engine.testing.Example;
import com.sh32sim.engine.testing.MachineProbe;
import com.sh32sim.engine.testing.TestEngine;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** With every block at work, each register shows by name, and neither looking nor restoring changes anything. */
class BusyChipTest {
    private static final int ROUNDS = 30;
    private static final int WRITES = 500;

    /** Every block but those that would stop the others. */
    private static final List<Svd.Device> TARGETS = Stream.of(Block.values())
            .filter(block -> !List.of(Block.RCC, Block.SYSCFG, Block.WWDT).contains(block))
            .map(block -> Svd.find(block.name()).orElseThrow())
            .toList();

    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void snapshotsLeaveTheWholeStateAsItWas(long seed) {
        Bench bench = Bench.clocked();
        Set<Integer> interrupts = new HashSet<>();
        for (long roundSeed : new Random(seed).longs(ROUNDS).toArray()) {
            writeAtRandom(bench, roundSeed);
            SavedState before = SavedState.of(bench);
            Stream.of(Block.values()).forEach(block -> bench.snapshot(block.name()));

            assertThat(SavedState.of(bench)).isEqualTo(before);
            interrupts.addAll(bench.asserted);
        }
        assertThat(interrupts).hasSizeGreaterThan(15);
        assertThat(bench.stalledCycles).isPositive();
    }

    @ParameterizedTest
    @ValueSource(longs = {3, 4})
    void aRestoredCopyCarriesOnLikeTheOriginal(long seed) {
        Bench original = Bench.clocked();
        for (long roundSeed : new Random(seed).longs(ROUNDS).toArray()) {
            Bench copy = Bench.clocked();
            SavedState.of(original).restore(copy);
            for (int index = 0; index < original.bus.memoryCount(); index++) {
                int[] words = original.bus.memory(index).words();
                System.arraycopy(words, 0, copy.bus.memory(index).words(), 0, words.length);
            }
            writeAtRandom(original, roundSeed);
            writeAtRandom(copy, roundSeed);

            assertThat(SavedState.of(copy).values().entrySet().stream()
                            .filter(Predicate.not(
                                    SavedState.of(original).values().entrySet()::contains)))
                    .isEmpty();
        }
    }

    private static void writeAtRandom(Bench bench, long seed) {
        Random random = new Random(seed);
        for (int write = 0; write < WRITES; write++) {
            Svd.Device device = TARGETS.get(random.nextInt(TARGETS.size()));
            Svd.Register register =
                    device.registers().get(random.nextInt(device.registers().size()));
            bench.write((device.base() + register.offset()) & ~3, valueFor(register, random));
            bench.passTicks(random.nextInt(8));
        }
    }

    private static int valueFor(Svd.Register register, Random random) {
        if (register.name().equals("PWMLOCK")) {
            return 0x5AA5;
        }
        if (register.name().matches("[SD]AR[0-7]")) {
            return MemoryMap.SRAM.base() + random.nextInt(MemoryMap.SRAM.size());
        }
        return random.nextInt() >>> (random.nextBoolean() ? 0 : random.nextInt(32));
    }

    @ParameterizedTest
    @EnumSource
    void aRunningMachineShowsEveryRegisterByNameAndIsUnchanged(TestEngine engine) {
        Example example = Example.boot("dma-uart-echo", engine);
        Machine machine = example.machine();
        machine.sendUart(1, new byte[100]);
        example.runMillis(20);
        Map<String, String> before = MachineProbe.state(machine);

        for (Svd.Device device : Svd.devices()) {
            Map<String, PeripheralSnapshot.Register> shown =
                    machine.peripheral(device.name()).orElseThrow().registers();
            assertThat(shown.keySet())
                    .containsExactlyElementsOf(
                            device.registers().stream().map(Svd.Register::name).toList());
            for (Svd.Register register : device.registers()) {
                PeripheralSnapshot.Register snapshot = shown.get(register.name());
                byte[] bytes = machine.readMemory(snapshot.address(), register.size() / Byte.SIZE);
                assertThat(ByteBuffer.wrap(Arrays.copyOf(bytes, Long.BYTES))
                                .order(ByteOrder.LITTLE_ENDIAN)
                                .getLong())
                        .isEqualTo(snapshot.value());
                assertThat(snapshot.fields().keySet())
                        .containsExactlyElementsOf(
                                register.fields().stream().map(Svd.Field::name).toList());
            }
        }
        assertThat(MachineProbe.state(machine)).isEqualTo(before);
    }
}
