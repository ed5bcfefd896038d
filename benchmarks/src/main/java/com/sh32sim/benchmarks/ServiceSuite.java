package com.sh32sim.benchmarks;

import java.io.IOException;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Many real-time instances in one service, and the same with more work than it can do. */
final class ServiceSuite {
    private static final int MOST_STREAMS = 200;
    private static final int FLAT_OUT_INSTANCES = 20;
    private static final int OVERLOADING_INSTANCES = 200;
    private static final long SETTLING_MILLIS = 10_000;
    private static final long MEASURING_MILLIS = 10_000;
    private static final long CREATING_MILLIS = 7_000;
    private static final long PAUSE_MILLIS = 10;
    private static final long ENDLESS_MILLISECONDS = 1_000_000_000;
    private static final int CAP = 10_000;
    private static final String BUSY = "sh32sim_workers_busy_seconds_total";
    private static final String PROMPT_CREATIONS =
            "http_server_requests_seconds_bucket.*POST.*/instances\",le=\"0.01\"";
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

                | Real-time instances | Flat-out | Lag | Cores busy | Peak resident | Created in 10 ms | Echo p50, p99 |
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
            // Paused at first, so that filling a pool beyond what it can run does not take minutes.
            List<String> instances = new ArrayList<>();
            for (int i = 0; i < count; i++) {
                instances.add(service.create(firmware, "paused"));
            }
            for (String instance : instances.subList(0, Math.min(count, MOST_STREAMS))) {
                service.stream(instance + "/stream", new WebSocket.Listener() {});
            }
            Terminal terminal = new Terminal(service);
            service.postToAll(instances, "/resume");
            for (int i = 0; i < flatOut; i++) {
                service.create(service.upload(working), "max");
            }
            terminal.echoFor(SETTLING_MILLIS);

            double busyBefore = service.metric(BUSY);
            long start = System.nanoTime();
            double[] echoes = terminal.echoFor(MEASURING_MILLIS);
            double cores = (service.metric(BUSY) - busyBefore) / ((System.nanoTime() - start) / 1e9);
            double lag = service.metric(LAG);
            double promptCreations = shareOfPromptCreations(service, firmware);
            System.out.printf(
                    Locale.ROOT,
                    "| %,d | %d | %,.0f ms | %.2f | %.0f MiB | %.1f%% | %.1f, %.1f ms |%n",
                    count,
                    flatOut,
                    lag * 1e3,
                    cores,
                    service.peakResidentMebibytes(),
                    100 * promptCreations,
                    Percentiles.of(echoes, 50),
                    Percentiles.of(echoes, 99));
        }
    }

    /** By the server's own histogram, while the other instances run. */
    private static double shareOfPromptCreations(Service service, String firmware)
            throws IOException, InterruptedException {
        double before = service.metric(PROMPT_CREATIONS);
        int created = 0;
        for (long end = System.nanoTime() + CREATING_MILLIS * 1_000_000; System.nanoTime() < end; created++) {
            service.send("DELETE", service.create(firmware, "paused"));
            Thread.sleep(PAUSE_MILLIS);
        }
        return (service.metric(PROMPT_CREATIONS) - before) / created;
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
                    "%nOverloaded by %d busy real-time instances, the slowest ran at %.2f of real time"
                            + " and the fastest at %.2f.%n",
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
}
