package com.sh32sim.cli;

import com.sh32sim.cli.debug.CheckpointOptions;
import com.sh32sim.cli.debug.DebugOptions;
import com.sh32sim.engine.Firmware;
import com.sh32sim.engine.report.Job;
import com.sh32sim.engine.report.JobSpec;
import com.sh32sim.engine.report.Report;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** {@code sh32sim run}. */
final class RunCommand implements Callable<Integer> {
    private static final String EXIT_STATUSES = """

            Exit status:
              0   the scenarios passed, --for was reached, or the firmware exited with 0
              1   a scenario or Unity test failed, the firmware exited with another
                  code, or --strict met a diagnostic
              2   bad usage or input
              3   the core locked up""";

    private final PositionalParamSpec firmwareParameter = PositionalParamSpec.builder()
            .paramLabel("FIRMWARE")
            .type(Path.class)
            .index("0")
            .arity("0..1")
            .description("An ELF, Intel HEX, S-record or raw binary file, or a checkpoint.")
            .build();
    private final JobOptions jobOptions = new JobOptions();
    private final ReportOptions reportOptions = new ReportOptions();
    private final OptionSpec serverOption = Specs.option(
                    "--server", "URL", String.class, "Run on this service, with the key in SH32SIM_TOKEN.")
            .build();

    private final CommandSpec command = describe();
    private final DebugOptions debugOptions = new DebugOptions(command);
    private final CheckpointOptions checkpointOptions = new CheckpointOptions(command);
    private final Terminal terminal;
    private final Map<String, String> environment;

    RunCommand(OutputStream stdout, PrintWriter stderr, Map<String, String> environment) {
        terminal = new Terminal(stdout, stderr, new ProgressLine(stderr));
        this.environment = environment;
    }

    CommandSpec spec() {
        return command;
    }

    private CommandSpec describe() {
        List<OptionSpec> options = new ArrayList<>(jobOptions.specs());
        options.addAll(reportOptions.specs());
        options.add(serverOption);
        CommandSpec spec = Specs.command(
                this, "run", "Runs firmware, and prints what it prints.", options.toArray(new OptionSpec[0]));
        spec.usageMessage().customSynopsis("sh32sim run FIRMWARE [OPTION]...").footer(EXIT_STATUSES);
        return spec.addPositional(firmwareParameter);
    }

    @Override
    public Integer call() throws BadInputException {
        Path firmwareFile = firmwareFile();
        try {
            return run(firmwareFile);
        } catch (RuntimeException e) {
            checkpointOptions.blameIfResumed(firmwareFile, e);
            throw e;
        }
    }

    private int run(Path firmwareFile) throws BadInputException {
        Map<Report, Path> paths = reportOptions.paths();
        debugOptions.refuseConflicts();
        JobSpec spec = checkpointOptions.jobOf(firmwareFile);
        debugOptions.liftTimeLimit(spec);
        String name = firmwareFile.getFileName().toString();
        spec.name(name);
        jobOptions.applyTo(spec, paths);
        // Also for a service, so that bad input is refused in the same words.
        Job job = jobOf(spec, paths.keySet());
        Map<Report, ResultFile> files = checkedFiles(paths, firmwareFile);
        checkpointOptions.checkFiles(firmwareFile, jobOptions.inputs(Report.RESULT), paths.values());
        try (StopSignal signal = new StopSignal()) {
            debugOptions.serve(job, terminal, signal);
            Run run = serverOption.getValue() == null
                    ? new LocalRun(job, terminal)
                    : submit(job.machine().firmware(), name, paths.keySet(), signal);
            while (!run.finished() && !signal.raised() && !terminal.failed()) {
                run.advance();
            }
            boolean cutShort = !run.finished();
            if (cutShort) {
                run.cancel();
            }
            writeReports(run, files, firmwareFile);
            checkpointOptions.writeFiles(job.machine(), name);
            terminal.requireWritten();
            // After a signal the JVM exits with that signal's status instead.
            return cutShort ? ExitStatus.OUTPUT_CLOSED : run.exitStatus();
        } finally {
            terminal.message("");
        }
    }

    private Path firmwareFile() throws BadInputException {
        Path given = firmwareParameter.getValue();
        Optional<Path> file = given == null ? jobOptions.takeFirmwareFromScenarios() : Optional.of(given);
        if (file.isEmpty()) {
            throw new BadInputException("Name the FIRMWARE to run. See 'sh32sim run --help'.");
        }
        return file.get();
    }

    private Job jobOf(JobSpec spec, Set<Report> reports) throws BadInputException {
        try {
            for (Report report : reports) {
                spec.report(report);
            }
            return new Job(spec, terminal);
        } catch (IllegalArgumentException e) {
            throw new BadInputException(String.valueOf(e.getMessage()));
        }
    }

    private Map<Report, ResultFile> checkedFiles(Map<Report, Path> paths, Path firmwareFile) throws BadInputException {
        Map<Report, ResultFile> files = new EnumMap<>(Report.class);
        for (Map.Entry<Report, Path> path : paths.entrySet()) {
            List<Path> inputs = jobOptions.inputs(path.getKey());
            inputs.add(firmwareFile);
            files.put(path.getKey(), ResultFile.checked(path.getValue(), inputs));
        }
        return files;
    }

    private Run submit(Firmware firmware, String name, Set<Report> reports, StopSignal signal)
            throws BadInputException {
        Map<String, Object> settings = new LinkedHashMap<>(jobOptions.request());
        settings.put("name", name);
        settings.put("reports", reports.stream().map(Report::id).toList());
        ServiceClient service = new ServiceClient(
                serverOption.getValue(), environment.get(ServiceClient.TOKEN_VARIABLE), terminal::say, signal);
        return new RemoteRun(service, firmware.file(), settings, terminal);
    }

    private void writeReports(Run run, Map<Report, ResultFile> files, Path firmwareFile) throws BadInputException {
        for (Map.Entry<Report, ResultFile> file : files.entrySet()) {
            Optional<byte[]> content = run.report(file.getKey());
            if (content.isEmpty()) {
                terminal.say("The run left nothing for --" + file.getKey().id() + ".");
            } else if (file.getKey() == Report.LCOV) {
                file.getValue().write(new SourceFinder(firmwareFile).relocate(content.get(), terminal));
            } else {
                file.getValue().write(content.get());
            }
        }
    }
}
