package com.sh32sim.benchmarks;

import java.io.IOException;
import java.net.http.WebSocket;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Many real-time instances in one service, and the same with more work than it can do. */
final class ServiceSuite {
    private static final int MOST_STREAMS = 200;
    private static final int ECHOES = 1_000;
    private static final int FLAT_OUT_INSTANCES = 20;
    private static final int OVERLOADING_INSTANCES = 200;
    private static final long SETTLING_MILLIS = 10_000;
    private static final long TYPING_PAUSE_MILLIS = 10;
    private static final long ENDLESS_MILLISECONDS = 1_000_000_000;
    private static final int CAP = 10_000;
    private static final String BUSY = "sh32sim_workers_busy_seconds_total";
    private static final String LAG = "sh32sim_lag_seconds";

    private final Path root;
    private final Toolchain toolchain;

    ServiceSuite(Path root, Toolchain toolchain) {
        this.root = root;
        this.toolchain = toolchain;
    }

    void run() throws BenchmarkException, InterruptedException, IOException {
        byte[] waiting = Files.readAllBytes(toolchain.realTimeJob("poll", 1_000, ENDLESS_MILLISECONDS));
        byte[] working = Files.readAllBytes(toolchain.realTimeJob("shift", 1_000, ENDLESS_MILLISECONDS));
        System.out.println("""

                | Real-time instances | Flat-out | Worst lag | Cores busy | Peak resident | Create p50, p99 | Echo p50, p99 |
                |---:|---:|---:|---:|---:|---:|---:|""");
        load(waiting, 100, working, 0);
        load(waiting, 1_000, working, 0);
        load(waiting, 5_000, working, 0);
        load(waiting, 1_000, working, FLAT_OUT_INSTANCES);
        overload(working);
    }

    private void load(byte[] waiting, int count, byte[] working, int flatOut) throws IOException, InterruptedException {
        try (Service service = new Service(root, CAP)) {
            String firmware = service.upload(waiting);
            double[] creations = new double[count];
            for (int i = 0; i < count; i++) {
                long start = System.nanoTime();
                String instance = service.create(firmware, "realtime");
                creations[i] = (System.nanoTime() - start) / 1e6;
                if (i >= count - MOST_STREAMS) {
                    service.stream(instance + "/stream", new WebSocket.Listener() {});
                }
            }
            for (int i = 0; i < flatOut; i++) {
                service.create(service.upload(working), "max");
            }
            Terminal terminal = new Terminal(service);
            terminal.echoFor(SETTLING_MILLIS);

            double busyBefore = service.metric(BUSY);
            long start = System.nanoTime();
            double[] echoes = new double[ECHOES];
            double lag = 0;
            for (int i = 0; i < ECHOES; i++) {
                echoes[i] = terminal.echo();
                lag = i % 100 == 0 ? Math.max(lag, service.metric(LAG)) : lag;
            }
            double cores = (service.metric(BUSY) - busyBefore) / ((System.nanoTime() - start) / 1e9);
            System.out.printf(
                    Locale.ROOT,
                    "| %,d | %d | %.0f ms | %.2f | %.0f MiB | %s | %s |%n",
                    count,
                    flatOut,
                    lag * 1e3,
                    cores,
                    service.peakResidentMebibytes(),
                    spread(creations),
                    spread(echoes));
        }
    }

    private static String spread(double[] millis) {
        return String.format(Locale.ROOT, "%.1f, %.1f ms", Percentiles.of(millis, 50), Percentiles.of(millis, 99));
    }

    private void overload(byte[] working) throws IOException, InterruptedException {
        try (Service service = new Service(root, CAP)) {
            String firmware = service.upload(working);
            for (int i = 0; i < OVERLOADING_INSTANCES; i++) {
                service.create(firmware, "realtime");
            }
            Thread.sleep(SETTLING_MILLIS);
            double[] before = virtualTimes(service);
            long start = System.nanoTime();
            Thread.sleep(SETTLING_MILLIS);
            double[] speeds = virtualTimes(service);
            long elapsed = System.nanoTime() - start;
            Arrays.setAll(speeds, i -> (speeds[i] - before[i]) / elapsed);
            System.out.printf(
                    Locale.ROOT,
                    "%nOverloaded by %d busy real-time instances, the slowest ran at %.2fx and the fastest at %.2fx.%n",
                    OVERLOADING_INSTANCES,
                    Arrays.stream(speeds).min().orElseThrow(),
                    Percentiles.of(speeds, 100));
        }
    }

    private static double[] virtualTimes(Service service) throws IOException, InterruptedException {
        return Pattern.compile("\"timeNs\":(\\d+)")
                .matcher(service.send("GET", "/api/v1/instances"))
                .results()
                .mapToDouble(time -> Double.parseDouble(time.group(1)))
                .toArray();
    }

    /** Types into a real-time instance of the echo example. */
    private static final class Terminal implements WebSocket.Listener {
        private static final int PATIENCE_SECONDS = 30;

        private final Semaphore answers = new Semaphore(0);
        private final WebSocket socket;

        Terminal(Service service) throws IOException, InterruptedException {
            socket = service.stream(service.create("echo", "realtime") + "/uart/0/stream", this);
        }

        @Override
        public @Nullable CompletionStage<?> onBinary(WebSocket from, ByteBuffer data, boolean last) {
            answers.release();
            from.request(1);
            return null;
        }

        void echoFor(long millis) throws IOException, InterruptedException {
            for (long end = System.nanoTime() + millis * 1_000_000; System.nanoTime() < end; ) {
                echo();
            }
        }

        /** Gives the round trip in milliseconds. */
        double echo() throws IOException, InterruptedException {
            Thread.sleep(TYPING_PAUSE_MILLIS);
            answers.drainPermits();
            long start = System.nanoTime();
            socket.sendText("x", true).join();
            if (!answers.tryAcquire(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                throw new IOException("The echo example did not answer.");
            }
            return (System.nanoTime() - start) / 1e6;
        }
    }
}
