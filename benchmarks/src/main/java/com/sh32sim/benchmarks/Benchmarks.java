package com.sh32sim.benchmarks;

import java.nio.file.Path;
import java.util.List;

/** The program behind {@code benchmarks/run}. */
public final class Benchmarks {
    private Benchmarks() {}

    public static void main(String[] args) throws InterruptedException {
        System.exit(run(List.of(args)));
    }

    private static int run(List<String> arguments) throws InterruptedException {
        if (arguments.contains("--help")) {
            System.out.println(Options.USAGE);
            return 0;
        }
        Options options;
        try {
            options = Options.parse(arguments);
        } catch (BenchmarkException e) {
            System.err.println(e.getMessage() + "\n" + Options.USAGE);
            return 2;
        }
        try {
            compare(options);
            return 0;
        } catch (BenchmarkException e) {
            System.err.println(e.getMessage());
            return 1;
        }
    }

    private static void compare(Options options) throws BenchmarkException, InterruptedException {
        Bench bench = new Bench(Path.of(System.getProperty("project.root")));
        bench.prepare();
        Table table = new Table();
        System.out.println(Table.HEADER);
        for (Workload workload : options.workloads()) {
            Path image = bench.build(workload, options.scale());
            System.out.println(table.add(workload, bench.measure(image, options.repeats())));
        }
        System.out.println(table.geometricMeans());
    }
}
