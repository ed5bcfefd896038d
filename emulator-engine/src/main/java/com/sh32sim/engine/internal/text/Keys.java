package com.sh32sim.engine.internal.text;

import com.sh32sim.engine.Pin;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.ScalarNode;

/** A mapping in a board or a scenario. Whatever it refuses, it refuses with the line and the key. */
public final class Keys {
    private final Node node;
    private final Map<String, Node> fields;

    /** Refuses a key that is not among {@code valid}. */
    public Keys(Node node, List<String> valid) {
        this.node = node;
        this.fields = YamlDocument.fields(node, valid);
    }

    public boolean has(String key) {
        return fields.containsKey(key);
    }

    /** Whether a key has something under it. A section whose lines are all commented out has not. */
    public boolean isFilled(String key) {
        return has(key) && !YamlDocument.isNull(node(key));
    }

    /** Reads a key that must be there, with one of the {@link Values} or the like. */
    public <T> T get(String key, Function<String, T> reader) {
        return read(key, node(key), reader);
    }

    public <T> T get(String key, Function<String, T> reader, T fallback) {
        return has(key) ? get(key, reader) : fallback;
    }

    /** A pin or a signal. */
    public Pin pin(String key) {
        return get(key, Pin::named);
    }

    public int integer(String key, int lowest, int highest, int fallback) {
        return get(key, value -> Numbers.integer(value, lowest, highest), fallback);
    }

    /** One of some words, of which the first is the default. */
    public String choice(String key, String... choices) {
        return get(key, value -> Values.choice(value, List.of(choices)), choices[0]);
    }

    /** Reads a list that must be there. A single value counts as a list of one. */
    public <T> List<T> list(String key, int fewest, int most, Function<String, T> reader) {
        List<T> values = new ArrayList<>();
        for (Node item : items(key, fewest, most)) {
            values.add(read(key, item, reader));
        }
        return List.copyOf(values);
    }

    /** The items of a list that must be there, for a list of mappings or of lists. */
    public List<Node> items(String key, int fewest, int most) {
        List<Node> items = YamlDocument.items(node(key));
        if (items.size() < fewest || items.size() > most) {
            String wanted = fewest == most ? Integer.toString(most) : fewest + " to " + most;
            throw refusal(key, "It takes " + wanted + " entries, not " + items.size() + ".");
        }
        return items;
    }

    /** Reads a mapping whose keys are the user's to choose, if it is there, entry by entry. */
    public void entries(String key, BiConsumer<String, String> reader) {
        if (isFilled(key)) {
            for (Map.Entry<String, Node> entry : YamlDocument.entries(node(key)).entrySet()) {
                YamlDocument.requireValue(entry.getKey(), entry.getValue());
                for (Node item : YamlDocument.items(entry.getValue())) {
                    read(key, item, value -> {
                        reader.accept(entry.getKey(), value);
                        return value;
                    });
                }
            }
        }
    }

    /** The one that is there of some keys that exclude each other. */
    public String oneOf(String... keys) {
        List<String> given = Arrays.stream(keys).filter(this::has).toList();
        if (given.size() > 1) {
            throw refusal(given.get(1), "Give either this or '" + given.get(0) + "', not both.");
        }
        if (given.isEmpty()) {
            throw missing(keys);
        }
        return given.get(0);
    }

    /** An exception to throw when none of some keys is there. */
    public IllegalArgumentException missing(String... keys) {
        return YamlDocument.refusal(node, "One of these keys is needed: " + String.join(", ", keys) + ".");
    }

    /** Refuses any of some keys that is there. */
    public void forbid(String reason, String... keys) {
        for (String key : keys) {
            if (has(key)) {
                throw refusal(key, reason);
            }
        }
    }

    public Node node(String key) {
        Node value = fields.get(key);
        if (value == null) {
            throw YamlDocument.refusal(node, "The key '" + key + "' is missing.");
        }
        return value;
    }

    /** An exception to throw about a key, at its line or else at the mapping's. */
    public IllegalArgumentException refusal(String key, String message) {
        return YamlDocument.refusal(fields.getOrDefault(key, node), key + ": " + message);
    }

    /** Reads hexadecimal text, a list of numbers, or one number without quotes. */
    public static byte[] bytes(String key, Node value, int most) {
        if (value instanceof ScalarNode && !isByteNumber(value)) {
            return read(key, value, text -> HexBytes.parse(text, most));
        }
        List<Node> items = YamlDocument.items(value);
        if (items.size() > most) {
            throw YamlDocument.refusal(value, key + ": " + HexBytes.tooMany(items.size(), most));
        }
        byte[] bytes = new byte[items.size()];
        for (int index = 0; index < bytes.length; index++) {
            bytes[index] = read(key, items.get(index), text -> (byte) Numbers.integer(text, 0, 0xFF));
        }
        return bytes;
    }

    /** Whether {@link #bytes} takes a value for a decimal number, and not for hexadecimal text. */
    public static boolean isByteNumber(Node value) {
        return value instanceof ScalarNode scalar
                && scalar.isPlain()
                && scalar.getValue().matches("0|[1-9][0-9]{0,2}");
    }

    public static <T> T read(String key, Node value, Function<String, T> reader) {
        String text = YamlDocument.scalar(value);
        try {
            return reader.apply(text);
        } catch (IllegalArgumentException e) {
            throw YamlDocument.refusal(value, key + ": " + e.getMessage() + Spelling.lookalike(text));
        }
    }
}
