package com.sh32sim.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Notices Ctrl-C and SIGTERM, and holds the JVM's exit until it is closed, so that the run can still be reported. */
final class StopSignal implements AutoCloseable {
    /** The run may be stuck writing to a pipe that nobody reads. */
    private static final long PATIENCE_SECONDS = 3;

    private final CountDownLatch closed = new CountDownLatch(1);
    private volatile boolean raised;

    StopSignal() {
        Runtime.getRuntime().addShutdownHook(new Thread(this::raiseAndWait, "stop-signal"));
    }

    boolean raised() {
        return raised;
    }

    @Override
    public void close() {
        closed.countDown();
    }

    private void raiseAndWait() {
        raised = true;
        try {
            closed.await(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
