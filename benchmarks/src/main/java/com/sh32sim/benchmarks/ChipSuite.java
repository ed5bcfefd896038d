package com.sh32sim.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Start-up, speed against the real chip, and the price of the MPU. */
final class ChipSuite {
    private static final int HELLO_RUNS = 21;

    private record Job(String name, String description, int tickHertz, int millisecondsPerPhase) {}

    private static final List<Job> JOBS = List.of(
            new Job("interrupts", "An interrupt every 1,000 cycles, over `mix`", 72_000, 3_000),
            new Job("toggle", "Toggling a pin through BSRR without pause", 1_000, 3_000),
            new Job("shift", "Shifting bits out through ODR without pause", 1_000, 3_000),
            new Job("sleep", "Sleeping between 1 ms ticks", 1_000, 300_000),
            new Job("poll", "Busy-waiting between 1 ms ticks", 1_000, 300_000));

    private final Toolchain toolchain;
    private final Bench bench;
    private final Options options;

    ChipSuite(Toolchain toolchain, Bench bench, Options options) {
        this.toolchain = toolchain;
        this.bench = bench;
        this.options = options;
    }

    void run() throws BenchmarkException, InterruptedException {
        System.out.println("\n| Measure | Result |\n|---|---|");
        hello();
        for (Job job : JOBS) {
            long milliseconds = Math.max(1, Math.round(job.millisecondsPerPhase() * options.scale()));
            Path image = toolchain.realTimeJob(job.name(), job.tickHertz(), milliseconds);
            double steadyVirtualSeconds = milliseconds / 1e3 * Workload.PHASES / 2;
            row(job.description(), "%.0fx real time", steadyVirtualSeconds / steadySeconds(image));
        }
        for (Workload workload : List.of(Workload.MIX, Workload.SORT)) {
            double off = steadySeconds(toolchain.workload(workload, options.scale(), false));
            double on = steadySeconds(toolchain.workload(workload, options.scale(), true));
            row("`" + workload + "` with the MPU on", "%.2f of its speed with the MPU off", off / on);
        }
    }

    private void hello() throws BenchmarkException, InterruptedException {
        Path image = toolchain.hello();
        double[] ours = new double[HELLO_RUNS];
        double[] qemu = new double[HELLO_RUNS];
        for (int run = 0; run < HELLO_RUNS; run++) {
            ours[run] = bench.run(Contender.SH32SIM, image).totalNs() / 1e6;
            qemu[run] = bench.run(Contender.QEMU_FREE, image).totalNs() / 1e6;
        }
        double ourMedian = Percentiles.of(ours, 50);
        double qemuMedian = Percentiles.of(qemu, 50);
        row(
                "Hello-world, start to exit",
                "%.1fx QEMU's time (%.0f ms, %.0f ms)",
                ourMedian / qemuMedian,
                ourMedian,
                qemuMedian);
    }

    private double steadySeconds(Path image) throws BenchmarkException, InterruptedException {
        double best = Double.MAX_VALUE;
        for (int repeat = 0; repeat < options.repeats(); repeat++) {
            best = Math.min(best, bench.run(Contender.SH32SIM, image).times().steady());
        }
        return best;
    }

    private static void row(String measure, String format, Object... values) {
        System.out.println("| " + measure + " | " + String.format(Locale.ROOT, format, values) + " |");
    }
}
