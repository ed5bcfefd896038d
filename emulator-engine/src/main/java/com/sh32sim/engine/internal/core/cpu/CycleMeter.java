package com.sh32sim.engine.internal.core.cpu;

import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.state.Stateful;

/**
 * Counts cycles and instructions, and ends each burst of execution. One subtraction from {@link #fuel} does all three.
 */
public final class CycleMeter implements Stateful {
    public static final int COUNT_BITS = 20;

    /** Short enough that a burst's instructions, some of which are free, fit in {@link #COUNT_BITS}. */
    public static final int LONGEST_BURST = 1 << 18;

    private static final long COUNT_MASK = (1L << COUNT_BITS) - 1;

    /**
     * An instruction may start while this is not negative. The upper bits count down the cycles left in the burst, and
     * the lower ones count down once for each instruction.
     */
    public long fuel = -1;

    private long burstEnd;
    private long instructionsBeforeBurst;

    /** The fuel that one instruction of so many cycles takes. */
    public static long fuelFor(int cycles) {
        return ((long) cycles << COUNT_BITS) + 1;
    }

    /** The cycle at which the present instruction started, or the next one will. */
    public long cycle() {
        return burstEnd - 1 - (fuel >> COUNT_BITS);
    }

    public long instructions() {
        return instructionsBeforeBurst + (~fuel & COUNT_MASK);
    }

    public boolean hasFuel() {
        return fuel >= 0;
    }

    /** Allows the instructions that start before {@code endCycle}, or as many of them as a burst can hold. */
    public void beginBurst(long endCycle) {
        long start = cycle();
        instructionsBeforeBurst = instructions();
        burstEnd = Math.min(endCycle, start + LONGEST_BURST);
        fuel = ((burstEnd - start) << COUNT_BITS) - 1;
    }

    public void endBurstBy(long endCycle) {
        if (endCycle < burstEnd) {
            fuel -= (burstEnd - endCycle) << COUNT_BITS;
            burstEnd = endCycle;
        }
    }

    /** Makes the present instruction the last of its burst. */
    public void endBurst() {
        endBurstBy(cycle());
    }

    public void retire(int cycles) {
        fuel -= fuelFor(cycles);
    }

    public void spend(int cycles) {
        fuel -= (long) cycles << COUNT_BITS;
    }

    /** Ends the burst, and moves on to {@code cycle} as if so many instructions had run. */
    public void jumpTo(long cycle, long skippedInstructions) {
        instructionsBeforeBurst = instructions() + skippedInstructions;
        burstEnd = cycle;
        fuel = -1;
    }

    @Override
    public void exchange(StateExchange state) {
        long cycle = state.value("cycle", cycle());
        jumpTo(cycle, state.value("instructions", instructions()) - instructions());
    }
}
