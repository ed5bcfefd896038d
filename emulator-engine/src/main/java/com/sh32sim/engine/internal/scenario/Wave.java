package com.sh32sim.engine.internal.scenario;

import com.sh32sim.engine.Machine;
import com.sh32sim.engine.Pin;
import com.sh32sim.engine.PinLevel;
import com.sh32sim.engine.PinSnapshot;
import com.sh32sim.engine.internal.text.Keys;
import com.sh32sim.engine.internal.text.Quantity;
import com.sh32sim.engine.internal.text.Values;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What {@code expect-wave} expects.
 *
 * @param hertz NaN if any will do, and {@code duty} likewise
 * @param tolerance a share of the frequency
 * @param dutyTolerance a share of the period
 */
record Wave(Pin pin, double hertz, double duty, long overNs, double tolerance, double dutyTolerance) implements Plan {
    private static final double NS_PER_SECOND = 1e9;
    private static final double USUAL_TOLERANCE = 0.01;
    private static final int USUAL_PERIODS = 10;
    private static final long SHORTEST_USUAL_NS = 10_000_000;
    private static final long USUAL_WITHOUT_FREQUENCY_NS = 1_000_000_000;

    /** So many periods without an edge, and the wave has stopped. */
    private static final double SILENT_PERIODS = 1.5;

    /** Keeps a measurement that is exactly at its tolerance from failing on rounding. */
    private static final double ROUNDING = 1e-12;

    static Plan plan(Keys keys) {
        double hertz = Double.NaN;
        if (keys.has("frequency") || keys.has("period")) {
            String key = keys.oneOf("frequency", "period");
            hertz = keys.get(key, text -> key.equals("period") ? NS_PER_SECOND / Amounts.nanos(text) : hertz(text));
            if (hertz == 0 || Double.isInfinite(hertz)) {
                throw keys.refusal(key, "It cannot be 0. For a steady level, give only a duty of 0% or 100%.");
            }
        } else if (!keys.has("duty")) {
            throw keys.missing("frequency", "period", "duty");
        }
        long usualNs = Double.isNaN(hertz)
                ? USUAL_WITHOUT_FREQUENCY_NS
                : Math.max(
                        SHORTEST_USUAL_NS, (long) Math.min(Machine.MAX_TIME_NS, USUAL_PERIODS * NS_PER_SECOND / hertz));
        double tolerance = keys.get("tolerance", Amounts::share, USUAL_TOLERANCE);
        return new Wave(
                keys.pin("pin"),
                hertz,
                keys.get("duty", Amounts::share, Double.NaN),
                keys.get("over", Amounts::nanos, usualNs),
                tolerance,
                keys.get("duty-tolerance", Amounts::share, Math.max(tolerance, USUAL_TOLERANCE)));
    }

    private static double hertz(String text) {
        return Quantity.FREQUENCY.parseWithFraction(Values.withUnit(text, "Hz")).doubleValue();
    }

    @Override
    public Action bind(Stage stage) {
        return new Action() {
            private WaveMeter meter = new WaveMeter(PinLevel.FLOATING);
            private @Nullable Mismatch verdict;

            @Override
            public void begin() {
                meter = new WaveMeter(stage.machine().pin(pin).level());
                stage.machine().watchPin(stage, pin, true);
            }

            @Override
            public void pinChanged(Pin changed, PinLevel level, long timeNs) {
                meter.hear(level, timeNs);
            }

            @Override
            public long proceed() {
                long next = stage.afterStart(overNs);
                String flaw = next == DONE ? flaw(meter, stage.machine().pin(pin), stage.now()) : null;
                verdict = flaw == null ? null : new Mismatch(expected(), flaw);
                return flaw == null ? next : FAILED;
            }

            @Override
            public Mismatch unmet() {
                return verdict != null ? verdict : new Mismatch(expected(), "the measurement was cut short");
            }

            @Override
            public void end() {
                stage.machine().watchPin(stage, pin, false);
            }
        };
    }

    /** What was measured, or null if that is the wave expected. */
    private @Nullable String flaw(WaveMeter meter, PinSnapshot last, long nowNs) {
        if (meter.edges() == 0) {
            boolean wanted = Double.isNaN(hertz)
                    && last.level() != PinLevel.FLOATING
                    && isDutyRight(last.level() == PinLevel.HIGH ? 1 : 0);
            return wanted ? null : "no edge: it is " + PinSteps.describe(last);
        }
        if (!meter.hasWholePeriod()) {
            return "too few edges for a whole period: " + meter.edges();
        }
        double measured = NS_PER_SECOND / meter.periodNs();
        String wave = Quantity.FREQUENCY.approximate(measured) + ", duty " + Amounts.percent(meter.duty());
        if (nowNs - meter.lastEdgeNs() > SILENT_PERIODS * meter.periodNs()) {
            return wave + ", but it stopped at " + Quantity.DURATION.approximate((double) meter.lastEdgeNs());
        }
        boolean frequencyRight = Double.isNaN(hertz) || Math.abs(measured / hertz - 1) <= tolerance + ROUNDING;
        return frequencyRight && isDutyRight(meter.duty()) ? null : wave;
    }

    private boolean isDutyRight(double measured) {
        return Double.isNaN(duty) || Math.abs(measured - duty) <= dutyTolerance + ROUNDING;
    }

    private String expected() {
        List<String> parts = new ArrayList<>();
        if (!Double.isNaN(hertz)) {
            parts.add(Quantity.FREQUENCY.approximate(hertz) + " within " + Amounts.percent(tolerance));
        }
        if (!Double.isNaN(duty)) {
            parts.add("duty " + Amounts.percent(duty) + " within " + Amounts.percent(dutyTolerance));
        }
        return String.join(", ", parts) + " on " + pin + " over " + Quantity.DURATION.format(overNs);
    }
}
