package com.sh32sim.engine.internal.scenario;

import com.sh32sim.engine.internal.diagnostic.Diagnostics;
import com.sh32sim.engine.internal.text.Keys;

/** Runs into the middle of an erase or a programming store, where a step that follows can cut the power. */
final class FlashWait implements Action {
    private static final long ANYWHERE = -1;
    private static final double HALFWAY = 0.5;

    private final Stage stage;
    private final String operation;
    private final long address;
    private final int count;
    private final double progress;
    private int seen;
    private long dueNs = NEVER;

    private FlashWait(Stage stage, String operation, long address, int count, double progress) {
        this.stage = stage;
        this.operation = operation;
        this.address = address;
        this.count = count;
        this.progress = progress;
    }

    static Plan plan(Keys keys) {
        String operation = keys.choice("operation", "any", "erase", "program");
        Place place = keys.get("address", Place::read, new Place(null, ANYWHERE));
        int count = keys.integer("count", 1, Integer.MAX_VALUE, 1);
        double progress = keys.get("progress", Amounts::share, HALFWAY);
        return stage ->
                new FlashWait(stage, operation, place.address(stage.machine().firmware()), count, progress);
    }

    @Override
    public void flashOperation(boolean erase, long first, int length, long startNs, long endNs) {
        boolean wanted = !operation.equals(erase ? "program" : "erase")
                && (address == ANYWHERE || (address >= first && address < first + length));
        if (wanted && dueNs == NEVER && ++seen == count) {
            // The start is rounded down to a nanosecond, and one more makes up for it.
            dueNs = startNs + 1 + Math.round(progress * (endNs - startNs));
            stage.interrupt(startNs);
        }
    }

    @Override
    public long proceed() {
        return stage.now() < dueNs ? dueNs : DONE;
    }

    @Override
    public Mismatch unmet() {
        return new Mismatch(
                "flash " + (operation.equals("any") ? "operation" : operation) + " number " + count
                        + (address == ANYWHERE ? "" : " at " + Diagnostics.hex((int) address)),
                seen + " began");
    }
}
