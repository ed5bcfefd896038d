package com.sh32sim.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code sh32sim} command. */
@Command(
        name = "sh32sim",
        description = "Simulates the Sinowealth SH32F9001, cycle by cycle.",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        sortOptions = false,
        sortSynopsis = false,
        versionProvider = Main.Version.class)
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        // Looking up converters that no option needs would load java.sql and more at every start.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        // System.out would hide a closed pipe.
        int status = execute(new FileOutputStream(FileDescriptor.out), new PrintWriter(System.err, true), arguments);
        // Returning leaves the service's threads running.
        if (status != ExitStatus.PASSED) {
            System.exit(status);
        }
    }

    static int execute(OutputStream stdout, PrintWriter stderr, String... arguments) {
        return new CommandLine(new Main())
                .addSubcommand(new RunCommand(stdout, stderr))
                .addSubcommand(new ServeCommand())
                .setOut(new PrintWriter(stdout, true, StandardCharsets.UTF_8))
                .setErr(stderr)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((mistake, unused) -> explain(mistake, stderr))
                .setExecutionExceptionHandler((failure, command, unused) -> explain(failure, stderr))
                .execute(arguments);
    }

    private static int explain(ParameterException mistake, PrintWriter stderr) {
        CommandLine command = mistake.getCommandLine();
        stderr.println("sh32sim: " + mistake.getMessage());
        UnmatchedArgumentException.printSuggestions(mistake, stderr);
        if (command.getSubcommands().isEmpty()) {
            stderr.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        } else {
            command.usage(stderr);
        }
        return ExitStatus.BAD_INPUT;
    }

    private static int explain(Exception failure, PrintWriter stderr) {
        if (failure instanceof BadInputException) {
            stderr.println("sh32sim: " + failure.getMessage());
            return ExitStatus.BAD_INPUT;
        }
        stderr.println(
                "sh32sim: This is a bug in the simulator, not in your firmware. Please report it with these lines:");
        failure.printStackTrace(stderr);
        return ExitStatus.INTERNAL_ERROR;
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"sh32sim " + Main.class.getPackage().getImplementationVersion()};
        }
    }
}
