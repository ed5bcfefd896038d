package com.sh32sim.cli;

import com.sh32sim.engine.Machine;
import com.sh32sim.engine.StopReason;

/** How a run ended. */
enum Ending {
    TIME,
    EXIT,
    LOCKUP,
    /** By a signal, or because standard output takes no more. */
    INTERRUPTED;

    /** Short enough for output and Ctrl-C to feel immediate even on the interpreter. Slicing changes no result. */
    private static final long SLICE_NS = 50_000_000;

    static Ending ofRun(Machine machine, long endNs, FirmwareOutput output, StopSignal signal) {
        while (!signal.raised() && !output.failed()) {
            long sliceEnd = Math.min(endNs, machine.timeNs() + SLICE_NS);
            StopReason reason = machine.runUntil(sliceEnd);
            output.flush();
            if (reason != StopReason.TIME) {
                return reason == StopReason.EXIT ? EXIT : LOCKUP;
            }
            if (sliceEnd == endNs) {
                return TIME;
            }
        }
        return INTERRUPTED;
    }

    int exitStatus(Machine machine, boolean strict) {
        return switch (this) {
            case LOCKUP -> ExitStatus.LOCKUP;
            // After a signal the JVM exits with that signal's status instead.
            case INTERRUPTED -> ExitStatus.OUTPUT_CLOSED;
            case TIME, EXIT ->
                machine.exitCode().orElse(0) != 0
                                || (strict && !machine.diagnostics().isEmpty())
                        ? ExitStatus.FAILED
                        : ExitStatus.PASSED;
        };
    }
}
