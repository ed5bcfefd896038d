package com.sh32sim.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;

/** Runs a user's commands. */
final class Shell {
    /** A checkout that has been built, and that the tests may litter. */
    static final Path CLONE =
            Path.of(Objects.requireNonNull(System.getProperty("clone"), "Run these tests with scripts/test-launcher"));

    private Shell() {}

    /** With its errors among its output. Its JVMs are gone before optimised code would repay the compiling. */
    static ProcessBuilder command(String... words) {
        ProcessBuilder builder = new ProcessBuilder(words).redirectErrorStream(true);
        builder.environment().putIfAbsent("JDK_JAVA_OPTIONS", "-XX:TieredStopAtLevel=1");
        return builder;
    }

    /** Gives what the script printed, and fails at its first command that does. */
    static String run(Path folder, Map<String, String> environment, String script)
            throws IOException, InterruptedException {
        Path log = Files.createTempFile("shell", ".log");
        try {
            ProcessBuilder builder = command("bash", "-euo", "pipefail", "-c", script)
                    .directory(folder.toFile())
                    .redirectOutput(log.toFile());
            builder.environment().putAll(environment);
            Process shell = builder.start();
            shell.getOutputStream().close();
            if (!shell.waitFor(5, TimeUnit.MINUTES)) {
                shell.descendants().forEach(ProcessHandle::destroyForcibly);
                shell.destroyForcibly();
            }
            String output = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
            assertThat(shell.waitFor())
                    .as("The exit status after:%n%s", output.substring(Math.max(0, output.length() - 6_000)))
                    .isZero();
            return output;
        } finally {
            Files.delete(log);
        }
    }
}
