package com.sh32sim.engine.internal.scenario;

import com.sh32sim.engine.internal.text.FlowText;
import com.sh32sim.engine.internal.text.HexBytes;
import com.sh32sim.engine.internal.text.Keys;
import com.sh32sim.engine.internal.text.Numbers;
import com.sh32sim.engine.internal.text.TextFile;
import com.sh32sim.engine.internal.text.Values;
import com.sh32sim.engine.internal.text.YamlDocument;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** What a step expects of some of the values in a device's state or in a peripheral's meaning. */
final class ExpectedState {
    private static final int MAX_BYTES = 64 << 10;

    private interface Expectation {
        @Nullable
        Mismatch test(String path, Object actual);
    }

    private final Map<String, Expectation> byKey = new LinkedHashMap<>();

    static ExpectedState read(Keys keys, String key) {
        ExpectedState state = new ExpectedState();
        YamlDocument.entries(keys.node(key)).forEach((name, value) -> state.byKey.put(name, expectation(name, value)));
        if (state.byKey.isEmpty()) {
            throw keys.refusal(key, "It is empty.");
        }
        return state;
    }

    Set<String> keys() {
        return byKey.keySet();
    }

    @Nullable
    Mismatch test(String owner, Map<String, Object> state) {
        for (Map.Entry<String, Expectation> entry : byKey.entrySet()) {
            String path = owner + "." + TextFile.label(entry.getKey());
            Object actual =
                    Names.match(entry.getKey(), state.keySet()).map(state::get).orElse(null);
            Mismatch mismatch = actual == null
                    ? new Mismatch("a value for " + path, "there are only " + String.join(", ", state.keySet()))
                    : entry.getValue().test(path, actual);
            if (mismatch != null) {
                return mismatch;
            }
        }
        return null;
    }

    private static Expectation expectation(String key, Node node) {
        if (node instanceof SequenceNode list) {
            return wholeList(key, list);
        } else if (!YamlDocument.isMapping(node)) {
            String text = Payload.exactText(key, node);
            return simple(node, actual -> isWritten(text, actual));
        }
        Map<String, Node> entries = YamlDocument.entries(node);
        if (!entries.isEmpty() && entries.keySet().stream().allMatch(index -> index.matches("\\d{1,9}"))) {
            Map<Integer, Expectation> byIndex = new LinkedHashMap<>();
            entries.forEach((index, item) -> byIndex.put(Integer.parseInt(index), expectation(key, item)));
            return items(byIndex);
        }
        Keys keys = new Keys(node, List.of("min", "max", "offset", "hex"));
        return keys.has("hex") || keys.has("offset") ? bytes(keys) : range(keys);
    }

    private static Expectation simple(Node written, Predicate<Object> accepts) {
        String text = FlowText.of(written);
        return (path, actual) -> accepts.test(actual) ? null : new Mismatch(path + " = " + text, show(actual));
    }

    private static boolean isWritten(String text, Object actual) {
        try {
            if (actual instanceof Number) {
                return Amounts.numberOrPercentage(text).compareTo(new BigDecimal(actual.toString())) == 0;
            }
            return actual instanceof Boolean flag
                    ? flag == flag(text)
                    : actual.toString().equals(text);
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    /** Takes 1 and 0 too, as Wokwi's scenarios write them. */
    static boolean flag(String text) {
        return switch (Numbers.withoutPoint(text)) {
            case "1" -> true;
            case "0" -> false;
            default -> Values.flag(text);
        };
    }

    private static Expectation wholeList(String key, SequenceNode list) {
        Map<Integer, Expectation> byIndex = new LinkedHashMap<>();
        list.getValue().forEach(item -> byIndex.put(byIndex.size(), expectation(key, item)));
        Expectation each = items(byIndex);
        return simple(
                list,
                actual -> actual instanceof List<?> all && all.size() == byIndex.size() && each.test("", all) == null);
    }

    private static Expectation items(Map<Integer, Expectation> byIndex) {
        return (path, actual) -> {
            for (Map.Entry<Integer, Expectation> item : byIndex.entrySet()) {
                String itemPath = path + "[" + item.getKey() + "]";
                Mismatch mismatch = actual instanceof List<?> all && item.getKey() < all.size()
                        ? item.getValue().test(itemPath, all.get(item.getKey()))
                        : new Mismatch("a value for " + itemPath, show(actual));
                if (mismatch != null) {
                    return mismatch;
                }
            }
            return null;
        };
    }

    private static Expectation range(Keys keys) {
        Range range = Range.read(keys, Amounts::numberOrPercentage, Range::decimal);
        return (path, actual) -> actual instanceof Number
                ? range.test(path, new BigDecimal(actual.toString()))
                : new Mismatch(range.expected(path), show(actual));
    }

    /** Devices show their contents as {@code 01 A0 FF}. */
    private static Expectation bytes(Keys keys) {
        keys.forbid("This is for a number, not for 'hex'.", "min", "max");
        int offset = keys.integer("offset", 0, MAX_BYTES, 0);
        Payload wanted = Payload.read(keys, "hex", MAX_BYTES);
        return (path, actual) -> {
            String contents = actual.toString();
            int from = Math.min(contents.length(), 3 * offset);
            String part = contents.substring(from, Math.min(contents.length(), from + 3 * wanted.bytes().length))
                    .strip();
            return part.equals(HexBytes.format(wanted.bytes()))
                    ? null
                    : new Mismatch(
                            wanted + " at " + path + "+" + offset,
                            part.isEmpty() ? "nothing there" : TextFile.label(part));
        };
    }

    private static String show(Object actual) {
        return actual instanceof String text ? Payload.quote(text) : TextFile.label(actual.toString());
    }
}
