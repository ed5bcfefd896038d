package com.sh32sim.cli.debug;

import com.sh32sim.cli.BadInputException;
import com.sh32sim.cli.InputFiles;
import com.sh32sim.cli.ResultFile;
import com.sh32sim.cli.Specs;
import com.sh32sim.engine.Checkpoint;
import com.sh32sim.engine.CheckpointException;
import com.sh32sim.engine.Engine;
import com.sh32sim.engine.Firmware;
import com.sh32sim.engine.FirmwareException;
import com.sh32sim.engine.Machine;
import com.sh32sim.engine.report.JobSpec;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/** How {@code run} resumes a checkpoint, and writes one or a recording at its end. */
public final class CheckpointOptions {
    private final CommandSpec run;
    private boolean resumed;
    private @Nullable ResultFile checkpointFile;
    private @Nullable ResultFile recordingFile;

    /** Adds the options to the command. */
    public CheckpointOptions(CommandSpec run) {
        this.run = run;
        run.addOption(Specs.option("--save", "FILE", Path.class, "Write a checkpoint, which runs on as FIRMWARE does.")
                .build());
        run.addOption(Specs.option("--record", "FILE", Path.class, "Write a scenario that reproduces the run.")
                .build());
    }

    /** A job for the file that was given as the firmware, which may be a checkpoint. */
    public JobSpec jobOf(Path file) throws BadInputException {
        byte[] content = InputFiles.read(file, Checkpoint.MAX_FILE_BYTES);
        try {
            resumed = Checkpoint.isOne(content);
            return resumed ? JobSpec.resuming(resume(content)) : JobSpec.of(Firmware.load(content));
        } catch (FirmwareException | CheckpointException e) {
            throw new BadInputException(file + ": " + e.getMessage());
        }
    }

    /** A checkpoint's trial run does not reach every value, so one that was edited can still fail later. */
    public void blameIfResumed(Path file, RuntimeException failure) throws BadInputException {
        if (resumed) {
            throw new BadInputException(file + ": The machine cannot run on. " + failure.getMessage());
        }
    }

    private Machine resume(byte[] content) throws BadInputException, CheckpointException {
        for (String option : List.of("--board", "--preload", "--server")) {
            if (Specs.isGiven(run, option)) {
                throw new BadInputException(option + " cannot be used with a checkpoint.");
            }
        }
        Engine engine = run.findOption("--engine").getValue();
        return Checkpoint.read(content).fork(Objects.requireNonNullElse(engine, Engine.TRANSLATOR));
    }

    /** Refuses now what cannot be written later. A checkpoint may replace the one that the run began from. */
    public void checkFiles(Path firmwareFile, List<Path> otherInputs, Collection<Path> reports)
            throws BadInputException {
        List<Path> inputs = new ArrayList<>(otherInputs);
        inputs.add(firmwareFile);
        List<Path> outputs = new ArrayList<>(reports);
        checkpointFile = checked("--save", resumed ? otherInputs : inputs, outputs);
        recordingFile = checked("--record", inputs, outputs);
    }

    private @Nullable ResultFile checked(String option, List<Path> inputs, List<Path> outputs)
            throws BadInputException {
        Path path = run.findOption(option).getValue();
        if (path == null) {
            return null;
        }
        for (Path other : outputs) {
            if (ResultFile.collide(path, other)) {
                throw new BadInputException(option + " and another option cannot both write " + path + ".");
            }
        }
        outputs.add(path);
        return ResultFile.checked(path, inputs);
    }

    public void writeFiles(Machine machine, String name) throws BadInputException {
        if (checkpointFile != null) {
            checkpointFile.write(Checkpoint.of(machine).toBytes());
        }
        if (recordingFile != null) {
            try {
                recordingFile.write(Checkpoint.of(machine).toScenario(name).getBytes(StandardCharsets.UTF_8));
            } catch (IllegalArgumentException e) {
                throw new BadInputException("--record: " + e.getMessage());
            }
        }
    }
}
