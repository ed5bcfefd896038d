package com.sh32sim.benchmarks;

import java.util.Arrays;

final class Percentiles {
    private Percentiles() {}

    /** By nearest rank: the least sample that so many percent of all are no larger than. */
    static double of(double[] samples, int percent) {
        double[] sorted = samples.clone();
        Arrays.sort(sorted);
        return sorted[(sorted.length * percent + 99) / 100 - 1];
    }
}
