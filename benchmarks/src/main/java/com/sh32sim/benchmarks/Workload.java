package com.sh32sim.benchmarks;

import java.util.Locale;

/** A program in {@code benchmarks/workloads}. */
enum Workload {
    BITS(115_000),
    DSP(130_000),
    SORT(39_000),
    INTERPRETER(14_000),
    RECURSION(95_000),
    NEWLIB(50_000),
    SCHEDULER(21_000),
    LUKEWARM(27_000),
    MIX(270_000);

    /** Every workload prints this many lines, with the same amount of work before each. */
    static final int PHASES = 20;

    private final int rounds;

    /** Takes the number of rounds that keeps QEMU with icount busy for about ten seconds. */
    Workload(int rounds) {
        this.rounds = rounds;
    }

    long roundsPerPhase(double scale) {
        return Math.max(1, Math.round(rounds * scale / PHASES));
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
