package com.sh32sim.engine.internal.board;

import com.sh32sim.engine.Board;
import com.sh32sim.engine.internal.text.Quantity;
import com.sh32sim.engine.internal.text.TextFile;
import com.sh32sim.engine.internal.text.YamlDocument;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.yaml.snakeyaml.nodes.Node;

/** Reads the format that {@code api-spec/board.schema.json} describes. */
public final class BoardDocument {
    private static final List<String> KEYS = List.of("hse", "lse", "supply", "watchdog");
    private static final String BARE_NUMBER = "([0-9]{0,20}\\.)?[0-9]{1,20}([eE][-+]?[0-9]{1,2})?";

    private BoardDocument() {}

    public static Board read(String text) {
        if (text.isBlank()) {
            // More likely a failed export than a wish for the defaults.
            throw new IllegalArgumentException("The board is empty. For the default board, write {} or give none.");
        }
        Node root = YamlDocument.parse(text);
        Board board = Board.DEFAULT;
        if (root == null) {
            return board;
        }
        for (Map.Entry<String, Node> field : YamlDocument.fields(root, KEYS).entrySet()) {
            String value = YamlDocument.scalar(field.getValue());
            try {
                board = with(board, field.getKey(), value);
            } catch (IllegalArgumentException e) {
                throw YamlDocument.refusal(field.getValue(), field.getKey() + ": " + e.getMessage());
            }
        }
        return board;
    }

    private static Board with(Board board, String key, String value) {
        return switch (key) {
            case "hse" -> board.withHseHertz(crystal(value));
            case "lse" -> board.withLseHertz(crystal(value));
            case "supply" -> board.withSupplyMillivolts(supply(value));
            default -> board.withWatchdog(flag(value));
        };
    }

    private static long crystal(String value) {
        return value.equalsIgnoreCase("none") ? 0 : Quantity.FREQUENCY.parse(withUnit(value, "Hz"));
    }

    private static int supply(String value) {
        long millivolts = Quantity.VOLTAGE.parse(withUnit(value, "V"));
        if (millivolts > Integer.MAX_VALUE) {
            throw new IllegalArgumentException(TextFile.quote(value) + " is too large.");
        }
        return (int) millivolts;
    }

    /** A bare number is in the base unit. The ranges are narrow enough to catch one meant in another. */
    private static String withUnit(String value, String unit) {
        return value.matches(BARE_NUMBER) ? new BigDecimal(value).toPlainString() + unit : value;
    }

    private static boolean flag(String value) {
        return switch (value.toLowerCase(Locale.ROOT)) {
            case "true", "on", "yes" -> true;
            case "false", "off", "no" -> false;
            default -> throw new IllegalArgumentException(TextFile.quote(value) + " is neither true nor false.");
        };
    }
}
