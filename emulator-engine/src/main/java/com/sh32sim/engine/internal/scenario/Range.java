package com.sh32sim.engine.internal.scenario;

import com.sh32sim.engine.internal.text.Keys;
import com.sh32sim.engine.internal.text.Numbers;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The numbers that a step accepts: one {@code value}, or from {@code min} to {@code max} with both included.
 *
 * @param notation writes a number the way that the step does
 */
record Range(@Nullable BigDecimal min, @Nullable BigDecimal max, Function<BigDecimal, String> notation) {
    static final List<String> KEYS = List.of("value", "min", "max");

    static Range read(Keys keys) {
        boolean hex =
                KEYS.stream().anyMatch(key -> keys.get(key, text -> text.regionMatches(true, 0, "0x", 0, 2), false));
        return read(keys, Numbers::any, hex ? Range::hex : Range::decimal);
    }

    static Range read(Keys keys, Function<String, BigDecimal> reader, Function<BigDecimal, String> notation) {
        if (keys.has("value")) {
            keys.forbid("Give either this or 'value', not both.", "min", "max");
            BigDecimal value = keys.get("value", reader);
            return new Range(value, value, notation);
        }
        BigDecimal min = keys.has("min") ? keys.get("min", reader) : null;
        BigDecimal max = keys.has("max") ? keys.get("max", reader) : null;
        if (min == null && max == null) {
            throw keys.missing("value", "min", "max");
        }
        if (min != null && max != null && min.compareTo(max) > 0) {
            throw keys.refusal("min", "It is above 'max'.");
        }
        return new Range(min, max, notation);
    }

    static String decimal(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }

    private static String hex(BigDecimal number) {
        return number.signum() < 0 || !Numbers.isWhole(number)
                ? decimal(number)
                : "0x" + number.toBigInteger().toString(16).toUpperCase(Locale.ROOT);
    }

    Stream<BigDecimal> bounds() {
        return Stream.of(min, max).filter(Objects::nonNull);
    }

    Range map(UnaryOperator<BigDecimal> change) {
        return new Range(min == null ? null : change.apply(min), max == null ? null : change.apply(max), notation);
    }

    /** Null if {@code actual} is accepted. The subject is a noun phrase. */
    @Nullable
    Mismatch test(String subject, BigDecimal actual) {
        boolean accepted = (min == null || actual.compareTo(min) >= 0) && (max == null || actual.compareTo(max) <= 0);
        return accepted ? null : new Mismatch(expected(subject), notation.apply(actual));
    }

    @Nullable
    Mismatch test(String subject, long actual) {
        return test(subject, BigDecimal.valueOf(actual));
    }

    String expected(String subject) {
        if (min == null || max == null) {
            return subject
                    + (min == null ? " at most " : " at least ")
                    + notation.apply(bounds().findAny().orElseThrow());
        }
        return min.compareTo(max) == 0
                ? subject + " = " + notation.apply(min)
                : subject + " from " + notation.apply(min) + " to " + notation.apply(max);
    }
}
