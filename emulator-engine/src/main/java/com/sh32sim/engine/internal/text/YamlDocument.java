package com.sh32sim.engine.internal.text;

import java.io.StringReader;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.reader.ReaderException;

/** YAML or JSON as a tree of nodes, so that every refusal can name its line. No object is built from a tag. */
public final class YamlDocument {
    private YamlDocument() {}

    /** The document's root, or null if it holds only comments. */
    public static @Nullable Node parse(String text) {
        try {
            Iterator<Node> documents = new Yaml(new LoaderOptions())
                    .composeAll(new StringReader(plainSpaces(text)))
                    .iterator();
            Node root = documents.hasNext() ? documents.next() : null;
            while (documents.hasNext()) {
                Node extra = documents.next();
                if (!isNull(extra)) {
                    throw refusal(extra, "A second document starts here, and a file holds only one.");
                }
            }
            return root == null || isNull(root) ? null : root;
        } catch (MarkedYAMLException e) {
            throw new IllegalArgumentException(
                    line(e.getProblemMark()) + "This is not valid YAML or JSON: " + e.getProblem() + ".", e);
        } catch (ReaderException e) {
            throw new IllegalArgumentException("This is not YAML or JSON: it holds characters that are not text.", e);
        } catch (YAMLException e) {
            throw new IllegalArgumentException("This is not valid YAML or JSON: " + e.getMessage() + ".", e);
        }
    }

    /** A mapping's values by key, in the document's order. An unknown or repeated key is refused. */
    public static Map<String, Node> fields(Node node, List<String> keys) {
        String valid = String.join(", ", keys);
        if (!(node instanceof MappingNode mapping)) {
            throw refusal(
                    node, "Expected 'key: value' pairs, with a space after each colon. The keys are " + valid + ".");
        }
        for (NodeTuple field : mapping.getValue()) {
            String key = scalar(field.getKeyNode());
            if (!keys.contains(key) && !key.equals("$schema")) {
                throw refusal(
                        field.getKeyNode(),
                        "There is no key " + TextFile.quote(key) + ". Did you mean '" + Spelling.nearest(key, keys)
                                + "'? The keys are " + valid + ".");
            }
        }
        return entries(mapping);
    }

    /** As {@link #fields}, whatever the keys. */
    public static Map<String, Node> entries(Node node) {
        if (!(node instanceof MappingNode mapping)) {
            throw refusal(node, "Expected 'key: value' pairs, with a space after each colon.");
        }
        Map<String, Node> entries = new LinkedHashMap<>();
        for (NodeTuple entry : mapping.getValue()) {
            String key = scalar(entry.getKeyNode());
            if (entries.put(key, entry.getValueNode()) != null) {
                throw refusal(entry.getKeyNode(), "The key " + TextFile.quote(key) + " is given twice.");
            }
        }
        return entries;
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
        return new IllegalArgumentException(line(node.getStartMark()) + message);
    }

    private static boolean isNull(Node node) {
        return node.getTag().equals(Tag.NULL);
    }

    private static String line(@Nullable Mark mark) {
        return mark == null ? "" : "Line " + (mark.getLine() + 1) + ": ";
    }

    /** JSON may be indented with tabs, which YAML forbids, and text pasted from a page has no-break spaces. */
    private static String plainSpaces(String text) {
        return text.replace('\t', ' ').replace('\u00a0', ' ');
    }
}
