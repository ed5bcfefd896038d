package com.sh32sim.benchmarks;

/** The benchmark cannot go on. The message says why, in words for the user. */
final class BenchmarkException extends Exception {
    private static final long serialVersionUID = 1L;

    BenchmarkException(String message) {
        super(message);
    }
}
