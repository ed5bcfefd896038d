package com.sh32sim.engine.internal.peripheral;

import com.sh32sim.engine.internal.bus.register.Layout;
import com.sh32sim.engine.internal.bus.register.Register;
import com.sh32sim.engine.internal.diagnostic.Problem;
import com.sh32sim.engine.internal.time.Frequency;
import com.sh32sim.engine.internal.time.Time;
import org.jspecify.annotations.Nullable;

/**
 * A peripheral that counts a clock without ticking. Its state stands as it was when last caught up, and it sets an
 * alarm only for the next event that would show.
 */
public abstract class CountingPeripheral extends RegisterPeripheral {
    private static final Problem TRUNCATED = new Problem(
            "timer-value-truncated",
            "Divide the clock further, or on a timer or a PCA set CASCEN first to make the registers 32 bits wide.");

    protected CountingPeripheral(Layout layout, Site site) {
        super(layout, site);
    }

    /** Moves the state to the present. It signals other peripherals last, since they may act on this one in turn. */
    protected abstract void catchUp();

    /** Sets the alarm and the outputs from the state. */
    protected abstract void plan();

    protected final void catchUpAndPlan() {
        catchUp();
        plan();
    }

    /** Plans afresh whenever another peripheral starts or stops listening to {@code line}. */
    protected final void planForListenersOf(Trigger line) {
        line.onListenersChange(this::catchUp, this::plan);
    }

    @Override
    protected final void beforeWrite() {
        catchUp();
    }

    /** Reports a value that does not fit 16 bits. All ones is the usual way to ask for the largest, and passes. */
    protected final void checkFits16Bits(Register register, int value) {
        if (value >>> 16 != 0 && value != ALL_BITS) {
            site.report(
                    TRUNCATED,
                    () -> site.describe(register.offset(), 0) + " has 16 bits, so " + Integer.toUnsignedString(value)
                            + " became " + (value & 0xFFFF) + ".");
        }
    }

    /** A steady wave measured in ticks, or null if it stands still. */
    protected static Waveform.@Nullable Cycle cycleOf(double period, double high, Frequency clock) {
        if (clock.isStopped() || high <= 0 || high >= period) {
            return null;
        }
        double tick = (double) Time.SECOND * clock.denominator() / clock.numerator();
        return new Waveform.Cycle(Math.round(period * tick), Math.round(high * tick));
    }

    /** How long some ticks of a running clock take, for a snapshot. */
    protected static long nanosOf(double ticks, Frequency clock) {
        return Math.round(ticks * 1e9 * clock.denominator() / clock.numerator());
    }
}
