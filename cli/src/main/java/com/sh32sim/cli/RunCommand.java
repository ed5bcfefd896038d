package com.sh32sim.cli;

import com.sh32sim.engine.Board;
import com.sh32sim.engine.Durations;
import com.sh32sim.engine.Engine;
import com.sh32sim.engine.Firmware;
import com.sh32sim.engine.Machine;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "run",
        description = {
            "Runs firmware as fast as it will go.",
            "Standard output is exactly what the firmware printed; all else goes to standard error."
        },
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:reached --for, or the firmware exited with 0",
            "1:the firmware exited with another code, or --strict met a diagnostic",
            "2:bad usage or input",
            "3:the core locked up"
        })
final class RunCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FIRMWARE", description = "An ELF, Intel HEX, S-record or raw binary file.")
    private Path firmwareFile = Path.of("");

    @Option(
            names = "--for",
            paramLabel = "DURATION",
            description = "Virtual time to run for, such as 250us or 1.5s. Default: ${DEFAULT-VALUE}.")
    private String duration = "30s";

    @Option(
            names = "--uart",
            paramLabel = "N",
            description = "Print only this UART (0 to 5), instead of all of them, semihosting and the ITM.")
    private @Nullable Integer uart;

    @Option(names = "--engine", paramLabel = "NAME", description = "translator (the default) or interpreter.")
    private Engine engine = Engine.TRANSLATOR;

    @Option(names = "--board", paramLabel = "FILE", description = "Crystals, supply and watchdog, in YAML or JSON.")
    private @Nullable Path boardFile;

    @Option(names = "--strict", description = "Fail if the firmware raises any diagnostic.")
    private boolean strict;

    @Option(names = "--result", paramLabel = "FILE", description = "Write the outcome as JSON.")
    private @Nullable Path resultPath;

    private final OutputStream stdout;
    private final PrintWriter stderr;

    RunCommand(OutputStream stdout, PrintWriter stderr) {
        this.stdout = stdout;
        this.stderr = stderr;
    }

    @Override
    public Integer call() throws BadInputException {
        long endNs = endNs();
        if (uart != null && (uart < 0 || uart >= Machine.UART_COUNT)) {
            throw new BadInputException("--uart: There is no UART" + uart + ": the chip has UART0 to UART5.");
        }
        Firmware firmware = InputFiles.firmware(firmwareFile);
        Board board = boardFile == null ? Board.DEFAULT : InputFiles.board(boardFile);
        ResultFile result = resultPath == null ? null : ResultFile.checked(resultPath, firmwareFile, boardFile);

        Machine machine = Machine.boot(firmware, board, engine);
        FirmwareOutput output = new FirmwareOutput(stdout);
        Report report = new Report(stderr, output);
        machine.setListener(new Console(output, report, uart));
        try (StopSignal signal = new StopSignal()) {
            Ending ending = Ending.ofRun(machine, endNs, output, signal);
            report.conclude(machine, ending, strict);
            if (result != null) {
                result.write(ResultJson.of(machine, ending));
            }
            output.requireWritten();
            return ending.exitStatus(machine, strict);
        }
    }

    private long endNs() throws BadInputException {
        try {
            return Durations.parse(duration).toNanos();
        } catch (IllegalArgumentException e) {
            throw new BadInputException("--for: " + e.getMessage());
        }
    }
}
