package com.sh32sim.engine.internal.scenario;

import com.sh32sim.engine.Profile;
import com.sh32sim.engine.Symbol;
import com.sh32sim.engine.internal.text.Keys;
import com.sh32sim.engine.internal.text.Numbers;
import com.sh32sim.engine.internal.text.Quantity;
import com.sh32sim.engine.internal.text.TextFile;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Steps that hold the firmware to cycles, time and stack. */
final class BudgetSteps {
    static final List<StepType> TYPES = List.of(
            StepType.input("mark", BudgetSteps::mark, "name"),
            StepType.check("expect-cycles", BudgetSteps::cycles, "max", "min", "value", "since", "function", "measure"),
            StepType.check("expect-time", BudgetSteps::time, "max", "min", "value", "since"),
            StepType.check("expect-stack", BudgetSteps::stack, "max", "min", "value"));

    record Mark(long cycles, long timeNs) {
        static final Mark POWER_ON = new Mark(0, 0);
    }

    private BudgetSteps() {}

    private static Plan mark(Keys keys) {
        String name = keys.get("name", TextFile::label);
        return stage -> {
            // From here on, steps that name it can be bound.
            stage.marks().put(name, Mark.POWER_ON);
            return Action.of(
                    () -> stage.marks().put(name, new Mark(stage.machine().cycles(), stage.now())));
        };
    }

    private interface Span {
        long since(Stage stage, Mark mark);
    }

    private static Plan sinceMark(Keys keys, String noun, Range range, Span span) {
        String written = keys.has("since") ? keys.get("since", TextFile::label) : null;
        return Check.plan(keys, stage -> {
            if (written == null) {
                return () -> range.test(noun + " since power-on", span.since(stage, Mark.POWER_ON));
            }
            String name = Names.find(written, stage.marks().keySet(), "No earlier step sets the mark");
            return () -> range.test(
                    noun + " since " + name,
                    span.since(stage, Objects.requireNonNull(stage.marks().get(name))));
        });
    }

    private static Plan time(Keys keys) {
        Range range = Range.read(
                keys,
                text -> BigDecimal.valueOf(Amounts.nanos(text)),
                nanos -> Quantity.DURATION.format(nanos.longValue()));
        return sinceMark(keys, "time", range, (stage, mark) -> stage.now() - mark.timeNs());
    }

    private static Plan cycles(Keys keys) {
        Range range = Range.read(keys);
        if (!keys.has("function")) {
            keys.forbid("This goes with 'function'.", "measure");
            return sinceMark(
                    keys, "cycles", range, (stage, mark) -> stage.machine().cycles() - mark.cycles());
        }
        keys.forbid("A function is measured from the start of the run.", "since");
        String name = keys.get("function", text -> text);
        String measure = keys.choice("measure", "longest", "total", "self", "calls");
        return Check.plan(keys, stage -> {
            Symbol symbol = Place.find(stage.machine().firmware(), name);
            if (!symbol.function()) {
                throw new IllegalArgumentException(TextFile.quote(name) + " is not a function.");
            }
            Profile profile = stage.machine().probe().startProfile();
            return () -> test(range, measure, symbol, profile);
        });
    }

    private static @Nullable Mismatch test(Range range, String measure, Symbol symbol, Profile profile) {
        Profile.Function function = profile.functions().stream()
                .filter(candidate -> candidate.address() == symbol.address())
                .findAny()
                .orElseGet(() -> new Profile.Function(symbol.name(), symbol.address(), 0, 0, 0, 0));
        String name = TextFile.label(symbol.name());
        return switch (measure) {
            case "calls" -> range.test("calls of " + name, function.calls());
            case "total" -> spent(range, "cycles in " + name, function, function.totalCycles());
            case "self" -> spent(range, "cycles in " + name + " itself", function, function.selfCycles());
            default -> spent(range, "cycles in the longest call of " + name, function, function.longestCallCycles());
        };
    }

    /** A budget that was never put to the test is not met. */
    private static @Nullable Mismatch spent(Range range, String subject, Profile.Function function, long cycles) {
        return function.totalCycles() == 0
                ? new Mismatch(range.expected(subject), "it has not run")
                : range.test(subject, cycles);
    }

    private static Plan stack(Keys keys) {
        Range range = Range.read(keys, BudgetSteps::bytes, Range::decimal);
        return Check.plan(keys, stage -> {
            Profile profile = stage.machine().probe().startProfile();
            return () -> range.test("bytes of stack used", profile.stackBytes());
        });
    }

    /** A number, or one of KB. */
    private static BigDecimal bytes(String text) {
        String count = text.toLowerCase(Locale.ROOT).replaceFirst(" ?k(i?b)?$", "");
        return Numbers.any(count).multiply(BigDecimal.valueOf(count.length() < text.length() ? 1024 : 1));
    }
}
