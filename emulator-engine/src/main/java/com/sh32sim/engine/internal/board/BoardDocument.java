package com.sh32sim.engine.internal.board;

import com.sh32sim.engine.Board;
import com.sh32sim.engine.Pin;
import com.sh32sim.engine.internal.device.Keys;
import com.sh32sim.engine.internal.device.Values;
import com.sh32sim.engine.internal.peripheral.gpio.SignalNames;
import com.sh32sim.engine.internal.text.YamlDocument;
import java.util.ArrayList;
import java.util.List;
import org.yaml.snakeyaml.nodes.Node;

/** A document in the format that {@code api-spec/board.schema.json} describes. */
public record BoardDocument(Board basics, BoardParts parts) {
    private static final List<String> PARTS = List.of("pins", "devices");
    private static final List<String> KEYS =
            List.of("hse", "lse", "supply", "temperature", "watchdog", "pins", "devices");

    public static BoardDocument read(String text) {
        if (text.isBlank()) {
            // More likely a failed export than a wish for the defaults.
            throw new IllegalArgumentException("The board is empty. For the default board, write {} or give none.");
        }
        Node root = YamlDocument.parse(text);
        if (root == null) {
            return new BoardDocument(Board.DEFAULT, BoardParts.NONE);
        }
        Keys keys = new Keys(root, KEYS);
        return new BoardDocument(basics(keys), parts(keys));
    }

    private static Board basics(Keys keys) {
        Board fast = keys.get("hse", value -> Board.DEFAULT.withHseHertz(crystal(value)), Board.DEFAULT);
        Board slow = keys.get("lse", value -> fast.withLseHertz(crystal(value)), fast);
        return keys.get("supply", value -> slow.withSupplyMillivolts(Values.millivolts(value)), slow)
                .withTemperatureMillidegrees(
                        keys.get("temperature", Temperatures::parse, Board.DEFAULT.temperatureMillidegrees()))
                .withWatchdog(keys.get("watchdog", Values::flag, Board.DEFAULT.watchdog()));
    }

    private static long crystal(String value) {
        return value.equalsIgnoreCase("none") ? 0 : Values.hertz(value);
    }

    private static BoardParts parts(Keys keys) {
        // First, since it bounds what aliases can make of a small file.
        StringBuilder json = new StringBuilder();
        for (String key : PARTS) {
            if (keys.has(key)) {
                JsonText.append(json.append(", \"").append(key).append("\": "), keys.node(key));
            }
        }
        return new BoardParts(mappings(keys), DeviceList.read(keys), json.toString());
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
