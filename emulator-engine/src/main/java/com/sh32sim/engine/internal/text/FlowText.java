package com.sh32sim.engine.internal.text;

import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/**
 * Writes a part of a document on one line, in the flow style that YAML and JSON share.
 *
 * @param most the length of the line past which no further value is begun
 */
public record FlowText(UnaryOperator<String> keyNotation, Function<ScalarNode, String> valueNotation, int most) {
    private static final int SHOWN = 120;
    // A character can take two chars.
    private static final FlowText AS_WRITTEN = new FlowText(TextFile::escape, FlowText::asWritten, 2 * SHOWN);

    /** A short line for a message. */
    public static String of(Node node) {
        StringBuilder line = new StringBuilder();
        AS_WRITTEN.append(line, node);
        return TextFile.shorten(line.toString(), SHOWN);
    }

    /** Gives the first node for which there was no room, or null if all is written. */
    public @Nullable Node append(StringBuilder line, Node node) {
        if (line.length() > most) {
            return node;
        }
        if (node instanceof ScalarNode scalar) {
            line.append(YamlDocument.isNull(scalar) ? "null" : valueNotation.apply(scalar));
            return null;
        }
        return node instanceof SequenceNode list ? appendList(line, list) : appendMapping(line, node);
    }

    private @Nullable Node appendList(StringBuilder line, SequenceNode list) {
        String separator = "";
        line.append('[');
        for (Node item : list.getValue()) {
            Node leftOut = append(line.append(separator), item);
            if (leftOut != null) {
                return leftOut;
            }
            separator = ", ";
        }
        line.append(']');
        return null;
    }

    private @Nullable Node appendMapping(StringBuilder line, Node mapping) {
        String separator = "";
        line.append('{');
        for (Map.Entry<String, Node> entry : YamlDocument.entries(mapping).entrySet()) {
            line.append(separator).append(keyNotation.apply(entry.getKey())).append(": ");
            Node leftOut = append(line, entry.getValue());
            if (leftOut != null) {
                return leftOut;
            }
            separator = ", ";
        }
        line.append('}');
        return null;
    }

    private static String asWritten(ScalarNode scalar) {
        String text = TextFile.escape(scalar.getValue());
        return scalar.isPlain() ? text : '"' + text + '"';
    }
}
