package com.sh32sim.engine.internal.peripheral.syscfg;

import com.sh32sim.engine.internal.diagnostic.Diagnostics;
import com.sh32sim.engine.internal.diagnostic.Problem;
import com.sh32sim.engine.internal.peripheral.Environment;
import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.state.Stateful;
import com.sh32sim.engine.internal.time.Alarm;
import com.sh32sim.engine.internal.time.Time;
import com.sh32sim.engine.internal.time.Timeline;

/** The comparator that holds the chip in reset while the supply is low. */
public final class LowVoltageDetector implements Stateful {
    /** How far the supply must rise past a threshold to count as above it again. The vendor gives no figure. */
    static final int HYSTERESIS_MILLIVOLTS = 50;

    private static final Problem ABOVE_SUPPLY = new Problem(
            "low-voltage-reset",
            "Choose a VLVR below the board's supply. The setting outlasts every reset but a power cycle.");

    // Long enough for firmware to set LVREN first and VLVR next.
    private static final long DEBOUNCE = 30 * Time.MICROSECOND;

    /** Hears the detector's verdict, between instructions. */
    public interface ResetLine {
        void setHeld(boolean held);
    }

    private final Timeline timeline;
    private final Diagnostics diagnostics;
    private final Environment environment;
    private final ResetLine reset;
    private final Alarm debounce;
    private int thresholdMillivolts;
    private boolean tripped;
    // A supply that sags is no mistake of the firmware's, but a threshold set above the supply is.
    private boolean setAboveSupply;

    public LowVoltageDetector(Timeline timeline, Diagnostics diagnostics, Environment environment, ResetLine reset) {
        this.timeline = timeline;
        this.diagnostics = diagnostics;
        this.environment = environment;
        this.reset = reset;
        debounce = timeline.newAlarm(this::trip);
        environment.onChange(this::compare);
    }

    /** A threshold of 0 turns the detector off. */
    void setThreshold(int millivolts) {
        if (millivolts != thresholdMillivolts) {
            thresholdMillivolts = millivolts;
            setAboveSupply = millivolts > environment.supplyMillivolts();
            compare();
        }
    }

    private void compare() {
        int supply = environment.supplyMillivolts();
        if (tripped) {
            if (thresholdMillivolts == 0 || supply >= thresholdMillivolts + HYSTERESIS_MILLIVOLTS) {
                tripped = false;
                reset.setHeld(false);
            }
        } else if (supply >= thresholdMillivolts) {
            debounce.cancel();
            setAboveSupply = false;
        } else if (!debounce.isSet()) {
            debounce.setAt(timeline.now() + DEBOUNCE);
        }
    }

    private void trip() {
        if (setAboveSupply) {
            diagnostics.report(
                    ABOVE_SUPPLY,
                    "SYSCFG",
                    () -> "The chip is held in reset: PWRCR.VLVR asks for " + thresholdMillivolts / 1e3
                            + " V, and the supply is " + environment.supplyMillivolts() / 1e3 + " V.");
        }
        setAboveSupply = false;
        tripped = true;
        reset.setHeld(true);
    }

    @Override
    public void exchange(StateExchange state) {
        state.part("debounce", debounce);
        thresholdMillivolts = state.value("threshold", thresholdMillivolts);
        tripped = state.value("tripped", tripped);
        setAboveSupply = state.value("setAboveSupply", setAboveSupply);
    }
}
