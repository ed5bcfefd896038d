package com.sh32sim.engine.internal.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.DumperOptions.FlowStyle;
import org.yaml.snakeyaml.DumperOptions.ScalarStyle;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/** YAML or JSON as a tree of nodes, so that every refusal can name its line. */
public final class YamlDocument {
    private static final String PAIRS_EXPECTED = "Expected 'key: value' pairs, with a space after each colon.";

    private YamlDocument() {}

    /** A mapping's values by key, in the document's order. A key may be in any letter case, and must be known. */
    public static Map<String, Node> fields(Node node, List<String> keys) {
        if (!isMapping(node)) {
            throw misspelling(node.getStartMark(), PAIRS_EXPECTED + listed(keys));
        }
        return entries(node, written -> {
            String key = scalar(written);
            for (String known : keys) {
                if (known.equalsIgnoreCase(key)) {
                    return known;
                }
            }
            if (key.equals("$schema")) {
                return key;
            }
            throw misspelling(
                    written.getStartMark(),
                    "There is no key " + TextFile.quote(key) + ". Did you mean '" + Spelling.nearest(key, keys) + "'?"
                            + listed(keys));
        });
    }

    private static String listed(List<String> keys) {
        return " The keys are " + String.join(", ", keys) + ".";
    }

    /** As {@link #fields}, whatever the keys. */
    public static Map<String, Node> entries(Node node) {
        return entries(node, YamlDocument::scalar);
    }

    /** As {@link #entries(Node)}, with the keys in lower case. */
    public static Map<String, Node> lowerCaseEntries(Node node) {
        return entries(node, key -> scalar(key).toLowerCase(Locale.ROOT));
    }

    /** A mapping's own keys win over those that it merges in with {@code <<}. */
    private static Map<String, Node> entries(Node node, Function<Node, String> keyReader) {
        if (!(node instanceof MappingNode mapping)) {
            throw misspelling(node.getStartMark(), PAIRS_EXPECTED);
        }
        Map<String, Node> entries = new LinkedHashMap<>();
        List<Node> merged = new ArrayList<>();
        for (NodeTuple entry : mapping.getValue()) {
            if (entry.getKeyNode().getTag().equals(Tag.MERGE)) {
                merged.addAll(items(entry.getValueNode()));
            } else if (entries.put(keyReader.apply(entry.getKeyNode()), entry.getValueNode()) != null) {
                throw refusal(
                        entry.getKeyNode(),
                        "The key " + TextFile.quote(scalar(entry.getKeyNode())) + " is given twice.");
            }
        }
        for (Node base : merged) {
            entries(base, keyReader).forEach(entries::putIfAbsent);
        }
        return entries;
    }

    /**
     * Refuses a key of the user's choice that has no value, which is how YAML reads {@code {a:1}} and the end of
     * {@code {a: 1, 2}}.
     */
    public static void requireValue(String key, Node value) {
        if (isNull(value)) {
            throw misspelling(
                    value.getStartMark(),
                    TextFile.quote(key) + " has no value. Put a space after each colon, and a list in brackets.");
        }
    }

    /** A list's items. Nothing counts as an empty list, and anything else as a list of one. */
    public static List<Node> items(Node node) {
        if (node instanceof SequenceNode list) {
            return list.getValue();
        }
        return isNull(node) ? List.of() : List.of(node);
    }

    /** A single value as text. A null is empty. */
    public static String scalar(Node node) {
        if (node instanceof ScalarNode scalar) {
            return isNull(scalar) ? "" : TextFile.trim(scalar.getValue());
        }
        throw refusal(node, "Expected a single value, not a list or a mapping.");
    }

    public static IllegalArgumentException refusal(Node node, @Nullable String message) {
        return refusal(node.getStartMark(), message);
    }

    static IllegalArgumentException refusal(@Nullable Mark mark, @Nullable String message) {
        return new IllegalArgumentException((mark == null ? "" : "Line " + (mark.getLine() + 1) + ": ") + message);
    }

    /** Also points out what is hard to see in the line. */
    static IllegalArgumentException misspelling(@Nullable Mark lineStart, String message) {
        if (lineStart == null) {
            return refusal(lineStart, message);
        }
        int[] text = lineStart.getBuffer();
        int start = lineStart.getPointer();
        int end = start;
        while (end < text.length && "#\r\n".indexOf(text[end]) < 0) {
            end++;
        }
        return refusal(lineStart, message + Spelling.lookalike(new String(text, start, end - start)));
    }

    public static boolean isNull(Node node) {
        return node.getTag().equals(Tag.NULL);
    }

    public static boolean isMapping(Node node) {
        return node instanceof MappingNode;
    }

    public static int lineOf(Node node) {
        return node.getStartMark().getLine() + 1;
    }

    /** A mapping with one entry, in the place of its value. */
    public static Node under(String key, Node value) {
        return mappingAt(value, List.of(new NodeTuple(scalarAt(value, Tag.STR, key), value)));
    }

    /** A mapping with one key and no value, in the place of that key. */
    public static Node withoutValue(Node key) {
        return mappingAt(key, List.of(new NodeTuple(key, scalarAt(key, Tag.NULL, ""))));
    }

    public static Node emptyAt(Node place) {
        return mappingAt(place, List.of());
    }

    private static Node mappingAt(Node place, List<NodeTuple> entries) {
        return new MappingNode(Tag.MAP, true, entries, place.getStartMark(), place.getEndMark(), FlowStyle.FLOW);
    }

    private static Node scalarAt(Node place, Tag tag, String value) {
        return new ScalarNode(tag, value, place.getStartMark(), place.getEndMark(), ScalarStyle.PLAIN);
    }
}
