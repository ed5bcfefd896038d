package com.sh32sim.engine.internal.scenario;

import static com.sh32sim.engine.internal.scenario.StepType.TIMEOUT;

import com.sh32sim.engine.Pin;
import com.sh32sim.engine.PinLevel;
import com.sh32sim.engine.PinSnapshot;
import com.sh32sim.engine.internal.text.Keys;
import com.sh32sim.engine.internal.text.Numbers;
import com.sh32sim.engine.internal.text.TextFile;
import com.sh32sim.engine.internal.text.Values;
import java.util.List;
import java.util.Locale;

/** Steps on pins and signals. */
final class PinSteps {
    static final List<StepType> TYPES = List.of(
            StepType.input("set-pin", PinSteps::set, "pin", "level", "volts"),
            // The last four keys are Wokwi's.
            StepType.check("expect-pin", PinSteps::expect, "pin", "level", "part-id", "name", "value", "expected"),
            StepType.waiting("wait-pin", PinSteps::await, "pin", "level", "edge", TIMEOUT),
            StepType.waiting(
                    "expect-wave",
                    Wave::plan,
                    "pin",
                    "frequency",
                    "period",
                    "duty",
                    "over",
                    "tolerance",
                    "duty-tolerance"));

    private PinSteps() {}

    static PinLevel level(String text) {
        return switch (Numbers.withoutPoint(text).toLowerCase(Locale.ROOT)) {
            case "0", "low", "false" -> PinLevel.LOW;
            case "1", "high", "true" -> PinLevel.HIGH;
            case "", "floating" -> PinLevel.FLOATING;
            default ->
                throw new IllegalArgumentException(
                        TextFile.quote(text) + " is not a level. Write 0 or low, 1 or high, or floating.");
        };
    }

    /** A pin's level, with its function, which often explains it. */
    static String describe(PinSnapshot pin) {
        return Values.word(pin.level()) + (pin.pin().isSignal() ? "" : " (its function is " + pin.function() + ")");
    }

    private static Plan set(Keys keys) {
        Pin pin = keys.pin("pin");
        if (keys.oneOf("level", "volts").equals("volts")) {
            int millivolts = keys.get("volts", Values::pinMillivolts);
            return Plan.input(machine -> machine.drivePinMillivolts(pin, millivolts));
        }
        PinLevel level = keys.get("level", PinSteps::level);
        return Plan.input(machine -> machine.drivePin(pin, level));
    }

    private static Plan expect(Keys keys) {
        Pin pin = keys.pin(keys.oneOf("pin", "name"));
        PinLevel level = keys.get(keys.oneOf("level", "value", "expected"), PinSteps::level);
        return Check.plan(keys, stage -> () -> {
            PinSnapshot actual = stage.machine().pin(pin);
            return actual.level() == level ? null : new Mismatch(pin + " " + Values.word(level), describe(actual));
        });
    }

    private static Plan await(Keys keys) {
        Pin pin = keys.pin("pin");
        boolean edge = keys.oneOf("level", "edge").equals("edge");
        String direction = keys.choice("edge", "rising", "falling");
        PinLevel wanted = keys.get("level", PinSteps::level, direction.equals("rising") ? PinLevel.HIGH : PinLevel.LOW);
        String expected = edge ? "a " + direction + " edge on " + pin : pin + " " + Values.word(wanted);
        return stage -> new Action() {
            private PinLevel before = PinLevel.FLOATING;
            private boolean met;

            @Override
            public void begin() {
                before = stage.machine().pin(pin).level();
                met = !edge && before == wanted;
                stage.machine().watchPin(stage, pin, true);
            }

            @Override
            public void pinChanged(Pin changed, PinLevel level, long timeNs) {
                // An input reads a floating pin as low, so that is where an edge lies.
                if (level == wanted && (!edge || level == PinLevel.HIGH || before == PinLevel.HIGH)) {
                    met = true;
                    stage.interrupt(timeNs);
                }
                before = level;
            }

            @Override
            public long proceed() {
                return met ? DONE : NEVER;
            }

            @Override
            public Mismatch unmet() {
                return new Mismatch(expected, describe(stage.machine().pin(pin)));
            }

            @Override
            public void end() {
                stage.machine().watchPin(stage, pin, false);
            }
        };
    }
}
