package com.sh32sim.engine.internal.board;

import com.sh32sim.engine.Conditions;
import com.sh32sim.engine.Pin;
import com.sh32sim.engine.internal.peripheral.gpio.SignalNames;
import com.sh32sim.engine.internal.text.Keys;
import com.sh32sim.engine.internal.text.Quantity;
import com.sh32sim.engine.internal.text.Values;
import com.sh32sim.engine.internal.text.YamlReader;
import java.util.ArrayList;
import java.util.List;
import org.yaml.snakeyaml.nodes.Node;

/** A document in the format that {@code api-spec/board.schema.json} describes. */
public record BoardDocument(Conditions conditions, boolean watchdog, BoardParts parts) {
    public static final Conditions DEFAULT_CONDITIONS = new Conditions(5_000, 25_000, 8_000_000, 32_768);
    public static final List<String> CONDITIONS = List.of("hse", "lse", "supply", "temperature");

    private static final int LOWEST_SUPPLY_MILLIVOLTS = 2_000;
    private static final List<String> KEYS =
            List.of("hse", "lse", "supply", "temperature", "watchdog", "vref", "pins", "memory", "devices");

    public static BoardDocument read(String text) {
        if (text.isBlank()) {
            // More likely a failed export than a wish for the defaults.
            throw new IllegalArgumentException("The board is empty. For the default board, write {} or give none.");
        }
        Node root = YamlReader.read(text);
        return root == null ? new BoardDocument(DEFAULT_CONDITIONS, true, BoardParts.NONE) : read(root);
    }

    /** Checks a board inside another document, where its lines are known, and gives it as a document of its own. */
    public static String toJson(Node board) {
        read(board);
        StringBuilder json = new StringBuilder();
        JsonText.append(json, board);
        return json.toString();
    }

    private static BoardDocument read(Node root) {
        Keys keys = new Keys(root, KEYS);
        Conditions conditions = DEFAULT_CONDITIONS;
        for (String key : CONDITIONS) {
            Conditions before = conditions;
            conditions = keys.get(key, value -> change(before, key, value), before);
        }
        return new BoardDocument(conditions, keys.get("watchdog", Values::flag, true), parts(keys));
    }

    /** A board starts with enough supply to run. */
    public static void checkSupply(int millivolts) {
        Quantity.VOLTAGE.requireWithin("The supply", millivolts, LOWEST_SUPPLY_MILLIVOLTS, Values.MAX_MILLIVOLTS);
    }

    private static Conditions change(Conditions before, String key, String value) {
        if (key.equals("supply")) {
            checkSupply(Values.millivolts(value));
        }
        return before.with(key, value);
    }

    private static BoardParts parts(Keys keys) {
        // All of it first, since that bounds the work of reading it.
        StringBuilder json = new StringBuilder();
        for (String key : List.of("vref", "pins", "devices")) {
            appendJson(json, keys, key);
        }
        String withoutMemory = json.toString();
        appendJson(json, keys, "memory");
        return new BoardParts(
                keys.get("vref", BoardDocument::reference, 0),
                mappings(keys),
                DeviceList.read(keys),
                withoutMemory,
                MemoryList.read(keys));
    }

    private static void appendJson(StringBuilder json, Keys keys, String key) {
        if (keys.has(key)) {
            JsonText.append(json.append(", \"").append(key).append("\": "), keys.node(key));
        }
    }

    private static int reference(String value) {
        if (value.equalsIgnoreCase("supply")) {
            return 0;
        }
        int millivolts = Values.millivolts(value);
        Quantity.VOLTAGE.requireWithin("The reference", millivolts, 1, Values.MAX_MILLIVOLTS);
        return millivolts;
    }

    private static List<BoardParts.Mapping> mappings(Keys keys) {
        List<BoardParts.Mapping> mappings = new ArrayList<>();
        keys.entries("pins", (signal, pin) -> {
            BoardParts.Mapping mapping = new BoardParts.Mapping(Pin.named(signal), Pin.named(pin));
            if (!mapping.signal().isSignal() || mapping.pin().isSignal()) {
                throw new IllegalArgumentException("Name a signal and then its pin, like 'PWM1A: PB10'.");
            }
            for (BoardParts.Mapping other : mappings) {
                int function = SignalNames.functionOf(other.signal());
                if (other.pin().equals(mapping.pin()) && function == SignalNames.functionOf(mapping.signal())) {
                    throw new IllegalArgumentException(
                            "AF" + function + " on " + other.pin() + " is " + other.signal() + " already.");
                }
            }
            mappings.add(mapping);
        });
        return List.copyOf(mappings);
    }
}
