package com.sh32sim.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The results as Markdown. A ratio is QEMU's time over ours, so above 1 we are faster. */
final class Table {
    static final String HEADER = """
            | Workload       | Steady, icount |   Steady, free |  Whole, icount |    Whole, free | Seconds: ours, icount, free |
            |----------------|---------------:|---------------:|---------------:|---------------:|----------------------------:|""";

    private final List<double[]> ratios = new ArrayList<>();

    /** Adds a workload, and returns its row. */
    String add(Workload workload, Map<Contender, Times> times) {
        Times ours = Objects.requireNonNull(times.get(Contender.SH32SIM));
        Times icount = Objects.requireNonNull(times.get(Contender.QEMU_ICOUNT));
        Times free = Objects.requireNonNull(times.get(Contender.QEMU_FREE));
        double[] row = {
            icount.steady() / ours.steady(),
            free.steady() / ours.steady(),
            icount.whole() / ours.whole(),
            free.whole() / ours.whole()
        };
        ratios.add(row);
        String seconds = String.format(Locale.ROOT, "%.1f, %.1f, %.1f", ours.whole(), icount.whole(), free.whole());
        return row(workload.toString(), row, seconds);
    }

    String geometricMeans() {
        double[] means = IntStream.range(0, ratios.get(0).length)
                .mapToDouble(column ->
                        Math.exp(ratios.stream().collect(Collectors.averagingDouble(row -> Math.log(row[column])))))
                .toArray();
        return row("geometric mean", means, "");
    }

    private static String row(String name, double[] values, String seconds) {
        String cells = Arrays.stream(values)
                .mapToObj(value -> String.format(Locale.ROOT, "%13.2fx", value))
                .collect(Collectors.joining(" | "));
        return "| %-14s | %s | %27s |".formatted(name, cells, seconds);
    }
}
