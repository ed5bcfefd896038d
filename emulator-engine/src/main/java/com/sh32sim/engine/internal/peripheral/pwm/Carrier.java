package com.sh32sim.engine.internal.peripheral.pwm;

/**
 * A PWM unit's time base at one moment, worked out from the clocks that have passed. Each period has a duty time and
 * then a rest. Either becomes active only once it has lasted for the dead time, so the two never overlap.
 *
 * @param shape what the present period runs by
 * @param count clocks since it began
 * @param lead clocks for which the part that it began with had already lasted by then
 * @param periods how many ended on the way here
 */
record Carrier(Shape shape, int count, int lead, long periods) {
    static final long NEVER = -1;

    private static final int LONGEST_DEAD_TIME = 0xFFFF;
    static final Carrier IDLE = new Carrier(new Shape(0, 0, 0), 0, LONGEST_DEAD_TIME, 0);

    // A change that has not come within this many turns of a settled wave never comes.
    private static final int TURNS_TO_SEARCH = 12;

    /** The three times, in clocks. The duty is cut to the period. */
    record Shape(int period, int duty, int deadTime) {
        Shape {
            duty = Math.min(duty, period);
        }

        boolean isFlat() {
            return duty == 0 || duty == period;
        }

        boolean isSameAs(Shape other) {
            return period == other.period && duty == other.duty && deadTime == other.deadTime;
        }
    }

    /** With a period of 0 nothing counts. */
    boolean isIdle() {
        return shape.period() == 0;
    }

    /** The state some clocks on, when later periods run by {@code next}. */
    Carrier after(long clocks, Shape next) {
        long past = clocks - clocksToPeriodEnd();
        if (isIdle() || past < 0) {
            return new Carrier(shape, isIdle() ? 0 : count + (int) clocks, lead, 0);
        }
        if (next.period() == 0) {
            return new Carrier(IDLE.shape, 0, IDLE.lead, 1);
        }
        long whole = past / next.period();
        boolean endsInDuty = shape.duty() == shape.period();
        long carried = endsInDuty == (next.duty() > 0) ? lasted(shape.period() - 1) + 1 : 0;
        if (whole > 0) {
            carried = next.isFlat() ? carried + whole * next.period() : 0;
        }
        return new Carrier(next, (int) (past % next.period()), (int) Math.min(carried, LONGEST_DEAD_TIME), whole + 1);
    }

    /** The first period after standing idle, which counts as a long rest. */
    static Carrier starting(Shape shape) {
        return shape.period() == 0 ? IDLE : new Carrier(shape, 0, shape.duty() == 0 ? LONGEST_DEAD_TIME : 0, 0);
    }

    int clocksToPeriodEnd() {
        return shape.period() - count;
    }

    /** Whether the duty time is active, or with false the rest. */
    boolean isActive(boolean duty) {
        return (count < shape.duty()) == duty && lasted(count) >= shape.deadTime();
    }

    /** For how many clocks of every period to come a part is active, or 0 while that is not yet settled. */
    int steadyActiveClocks(boolean duty, Shape next) {
        boolean steady = shape.isSameAs(next) && !shape.isFlat() && lead == 0;
        return steady ? Math.max(0, (duty ? shape.duty() : shape.period() - shape.duty()) - shape.deadTime()) : 0;
    }

    /** The clocks until {@link #isActive} changes, or {@link #NEVER}. */
    long clocksToChange(boolean duty, Shape next) {
        Carrier ahead = this;
        long clocks = 0;
        for (int turn = 0; turn < TURNS_TO_SEARCH && !ahead.isIdle(); turn++) {
            int step = ahead.clocksToTurn(next);
            clocks += step;
            ahead = ahead.after(step, next);
            if (ahead.isActive(duty) != isActive(duty)) {
                return clocks;
            }
        }
        return NEVER;
    }

    /** The clocks until a part or its dead time ends. */
    private int clocksToTurn(Shape next) {
        int partLeft = count < shape.duty() ? shape.duty() - count : clocksToPeriodEnd();
        int deadLeft = shape.deadTime() - lasted(count);
        boolean endless = shape.isFlat() && shape.isSameAs(next);
        return deadLeft > 0 && (endless || deadLeft < partLeft) ? deadLeft : partLeft;
    }

    /** For how long the part that holds the count {@code at} has lasted by then. */
    private int lasted(int at) {
        return shape.duty() > 0 && at >= shape.duty() ? at - shape.duty() : lead + at;
    }
}
