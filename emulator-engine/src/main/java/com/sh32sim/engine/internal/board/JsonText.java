package com.sh32sim.engine.internal.board;

import com.sh32sim.engine.Board;
import com.sh32sim.engine.internal.text.FlowText;
import com.sh32sim.engine.internal.text.Keys;
import com.sh32sim.engine.internal.text.YamlDocument;
import java.util.HexFormat;
import org.yaml.snakeyaml.nodes.Node;

/** Writes a part of a board as JSON, with every value as a string unless quotes would change its meaning. */
final class JsonText {
    private static final FlowText JSON = new FlowText(JsonText::quote, JsonText::value, Board.MAX_FILE_BYTES);

    private JsonText() {}

    static void append(StringBuilder json, Node node) {
        Node leftOut = JSON.append(json, node);
        if (leftOut != null) {
            throw YamlDocument.refusal(
                    leftOut,
                    "The board is too large: more than " + (JSON.most() >> 20) + " MiB, its aliases counted in.");
        }
    }

    private static String value(Node scalar) {
        String text = YamlDocument.scalar(scalar);
        return Keys.isByteNumber(scalar) ? text : quote(text);
    }

    private static String quote(String text) {
        StringBuilder json = new StringBuilder("\"");
        for (int index = 0; index < text.length(); index++) {
            char character = text.charAt(index);
            if (character < ' ' || character > '~' || character == '"' || character == '\\') {
                json.append("\\u").append(HexFormat.of().toHexDigits(character));
            } else {
                json.append(character);
            }
        }
        return json.append('"').toString();
    }
}
