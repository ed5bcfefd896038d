package com.sh32sim.service.build;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sh32sim.service.RunningService;
import com.sh32sim.service.build.Sandbox.Ending;
import com.sh32sim.service.build.Sandbox.Outcome;
import com.sh32sim.service.quota.NoQuotas;
import com.sh32sim.service.quota.Quotas;
import com.sh32sim.service.tenant.Owner;
import com.sh32sim.service.web.Refusal;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.util.unit.DataSize;

/** The guards around the compiler, tried with files and a server that the test sets up itself. */
class SandboxTest {
    private static final String MAIN = "\nint main(void) { return 0; }\n";
    private static final String SECRET = "canary_text";
    private static final BuildSettings USUAL = settings(true, RunningService.PATIENCE, "/usr", "bwrap");
    private static final Compiler COMPILER = compilerWith(USUAL);

    private final MeterRegistry meters = new SimpleMeterRegistry();
    private final List<String> charged = new CopyOnWriteArrayList<>();

    @TempDir
    private Path folder;

    @Test
    void aHostFileCanBeNeitherIncludedNorEmbedded() throws IOException {
        Path canary = Files.writeString(folder.resolve("canary.h"), "int " + SECRET + ";\n");

        for (String attempt : List.of(
                "#include \"%s\"",
                "#include \"../../..%s\"", "__asm__(\".incbin \\\"%s\\\"\");", "__asm__(\".include \\\"%s\\\"\");")) {
            Built built = build(USUAL, attempt.formatted(canary) + MAIN);
            assertThatThrownBy(built::image).hasMessageContaining("canary.h");
            assertThat(built.transcript().output())
                    .containsPattern("No such file|not found")
                    .doesNotContain(SECRET);
        }
        // The compiler quotes the file that a #line names.
        Built quoting = build(USUAL, "#line 1 \"" + canary + "\"\n#error here\n");
        assertThat(quoting.transcript().output()).contains("#error here").doesNotContain(SECRET);
    }

    @Test
    void aProgramInsideReachesNoHostFileNoServerAndNoEnvironment() throws IOException {
        Path canary = Files.writeString(folder.resolve("canary"), SECRET);
        try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            String script = """
                    [ -e '%s' ] && echo sees the file
                    (echo > /dev/tcp/127.0.0.1/%d) 2>&- && echo reaches the server
                    (echo > /src/given) 2>&- && echo changes its input
                    (echo > /new) 2>&- && echo writes to the root
                    echo "home=$HOME user=$UID given=$(</src/given)" > /tmp/product
                    """.formatted(canary, server.getLocalPort());
            Outcome outcome = shell(script, RunningService.PATIENCE);

            assertThat(outcome.log()).isEmpty();
            assertThat(new String(outcome.product(), ISO_8859_1)).isEqualTo("home= user=65534 given=input\n");
        }
    }

    @Test
    void allThatWasStartedDiesAtTheTimeLimit() throws IOException {
        String mark = UUID.randomUUID().toString();

        assertThat(shell("(sleep 600; : " + mark + ") & sleep 600", Duration.ofSeconds(1))
                        .ending())
                .isEqualTo(Ending.TIMED_OUT);
        RunningService.eventually()
                .until(() -> ProcessHandle.allProcesses()
                        .noneMatch(process ->
                                process.info().commandLine().orElse("").contains(mark)));
    }

    @Test
    void aBuildIsStoppedAtItsLimitsOfTimeMemoryAndOutput() {
        String often = ".rept 30000\n.rept 30000\n%s\n.endr\n.endr\n";
        BuildSettings hasty = settings(true, Duration.ofSeconds(1), "/usr", "bwrap");
        assertThatThrownBy(build(hasty, inAssembly(often.formatted(".text")))::image)
                .hasMessageContaining("limit of 1 s");

        assertThatThrownBy(build(USUAL, inAssembly(".rept 100000000\n.set name, 1\n.endr\n"))::image)
                .hasMessageContaining("limit of 256 MiB of memory");
        assertThatThrownBy(build(USUAL, inAssembly(often.formatted(".set n, 1")))::image)
                .hasMessageContaining("limit of 256 MiB of memory");
        assertThatThrownBy(build(USUAL, "const char big[40000000] = {1};" + MAIN)::image)
                .hasMessageContaining("limit of 16 MiB of output");
    }

    @Test
    void eachTenantCompilesAndPaysForItself() {
        try (Builds builds = buildsWith(USUAL, COMPILER)) {
            Stream.of(new Owner("a", "1"), new Owner("a", "2"), new Owner("b", "1"))
                    .forEach(owner -> builds.build(owner, sources(MAIN)).block());
        }
        assertThat(charged).containsExactly("a", "b");
    }

    @Test
    void tenantsTakeTurnsAndSoDoTheirUsers() {
        Turns<String> turns = new Turns<>(4);
        List.of("a1", "a1", "a1", "a2", "b1", "b1")
                .forEach(who -> turns.add(new Owner(who.substring(0, 1), who), 10, who));

        assertThatThrownBy(() -> turns.add(new Owner("a", "a3"), 10, "a3")).hasMessageContaining("Too many builds");
        assertThat(Stream.generate(turns::next).limit(6)).containsExactly("a1", "b1", "a2", "b1", "a1", "a1");
        turns.add(new Owner("a", "a3"), 1 << 20, "large");
        assertThatThrownBy(() -> turns.add(new Owner("a", "a3"), 10, "a3")).isInstanceOf(Refusal.class);
    }

    @Test
    void withoutAToolchainOrASandboxBuildingIsOffAndSaysWhy() throws IOException {
        Path refusing = Files.writeString(
                folder.resolve("refusing"), "#!/bin/sh\necho No permissions to create namespace\nexit 1\n");
        assertThat(refusing.toFile().setExecutable(true)).isTrue();
        Duration time = RunningService.PATIENCE;

        Map.of(
                        settings(false, time, "/usr", "bwrap"), "sh32sim.builds.enabled",
                        settings(true, time, folder.toString(), "bwrap"), "apt install gcc-arm-none-eabi",
                        settings(true, time, "/usr", folder.resolve("absent").toString()), "apt install bubblewrap",
                        settings(true, time, "/usr", refusing.toString()), "No permissions to create namespace")
                .forEach((settings, advice) -> {
                    Compiler compiler = compilerWith(settings);
                    assertThat(compiler.availability().available()).isFalse();
                    assertThat(compiler.availability().reason()).contains(advice);
                    try (Builds builds = buildsWith(settings, compiler)) {
                        assertThatThrownBy(() ->
                                        builds.build(Owner.LOCAL, sources(MAIN)).block())
                                .hasMessageContainingAll("Building is off", advice);
                    }
                });
        assertThat(charged).isEmpty();
    }

    /** Stands in for a compiler that a program has taken over. */
    private static Outcome shell(String script, Duration timeout) throws IOException {
        List<String> system = Stream.of("/usr", "/lib", "/lib64")
                .filter(path -> Files.exists(Path.of(path)))
                .toList();
        return new Sandbox(USUAL, system)
                .run(
                        List.of("/usr/bin/bash", "-c", script),
                        Map.of("/src/given", "input".getBytes(ISO_8859_1)),
                        timeout);
    }

    private Built build(BuildSettings settings, String main) {
        try (Builds builds = buildsWith(settings, settings.equals(USUAL) ? COMPILER : compilerWith(settings))) {
            return builds.build(Owner.LOCAL, sources(main)).blockOptional().orElseThrow();
        }
    }

    private Builds buildsWith(BuildSettings settings, Compiler compiler) {
        Quotas counting = new NoQuotas() {
            @Override
            public void chargeCpuTime(String tenantId, long nanos) {
                charged.add(tenantId);
            }
        };
        return new Builds(settings, compiler, counting, meters);
    }

    private static String inAssembly(String lines) {
        return "__asm__(\"" + lines.replace("\n", "\\n") + "\");" + MAIN;
    }

    private static Sources sources(String main) {
        return new Sources(Map.of("main.c", main));
    }

    private static BuildSettings settings(boolean enabled, Duration timeout, String toolchain, String bubblewrap) {
        return new BuildSettings(enabled, 1, timeout, DataSize.ofMegabytes(256), 8, toolchain, bubblewrap);
    }

    private static Compiler compilerWith(BuildSettings settings) {
        try {
            return new Compiler(settings, new Sdk());
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
