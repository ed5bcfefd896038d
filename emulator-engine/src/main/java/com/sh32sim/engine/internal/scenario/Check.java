package com.sh32sim.engine.internal.scenario;

import com.sh32sim.engine.internal.text.Keys;
import org.jspecify.annotations.Nullable;

/** Looks at the machine once, or with a timeout at even intervals until what it expects is so. */
final class Check implements Action {
    private static final int MOST_LOOKS = 1_000;
    private static final long SHORTEST_INTERVAL_NS = 1_000;

    interface Look {
        /** Null if all is as expected. */
        @Nullable
        Mismatch mismatch();
    }

    /** As a {@link Plan}. */
    interface Binder {
        Look bind(Stage stage);
    }

    private final Stage stage;
    private final long intervalNs;
    private final Look look;
    private @Nullable Mismatch last;

    private Check(Stage stage, long timeoutNs, Look look) {
        this.stage = stage;
        this.look = look;
        intervalNs = Math.max(SHORTEST_INTERVAL_NS, timeoutNs / MOST_LOOKS);
    }

    static Plan plan(Keys keys, Binder binder) {
        long timeoutNs = keys.get(StepType.TIMEOUT, Amounts::nanos, 0L);
        return stage -> new Check(stage, timeoutNs, binder.bind(stage));
    }

    @Override
    public long proceed() {
        last = look.mismatch();
        return last == null ? DONE : stage.now() + intervalNs;
    }

    @Override
    public @Nullable Mismatch unmet() {
        return last;
    }
}
