package com.sh32sim.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import com.sh32sim.service.Client;
import com.sh32sim.service.RunningService;
import com.sh32sim.service.Secured;
import com.sh32sim.service.ServiceTest;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The real GDB and a plain TCP client, against a local run and through the tunnels of the real service. */
class DebuggingTest extends ServiceTest {
    private static final Path ROOT = Path.of(System.getProperty("project.root"));
    private static final Path ECHO = ROOT.resolve("firmware/examples/echo/echo.elf");

    /** Each command, and after the arrow what GDB must then print. The machine starts with other firmware. */
    private static final String SESSION = """
            load                     => Transfer rate
            compare-sections         => matched.
            break add if n == 2      => Breakpoint 1
            continue                 => Breakpoint 1, add (n=2)
            print total              => $1 = 101
            step                     => square (n=2)
            backtrace                => in add (n=2) at => in main () at
            finish                   => Value returned is $2 = 4
            next                     => total += amount;
            next                     => 16\t}
            print total              => $3 = 105
            reverse-step             => total += amount;
            print total              => $4 = 101
            reverse-next             => int amount = square(n);
            delete                   =>
            watch total              => Hardware watchpoint 2
            continue                 => Old value = 101 => New value = 105 => 16\t}
            continue                 => Old value = 105 => New value = 114
            reverse-continue         => Old value = 114 => New value = 105 => total += amount;
            delete                   =>
            hbreak square            => Hardware assisted breakpoint 3
            reverse-continue         => square (n=3)
            reverse-continue         => square (n=2)
            reverse-finish           => int amount = square(n);
            delete                   =>
            print ticks > 0          => $5 = 1
            print $msp == $sp        => $6 = 1
            reverse-continue         => No more reverse-execution history
            tbreak add               => Temporary breakpoint 4
            continue                 => add (n=1)
            set var total = 50       =>
            monitor time             => instructions
            continue                 => exited with code 05]
            """;

    @TempDir
    private Path folder;

    private Path sums() throws IOException, InterruptedException {
        Path runtime = ROOT.resolve("firmware/portable");
        Stream<?> files = Stream.of(
                "-T" + runtime.resolve("link.ld"),
                runtime.resolve("startup.c"),
                ROOT.resolve("service/src/test/resources/gdb/sums.c"));
        String gcc = "arm-none-eabi-gcc -mcpu=cortex-m3 -mthumb -g -O0 -nostartfiles --specs=nosys.specs -o sums.elf";
        try (Child compiler = Child.start(folder, Stream.concat(Stream.of(gcc.split(" ")), files))) {
            compiler.finish(0);
        }
        return folder.resolve("sums.elf");
    }

    private Child startGdb(Path elf, String target, Stream<String> commands) throws IOException {
        Stream<String> options = Stream.concat(Stream.of("set remotetimeout 60", "target " + target), commands)
                .flatMap(command -> Stream.of("-ex", command));
        return Child.start(folder, Stream.concat(Stream.of("gdb-multiarch", "-nx", "-batch", elf), options));
    }

    private static String remote(int port) {
        return "remote 127.0.0.1:" + port;
    }

    private void converse(Path elf, String target, String script) throws IOException, InterruptedException {
        List<List<String>> lines =
                script.lines().map(line -> List.of(line.split(" *=> *"))).toList();
        try (Child gdb = startGdb(elf, target, lines.stream().flatMap(line -> Stream.of("echo @@", line.get(0))))) {
            String transcript = gdb.finish(0);
            String[] answers = transcript.split("@@", -1);
            for (int i = 0; i < lines.size(); i++) {
                for (String expected : lines.get(i).subList(1, lines.get(i).size())) {
                    assertThat(answers[i + 1])
                            .as("%s in%n%s", lines.get(i), transcript)
                            .contains(expected);
                }
            }
        }
    }

    private static Socket connect(int port) throws IOException {
        Socket socket = new Socket(InetAddress.getLoopbackAddress(), port);
        socket.setSoTimeout((int) RunningService.PATIENCE.toMillis());
        return socket;
    }

    private static void assertReceives(Socket socket, String text) throws IOException {
        assertThat(socket.getInputStream().readNBytes(text.length()))
                .asString(US_ASCII)
                .isEqualTo(text);
    }

    /** The first client gets what was printed before it came, and the second closes its side as a pipe does. */
    private static void talkToEcho(int port) throws IOException {
        try (Socket first = connect(port)) {
            assertReceives(first, "ready\n");
            first.getOutputStream().write("one".getBytes(US_ASCII));
            assertReceives(first, "one");
        }
        try (Socket second = connect(port)) {
            second.getOutputStream().write("two\n".getBytes(US_ASCII));
            second.shutdownOutput();
            assertReceives(second, "two\n");
        }
    }

    private Child attach(RunningService server, String key, String instance, String option) throws IOException {
        String id = instance.substring(instance.lastIndexOf('/') + 1);
        String url = "http://127.0.0.1:" + server.port();
        return Child.sh32sim(folder, Map.of("SH32SIM_TOKEN", key), "attach", id, "--server", url, option);
    }

    @Test
    void gdbDebugsALocalRunWhoseRecordingThenReproducesIt() throws Exception {
        try (Child run = Child.sh32sim(folder, "run", ECHO, "--gdb", 0, "--record", "session.yaml")) {
            converse(sums(), remote(run.port("GDB on")), SESSION);
            run.finish(1);
        }
        assertThat(folder.resolve("session.yaml")).content().contains("wait-exit: 5");
        try (Child again = Child.sh32sim(folder, "run", ECHO, "--scenario", "session.yaml")) {
            again.finish(0);
        }
    }

    @Test
    void gdbDebugsARemoteInstanceWithItsTenantsKey() throws Exception {
        Client owner = Secured.newTenant(Secured.shared());
        String id = owner.post("/instances", "{'firmwareId': 'echo'}").string("id");
        try (Child tunnel = attach(owner.service(), owner.token(), id, "--gdb=0");
                Child keyless = attach(owner.service(), "", id, "--gdb=0")) {
            converse(sums(), remote(tunnel.port("GDB on")), SESSION);
            assertThat(keyless.finish(2)).contains("answered 401", "Put your key in SH32SIM_TOKEN");
        } finally {
            owner.delete("/instances/" + id);
        }
    }

    @Test
    void anExtendedGdbWatchesReadsAndRunsAgainAfterAKillOrAnExit() throws Exception {
        Path elf = sums();
        try (Child run = Child.sh32sim(folder, "run", elf, "--gdb", 0)) {
            converse(elf, "extended-" + remote(run.port("GDB on")), """
                    tbreak add       =>
                    continue         => add (n=1)
                    rwatch total     => Hardware read watchpoint 2
                    continue         => Value = 100 => add (n=1)
                    continue         => Value = 101 => add (n=2)
                    reverse-continue => Value = 101 => add (n=2)
                    reverse-continue => Value = 100 => add (n=1)
                    delete           =>
                    awatch total     => Hardware access (read/write) watchpoint 3
                    continue         => Value = 100
                    continue         => Old value = 100 => New value = 101
                    delete           =>
                    kill             => killed
                    tbreak add       =>
                    run              => add (n=1)
                    print total      => = 100
                    continue         => exited with code 067]
                    run              => exited with code 067]
                    """);
            assertThat(run.finish(1)).contains("exited with 55");
        }
    }

    @Test
    void gdbInterruptsDetachesReconnectsAndKills() throws Exception {
        try (Child run = Child.sh32sim(folder, "run", ECHO, "--gdb", 0, "--uart-port", 0)) {
            int port = run.port("GDB on");
            try (Child gdb = startGdb(ECHO, remote(port), Stream.of("continue", "backtrace", "detach"));
                    Socket serial = connect(run.port("UART0 is on"))) {
                assertReceives(serial, "ready\n");
                new ProcessBuilder("sh", "-c", "kill -INT " + gdb.process().pid())
                        .start()
                        .waitFor();
                assertThat(gdb.finish(0)).contains("SIGINT", "main (", "detached");
                serial.getOutputStream().write('x');
                assertReceives(serial, "x");
            }
            converse(ECHO, remote(port), """
                    print next_in => 1 '
                    monitor reset =>
                    tbreak main   =>
                    continue      => main ()
                    print next_in => 0 '
                    kill          => killed
                    """);
            run.finish(0);
        }
    }

    @Test
    void gdbGoesBackFromWhereAScenarioFailed() throws Exception {
        Files.writeString(folder.resolve("fails.yaml"), """
                steps: [wait-serial: ready, write-serial: ab, wait-serial: {text: c, timeout: 1s}]""");
        try (Child run = Child.sh32sim(folder, "run", ECHO, "--scenario", "fails.yaml", "--gdb", 0)) {
            converse(ECHO, remote(run.port("GDB on")), """
                    watch next_in    =>
                    reverse-continue => Old value = 2 => New value = 1 => UART0_Handler
                    """);
            run.finish(1);
        }
    }

    @Test
    void aSerialToolTalksToALocalRunWhichIsSavedAndResumed() throws Exception {
        try (Child run = Child.sh32sim(folder, "run", ECHO, "--uart-port", "0=0", "--save", "echo.ckpt")) {
            talkToEcho(run.port("UART0 is on"));
            run.process().destroy();
            run.finish(143);
        }
        Files.writeString(folder.resolve("on.yaml"), "steps: [expect-variable: {symbol: next_in, value: 7}]");
        try (Child resumed = Child.sh32sim(folder, "run", "echo.ckpt", "--scenario", "on.yaml")) {
            assertThat(resumed.finish(0)).doesNotContain("ready");
        }
    }

    @Test
    void aSerialToolTalksToARemoteInstance() throws IOException {
        try (Child tunnel = attach(service, "", service.instanceOf("echo", "realtime"), "--uart-port=0")) {
            talkToEcho(tunnel.port("UART0 is on"));
        }
    }

    @Test
    void anInstanceThatIsNotThereIsToldAtOnce() throws Exception {
        try (Child tunnel = attach(service, "", "no such?id", "--gdb=0")) {
            assertThat(tunnel.finish(2)).contains("answered 404");
        }
    }
}
