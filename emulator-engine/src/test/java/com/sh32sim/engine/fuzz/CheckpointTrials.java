package com.sh32sim.engine.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import com.sh32sim.engine.Checkpoint;
import com.sh32sim.engine.CheckpointException;
import com.sh32sim.engine.Engine;
import com.sh32sim.engine.Machine;
import com.sh32sim.engine.MachineInternals;
import com.sh32sim.engine.internal.checkpoint.CheckpointFile;
import com.sh32sim.engine.internal.checkpoint.StateWriter;
import com.sh32sim.engine.testing.Example;
import com.sh32sim.engine.testing.Forger;
import com.sh32sim.engine.testing.TestEngine;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.DeflaterInputStream;
import java.util.zip.InflaterInputStream;

/** Checkpoints, past their checksum and compression. One that is read is run on. */
final class CheckpointTrials {
    private static final List<Machine> MACHINES = Stream.of(
                    "echo", "spi-flash", "twi-eeprom", "led-digits", "pca-pwm", "adc-timer", "control-panel")
            .map(name -> {
                Example example = Example.boot(name, TestEngine.INTERPRETER);
                example.runMillis(3);
                return example.machine();
            })
            .toList();
    private static final long[] ODD_NUMBERS = {-1, 0, 1, 2, 17, 1_000, Integer.MAX_VALUE, 1L << 50, Long.MIN_VALUE};
    private static final int CHANGE_BYTES = Character.BYTES + Long.BYTES;

    private CheckpointTrials() {}

    /** A whole file, and the unpacked state of one. */
    static List<byte[]> files() {
        Machine echo = MACHINES.get(0);
        byte[] state = StateWriter.save(MachineInternals.state(echo));
        return List.of(Checkpoint.of(echo).toBytes(), all(new InflaterInputStream(new ByteArrayInputStream(state))));
    }

    static boolean file(byte[] input) {
        if (Checkpoint.isOne(input)) {
            return readAndRun(Forger.resealed(input.clone()));
        }
        Machine echo = MACHINES.get(0);
        byte[] state = all(new DeflaterInputStream(new ByteArrayInputStream(input)));
        return readAndRun(CheckpointFile.write(echo.firmware().file(), true, "{}", "", state));
    }

    /** A byte that chooses the machine, and then places in its state, each with the number to put there. */
    static List<byte[]> forgeries() {
        Random random = new Random(1);
        return IntStream.range(0, 4 * MACHINES.size())
                .mapToObj(machine -> {
                    ByteBuffer seed = ByteBuffer.allocate(1 + 6 * CHANGE_BYTES).put((byte) machine);
                    while (seed.hasRemaining()) {
                        seed.putChar((char) random.nextInt()).putLong(ODD_NUMBERS[random.nextInt(ODD_NUMBERS.length)]);
                    }
                    return seed.array();
                })
                .toList();
    }

    static boolean forgery(byte[] input) {
        ByteBuffer in = ByteBuffer.wrap(input);
        Machine machine = MACHINES.get(in.hasRemaining() ? Math.floorMod(in.get(), MACHINES.size()) : 0);
        List<String> paths = new ArrayList<>();
        Forger.forged(machine, (path, value) -> paths.add(path) ? null : value);
        Map<String, Long> changes = new HashMap<>();
        while (in.remaining() >= CHANGE_BYTES) {
            changes.put(paths.get(in.getChar() % paths.size()), in.getLong());
        }
        try {
            return readAndRun(Forger.forged(machine, changes::getOrDefault));
        } catch (RuntimeException e) {
            throw new AssertionError("With " + changes, e);
        }
    }

    private static boolean readAndRun(byte[] file) {
        try {
            Workout.of(Checkpoint.read(file).fork(Engine.TRANSLATOR), Duration.ofMillis(6));
            return true;
        } catch (CheckpointException refused) {
            return false;
        } catch (IllegalStateException refusedLater) {
            assertThat(refusedLater).hasMessageStartingWith("The checkpoint holds a state");
            return false;
        }
    }

    private static byte[] all(InputStream stream) {
        try (stream) {
            return stream.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
