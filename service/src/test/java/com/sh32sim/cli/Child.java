package com.sh32sim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.sh32sim.service.RunningService;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A process of a test's own, with all that it prints in one file. */
record Child(Process process, Path log) implements AutoCloseable {
    static Child start(Path folder, Stream<?> command) throws IOException {
        return start(folder, Map.of(), command);
    }

    private static Child start(Path folder, Map<String, String> environment, Stream<?> command) throws IOException {
        Path log = Files.createTempFile(folder, "child", ".log");
        ProcessBuilder builder = new ProcessBuilder(command.map(String::valueOf).toList())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        builder.environment().putAll(environment);
        return new Child(builder.start(), log);
    }

    static Child sh32sim(Path folder, Object... arguments) throws IOException {
        return sh32sim(folder, Map.of(), arguments);
    }

    static Child sh32sim(Path folder, Map<String, String> environment, Object... arguments) throws IOException {
        List<String> java =
                List.of(System.getProperty("java.home") + "/bin/java", "-XX:TieredStopAtLevel=1", Main.class.getName());
        return start(folder, environment, Stream.concat(java.stream(), Stream.of(arguments)));
    }

    String printed() throws IOException {
        return Files.readString(log);
    }

    /** Waits for the line that names a port after these words. */
    int port(String words) {
        Pattern notice = Pattern.compile(words + " 127\\.0\\.0\\.1:(\\d+)\n");
        String text = RunningService.eventually()
                .until(this::printed, printed -> notice.matcher(printed).find() || !process.isAlive());
        Matcher matcher = notice.matcher(text);
        assertThat(matcher.find()).as(text).isTrue();
        return Integer.parseInt(matcher.group(1));
    }

    /** Waits for it to end with this status, and gives what it printed. */
    String finish(int status) throws IOException, InterruptedException {
        assertThat(process.waitFor(RunningService.PATIENCE.toSeconds(), TimeUnit.SECONDS))
                .as(printed())
                .isTrue();
        assertThat(process.exitValue()).as(printed()).isEqualTo(status);
        return printed();
    }

    @Override
    public void close() {
        process.destroyForcibly();
    }
}
