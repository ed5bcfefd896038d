package com.sh32sim.benchmarks;

/** Wall-clock seconds for the steady part of a job, and for the whole process. */
record Times(double steady, double whole) {
    Times best(Times other) {
        return new Times(Math.min(steady, other.steady), Math.min(whole, other.whole));
    }
}
