package com.sh32sim.service.pool;

import com.sh32sim.service.web.Refusal;

/** Wants a slice of a given cost each period: with 0 without pause, and with {@code NEVER} not at all. */
abstract class FakeWorkload implements Workload {
    final boolean realTime;
    final long cost;
    final long period;
    long dueAt;
    long longestWait;

    FakeWorkload(boolean realTime, long cost, long period, long now) {
        this.realTime = realTime;
        this.cost = cost;
        this.period = period;
        dueAt = period == NEVER ? NEVER : now;
    }

    void noteWait(long now) {
        longestWait = Math.max(longestWait, now - dueAt);
    }

    @Override
    public void outOfCpuTime(Refusal refusal) {
        throw refusal;
    }

    @Override
    public long dueAt() {
        return dueAt;
    }

    @Override
    public boolean realTime() {
        return realTime;
    }
}
