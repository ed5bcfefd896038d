package com.sh32sim.engine;

import com.sh32sim.engine.internal.checkpoint.CheckpointFile;
import com.sh32sim.engine.internal.checkpoint.StateReader;
import com.sh32sim.engine.internal.checkpoint.StateWriter;
import com.sh32sim.engine.internal.checkpoint.Steps;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The whole state of a machine's chip and devices at one moment, with the inputs that led there. Immutable and safe to
 * share. Listeners, watches, breakpoints and stop conditions belong to whoever observes a machine, and are not in it.
 */
public final class Checkpoint {
    /** The largest file accepted. */
    public static final int MAX_FILE_BYTES = CheckpointFile.MAX_BYTES;

    /** How much longer than the recorded run its scenario may take, so that steps can be added to it. */
    private static final long SPARE_NS = 30_000_000_000L;

    private static final long TRIAL_NS = 1_000_000;
    private static final long TRIAL_INSTRUCTIONS = 4_000;
    private static final long MOST_INSTRUCTIONS_PER_NS = 4;

    private final Firmware firmware;
    private final Board board;
    private final Recording recording;
    private final Moment moment;
    private final long timeNs;
    private final long cycles;
    private final String ending;
    private final byte[] state;
    private final StateGuard guard;

    private Checkpoint(Machine machine, StateGuard guard) {
        this.guard = guard;
        firmware = machine.firmware();
        board = machine.board();
        recording = machine.recording();
        moment = machine.moment();
        timeNs = machine.timeNs();
        cycles = machine.cycles();
        ending = switch (machine.state()) {
            case EXITED -> Steps.line("wait-exit: " + machine.exitCode().orElseThrow());
            case LOCKED_UP -> Steps.line("wait-lockup");
            default -> "";
        };
        state = StateWriter.save(machine.parts());
    }

    /** Takes a checkpoint between runs. The machine does not change. */
    public static Checkpoint of(Machine machine) {
        return machine.guard().get(() -> new Checkpoint(machine, machine.guard()));
    }

    /** Whether a file begins as a checkpoint does, which no firmware can. */
    public static boolean isOne(byte[] file) {
        return CheckpointFile.hasSignature(file);
    }

    /**
     * Reads what {@link #toBytes} wrote, in this release or an earlier one. A state that was edited can pass the checks
     * and fail later. Its machine then throws {@link IllegalStateException}, with a message for the user and the
     * failure as its cause, and should be dropped.
     */
    public static Checkpoint read(byte[] file) throws CheckpointException {
        return open(file, null);
    }

    /** Reads a file with or without its firmware, which is loaded already: forks then share that one's code. */
    public static Checkpoint read(byte[] file, Firmware firmware) throws CheckpointException {
        return open(file, firmware);
    }

    /** Goes through a new machine, which tests the state and gives what an older file lacks its power-on value. */
    private static Checkpoint open(byte[] bytes, @Nullable Firmware loaded) throws CheckpointException {
        try {
            CheckpointFile file = CheckpointFile.open(bytes);
            Firmware firmware = loaded == null ? firmwareOf(file) : loaded;
            if (!file.wasTakenOf(firmware.content())) {
                throw new CheckpointException("The checkpoint was taken of other firmware.");
            }
            Machine machine = Machine.boot(firmware, Board.parse(file.board()), Engine.INTERPRETER);
            StateReader.restore(file.state(), machine.parts());
            machine.continueRecording(Recording.ofSaved(file.recording()));
            Checkpoint checkpoint = new Checkpoint(machine, StateGuard.FROM_FILE);
            tryOut(machine);
            return checkpoint;
        } catch (FirmwareException | IllegalArgumentException e) {
            throw new CheckpointException("The checkpoint is not valid. " + e.getMessage());
        } catch (RuntimeException | StackOverflowError e) {
            throw new CheckpointException("The checkpoint is not valid. No machine can be in the state that it holds.");
        }
    }

    /** A forged state may restore and still not run, or have a processor that never lets time pass. */
    private static void tryOut(Machine machine) {
        long startNs = machine.timeNs();
        long endNs = Math.min(startNs + TRIAL_NS, Machine.MAX_TIME_NS);
        boolean busy = machine.step(TRIAL_INSTRUCTIONS, endNs) == StopReason.STEP;
        long leastNs = busy && machine.timeNs() < endNs ? TRIAL_INSTRUCTIONS / MOST_INSTRUCTIONS_PER_NS : 0;
        if (startNs < 0 || startNs > endNs || machine.timeNs() - startNs < leastNs) {
            throw new IllegalArgumentException("Its clocks are impossible.");
        }
        machine.runUntil(endNs);
        machine.peripheralNames().forEach(machine::peripheral);
        machine.devices();
        machine.reset();
    }

    private static Firmware firmwareOf(CheckpointFile file) throws CheckpointException, FirmwareException {
        byte[] content = file.firmware();
        if (content.length == 0) {
            throw new CheckpointException("The checkpoint was saved without its firmware.");
        }
        return new Firmware(content);
    }

    /** A file that holds the firmware and the board too, and so can be read anywhere. */
    public byte[] toBytes() {
        return write(true);
    }

    /** A smaller file, for whoever stores the firmware anyway. */
    public byte[] toBytesWithoutFirmware() {
        return write(false);
    }

    private byte[] write(boolean withFirmware) {
        return CheckpointFile.write(firmware.content(), withFirmware, board.toString(), recording.saved(), state);
    }

    /** A new machine that goes on exactly as the original would, on either engine. */
    public Machine fork(Engine engine) {
        Machine machine = Machine.boot(firmware, board, engine);
        restore(machine);
        return machine;
    }

    /**
     * Puts a machine in this state. Its listeners stay, and hear nothing of it.
     *
     * @throws IllegalArgumentException with nothing changed, if the machine has other firmware or another board
     */
    public void restore(Machine machine) {
        if (!machine.firmware().equals(firmware)
                && !Arrays.equals(machine.firmware().content(), firmware.content())) {
            throw new IllegalArgumentException("The checkpoint was taken of other firmware.");
        }
        if (!machine.board().equals(board)) {
            throw new IllegalArgumentException("The checkpoint was taken on another board.");
        }
        machine.setGuard(guard);
        try {
            StateReader.restore(ByteBuffer.wrap(state), machine.parts());
        } catch (RuntimeException | StackOverflowError e) {
            guard.explain(e);
            throw e;
        }
        machine.continueRecording(recording);
    }

    /**
     * A scenario in YAML that, run on this checkpoint's firmware, goes from power-on to exactly this state.
     *
     * @throws IllegalArgumentException if the recording is not {@linkplain Recording#isComplete complete}
     */
    public String toScenario(String name) {
        return "name: " + Steps.quote(name) + "\ntimeout: " + Math.min(timeNs + SPARE_NS, Machine.MAX_TIME_NS)
                + "ns\nboard: " + board + "\nsteps:\n" + recording.steps() + Steps.at(moment) + ending
                + Steps.line("expect-cycles: {value: " + cycles + "}");
    }

    public Firmware firmware() {
        return firmware;
    }

    public Board board() {
        return board;
    }

    public Recording recording() {
        return recording;
    }

    public Moment moment() {
        return moment;
    }

    public long timeNs() {
        return timeNs;
    }

    public long cycles() {
        return cycles;
    }

    public long instructions() {
        return moment.instructions();
    }
}
