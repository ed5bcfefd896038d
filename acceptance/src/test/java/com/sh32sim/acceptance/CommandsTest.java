package com.sh32sim.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Pastes the shell blocks of each page, in order, into one shell. Every command runs unless it is listed here. */
class CommandsTest {
    private record NotRun(String page, String start, String reason) {
        boolean covers(Page other, String command) {
            return page.equals(other.name()) && command.startsWith(start);
        }
    }

    private static final List<NotRun> NOT_RUN = List.of(
            new NotRun("README.md", "scripts/package", "scripts/test-launcher runs it"),
            new NotRun("README.md", "scripts/test", "It is what runs this test"),
            new NotRun("docs/api.md", "websocat ", "Debian does not package it"),
            new NotRun("docs/classroom.md", "sudo apt ", "It changes the system"),
            new NotRun("docs/library.md", "mvn ", "LibraryTest runs it, with a repository of its own"),
            new NotRun("docs/limits.md", "scripts/fuzz", "It takes a minute for each target"),
            new NotRun("docs/limits.md", "mvn ", "It is a longer pass of a test that the build runs"),
            new NotRun("docs/operations.md", "SH32SIM_ADMIN_TOKEN=a-long-random-text docker ", "It needs Docker"),
            new NotRun("docs/operations.md", "kubectl ", "It needs a cluster"),
            new NotRun("docs/operations.md", "helm install ", "It needs a cluster"),
            new NotRun("docs/performance.md", "benchmarks/", "It takes minutes of an idle machine"),
            new NotRun("docs/tenants.md", "export SH32SIM_OIDC_", "It needs an outside issuer"),
            new NotRun("firmware/README.md", "mvn ", "It is SdkHeaderTest, told to write what it otherwise compares"));

    /** The ports that the manual gives to debuggers and serial tools. */
    private static final Pattern TOOL_PORT = Pattern.compile("\\b(3333|4000|4002)\\b");

    @BeforeAll
    static void makeTheReadersFiles() throws Exception {
        Shell.run(Shell.CLONE, Map.of(), """
                mkdir -p build tests
                cp firmware/examples/echo/echo.elf app.elf
                cp app.elf build
                cp firmware/examples/echo/scenario.yaml tests
                cp firmware/examples/blink/board.yaml .
                echo 'steps: [write-serial: A, wait-serial: A]' >alarm.yaml
                echo 'steps: [wait-serial: {text: never, timeout: 10ms}]' >fails.yaml
                """);
    }

    /** Of pages with the same commands, the first stands for all. */
    static Stream<Page> pagesWithCommands() throws IOException {
        Set<String> seen = new HashSet<>(Set.of(""));
        return Page.all().stream()
                .filter(page -> seen.add(script(page).replaceAll(" +# .*", "").strip()));
    }

    @ParameterizedTest
    @MethodSource("pagesWithCommands")
    void theCommandsWorkAsPasted(Page page, @TempDir Path home) throws Exception {
        String script = script(page);
        String port = String.valueOf(script.contains("sh32sim serve") ? freePort() : Service.port());
        Map<String, Integer> toolPorts = new HashMap<>();
        String pasted = TOOL_PORT
                .matcher(script)
                .replaceAll(found -> toolPorts
                        .computeIfAbsent(found.group(), unused -> freePort())
                        .toString())
                .replaceAll("\\b8080\\b", port)
                .replace("https://sim.example.com", "http://127.0.0.1:" + port)
                .replace("/tmp/", "$HOME/")
                .replace(" INSTANCE ", " \"$(new_instance)\" ")
                // The reader waits for what has gone to the background, and so does reader.bash.
                .replaceAll("(?m) &( +#.*)?$", "");
        String reader = Path.of(getClass().getResource("reader.bash").toURI()).toString();

        Shell.run(
                Shell.CLONE,
                Map.of("READER", reader, "SERVER_PORT", port, "HOME", home.toString()),
                "source \"$READER\"\n" + pasted + "\npress_ctrl_c");
    }

    @Test
    void whatIsNotRunIsStillInTheManual() {
        assertThat(NOT_RUN).allMatch(listed -> {
            Page page = new Page(listed.page());
            return lines(page).anyMatch(line -> listed.covers(page, line));
        });
    }

    private static String script(Page page) {
        return lines(page)
                .filter(line -> NOT_RUN.stream().noneMatch(listed -> listed.covers(page, line)))
                .collect(Collectors.joining("\n"));
    }

    private static Stream<String> lines(Page page) {
        return page.blocks("sh", "bash", "shell", "console").stream()
                .flatMap(block -> block.replace("\\\n", "").lines());
    }

    private static int freePort() {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        } catch (IOException failure) {
            throw new AssertionError(failure);
        }
    }
}
