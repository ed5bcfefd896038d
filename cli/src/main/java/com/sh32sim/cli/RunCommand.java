package com.sh32sim.cli;

import com.sh32sim.engine.Board;
import com.sh32sim.engine.Durations;
import com.sh32sim.engine.Engine;
import com.sh32sim.engine.Firmware;
import com.sh32sim.engine.Machine;
import com.sh32sim.engine.NonVolatile;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** {@code sh32sim run}. */
final class RunCommand implements Callable<Integer> {
    private static final String EXIT_STATUSES = """

            Exit status:
              0   reached --for, or the firmware exited with 0
              1   the firmware exited with another code, or --strict met a diagnostic
              2   bad usage or input
              3   the core locked up""";

    private final PositionalParamSpec firmwareParameter = PositionalParamSpec.builder()
            .paramLabel("FIRMWARE")
            .type(Path.class)
            .index("0")
            .required(true)
            .description("An ELF, Intel HEX, S-record or raw binary file.")
            .build();
    private final OptionSpec forOption = Specs.option(
                    "--for",
                    "DURATION",
                    String.class,
                    "Virtual time to run for, such as 250us or 1.5s. The default is 30s.")
            .defaultValue("30s")
            .build();
    private final OptionSpec uartOption = Specs.option(
                    "--uart",
                    "N",
                    Integer.class,
                    "Print only this UART (0 to 5), instead of all of them, semihosting and the ITM.")
            .build();
    private final OptionSpec engineOption = Specs.option(
                    "--engine", "NAME", Engine.class, "translator (the default) or interpreter.")
            .defaultValue("TRANSLATOR")
            .build();
    private final OptionSpec boardOption = Specs.option(
                    "--board", "FILE", Path.class, "Crystals, supply, temperature and devices, in YAML or JSON.")
            .build();
    private final OptionSpec preloadOption = Specs.option(
                    "--preload",
                    "FILE",
                    Path.class,
                    "Intel HEX to put in flash, EEPROM, OTP or the information blocks, over the firmware.")
            .build();
    private final OptionSpec exportOption = Specs.option(
                    "--export", "FILE", Path.class, "Write the non-volatile memory as Intel HEX after the run.")
            .build();
    private final OptionSpec exportPartOption = Specs.option(
                    "--export-part",
                    "PART",
                    NonVolatile.class,
                    "all (the default), changes, flash, eeprom, otp, protect, customer or product.")
            .build();
    private final OptionSpec strictOption = Specs.flag("Fail if the firmware raises any diagnostic.", "--strict")
            .build();
    private final OptionSpec resultOption = Specs.option("--result", "FILE", Path.class, "Write the outcome as JSON.")
            .build();

    private final OutputStream stdout;
    private final PrintWriter stderr;

    RunCommand(OutputStream stdout, PrintWriter stderr) {
        this.stdout = stdout;
        this.stderr = stderr;
    }

    CommandSpec spec() {
        CommandSpec spec = Specs.command(
                this,
                "run",
                "Runs firmware, and prints what it prints.",
                forOption,
                uartOption,
                engineOption,
                boardOption,
                preloadOption,
                exportOption,
                exportPartOption,
                strictOption,
                resultOption);
        spec.usageMessage().footer(EXIT_STATUSES);
        return spec.addPositional(firmwareParameter);
    }

    @Override
    public Integer call() throws BadInputException {
        Path firmwareFile = firmwareParameter.getValue();
        Path boardFile = boardOption.getValue();
        Path preloadFile = preloadOption.getValue();
        Path exportPath = exportOption.getValue();
        NonVolatile exportPart = exportPartOption.getValue();
        Path resultPath = resultOption.getValue();
        Integer uart = uartOption.getValue();
        boolean strict = strictOption.getValue();
        long endNs = endNs();
        if (uart != null && (uart < 0 || uart >= Machine.UART_COUNT)) {
            throw new BadInputException("--uart: There is no UART" + uart + ": the chip has UART0 to UART5.");
        }
        if (exportPart != null && exportPath == null) {
            throw new BadInputException("--export-part needs --export, which names the file to write.");
        }
        if (exportPath != null && resultPath != null && ResultFile.collide(exportPath, resultPath)) {
            throw new BadInputException("--export and --result cannot both write " + exportPath + ".");
        }
        Firmware firmware = InputFiles.firmware(firmwareFile);
        Board board = boardFile == null ? Board.DEFAULT : InputFiles.board(boardFile);
        board = preloadFile == null ? board : InputFiles.preload(board, preloadFile);
        ResultFile result =
                resultPath == null ? null : ResultFile.checked(resultPath, firmwareFile, boardFile, preloadFile);
        // It may replace the preloaded file: that is how contents are carried from run to run.
        ResultFile export = exportPath == null ? null : ResultFile.checked(exportPath, firmwareFile, boardFile);

        Machine machine = Machine.boot(firmware, board, engineOption.getValue());
        FirmwareOutput output = new FirmwareOutput(stdout);
        Report report = new Report(stderr, output);
        machine.setListener(new Console(output, report, uart));
        try (StopSignal signal = new StopSignal()) {
            Ending ending = Ending.ofRun(machine, endNs, output, signal);
            report.conclude(machine, ending, strict);
            if (result != null) {
                result.write(ResultJson.of(machine, ending));
            }
            if (export != null) {
                export.write(machine.export(exportPart == null ? NonVolatile.ALL : exportPart)
                        .getBytes(StandardCharsets.US_ASCII));
            }
            output.requireWritten();
            return ending.exitStatus(machine, strict);
        }
    }

    private long endNs() throws BadInputException {
        try {
            return Durations.parse(forOption.getValue()).toNanos();
        } catch (IllegalArgumentException e) {
            throw new BadInputException("--for: " + e.getMessage());
        }
    }
}
