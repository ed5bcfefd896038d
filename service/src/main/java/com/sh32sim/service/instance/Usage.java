package com.sh32sim.service.instance;

import io.micrometer.core.instrument.Clock;
import java.util.concurrent.atomic.AtomicInteger;

/** Whether anyone still cares about an instance. Open streams and runs in progress hold it; requests touch it. */
final class Usage {
    private final Clock clock;
    private final AtomicInteger holds = new AtomicInteger();
    private volatile long touchedNanos;

    Usage(Clock clock) {
        this.clock = clock;
        touchedNanos = clock.monotonicTime();
    }

    void touch() {
        touchedNanos = clock.monotonicTime();
    }

    void hold() {
        holds.incrementAndGet();
    }

    void release() {
        touch();
        holds.decrementAndGet();
    }

    boolean inUse() {
        return holds.get() > 0;
    }

    long idleNanos() {
        return inUse() ? 0 : clock.monotonicTime() - touchedNanos;
    }
}
