package com.sh32sim.engine.internal.peripheral.timer;

/**
 * A prescaled up-counter at one moment. It is worked out from the clock ticks that have passed, never stepped.
 *
 * @param prescaled ticks since the count last moved
 * @param overflows times that the count went from its top to 0 on the way here
 */
record Counter(long count, long prescaled, long overflows) {
    /** Further off than any run lasts, and safe to add to a tick count. */
    static final long FOREVER = Long.MAX_VALUE / 2;

    /**
     * What the counter runs by.
     *
     * @param divisor clock ticks per count
     * @param period counts from one overflow to the next
     * @param range where a count that starts above the period wraps to 0, without an overflow
     */
    record Settings(long divisor, long period, long range, boolean oneShot) {}

    Counter after(long ticks, Settings settings) {
        long steps = (prescaled + ticks) / settings.divisor();
        long rest = (prescaled + ticks) % settings.divisor();
        long past = steps - stepsToOverflow(settings);
        if (past < 0) {
            return new Counter((count + steps) % settings.range(), rest, 0);
        }
        if (settings.oneShot()) {
            return new Counter(0, 0, 1);
        }
        return new Counter(past % settings.period(), rest, 1 + past / settings.period());
    }

    /** The ticks until the {@code nth} overflow from here, counting from 1. */
    long ticksToOverflow(long nth, Settings settings) {
        if (nth > FOREVER / settings.period()) {
            return FOREVER;
        }
        long steps = stepsToOverflow(settings) + (nth - 1) * settings.period();
        return steps > FOREVER / settings.divisor() ? FOREVER : steps * settings.divisor() - prescaled;
    }

    private long stepsToOverflow(Settings settings) {
        return (count < settings.period() ? 0 : settings.range()) + settings.period() - count;
    }
}
