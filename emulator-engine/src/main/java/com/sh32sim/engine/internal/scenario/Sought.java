package com.sh32sim.engine.internal.scenario;

import com.sh32sim.engine.internal.scenario.match.BytePattern;
import com.sh32sim.engine.internal.text.Keys;
import com.sh32sim.engine.internal.text.TextFile;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The output that a step waits for or forbids.
 *
 * @param pattern builds it anew, since a long scenario would not fit in memory with all of them built
 * @param size of the pattern
 * @param notation writes output the way that the step does
 */
record Sought(
        List<Console> consoles,
        Supplier<BytePattern> pattern,
        int size,
        String phrase,
        Function<byte[], String> notation) {
    static Sought read(Keys keys) {
        String key = keys.oneOf("text", "regex", "hex", "bytes");
        if (key.equals("regex")) {
            String regex = Payload.exactText(key, keys.node(key));
            return of(
                    keys,
                    key,
                    () -> BytePattern.regex(regex),
                    "a match of /" + TextFile.label(regex) + "/",
                    Payload::quote);
        }
        Payload payload = Payload.read(keys, key, BytePattern.MAX_STATES - 1);
        return of(keys, key, () -> BytePattern.literal(payload.bytes()), payload.toString(), payload::show);
    }

    private static Sought of(
            Keys keys, String key, Supplier<BytePattern> pattern, String phrase, Function<byte[], String> notation) {
        List<Console> consoles = keys.get("uart", Console::named, Console.ALL);
        String where = consoles.size() == 1 ? " on " + consoles.get(0) : "";
        try {
            return new Sought(consoles, pattern, pattern.get().size(), phrase + where, notation);
        } catch (IllegalArgumentException e) {
            throw keys.refusal(key, String.valueOf(e.getMessage()));
        }
    }
}
