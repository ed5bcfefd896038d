package com.sh32sim.engine.internal.board;

import com.sh32sim.engine.internal.chip.MemoryMap;
import com.sh32sim.engine.internal.image.Preload;
import com.sh32sim.engine.internal.text.Keys;
import com.sh32sim.engine.internal.text.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.yaml.snakeyaml.nodes.Node;

/** Reads a board's {@code memory}. Contents are always inline: a board cannot name a file. */
final class MemoryList {
    private static final int MAX_ENTRIES = 256;
    private static final List<String> KEYS = List.of("area", "offset", "bytes", "hex");
    private static final List<String> AREAS = List.of("eeprom", "flash", "otp", "protect", "customer", "product");

    private MemoryList() {}

    static Preload read(Keys board) {
        if (!board.has("memory")) {
            return Preload.NONE;
        }
        List<Preload> layers = new ArrayList<>();
        for (Node item : board.items("memory", 0, MAX_ENTRIES)) {
            layers.add(entry(new Keys(item, KEYS)));
        }
        return Preload.merge(layers);
    }

    private static Preload entry(Keys keys) {
        if (keys.has("hex")) {
            keys.forbid(
                    "It does not go with 'hex', whose records have their own addresses.", "area", "offset", "bytes");
            // YAML folds the lines of a text into one unless it is written after a '|'.
            return keys.get("hex", text -> Preload.ofHex(text.replace(" :", "\n:")));
        }
        MemoryMap memory = keys.get(
                "area", name -> MemoryMap.valueOf(Values.choice(name, AREAS).toUpperCase(Locale.ROOT)));
        int offset = keys.integer("offset", 0, memory.size() - 1, 0);
        return Preload.of(memory, offset, Keys.bytes("bytes", keys.node("bytes"), memory.size() - offset));
    }
}
