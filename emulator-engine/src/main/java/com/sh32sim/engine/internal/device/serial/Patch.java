package com.sh32sim.engine.internal.device.serial;

import com.sh32sim.engine.internal.text.HexBytes;
import com.sh32sim.engine.internal.text.Keys;
import com.sh32sim.engine.internal.text.Numbers;
import com.sh32sim.engine.internal.text.YamlDocument;
import java.util.ArrayList;
import java.util.List;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.NodeTuple;

/** Bytes that a board file or a control puts into a device's memory. */
final class Patch {
    final int offset;
    final byte[] bytes;

    private Patch(int offset, byte[] bytes) {
        this.offset = offset;
        this.bytes = bytes;
    }

    /**
     * Reads a key that holds bytes from address 0 on, or a mapping from addresses to bytes.
     *
     * @param unit how many bytes an address stands for
     */
    static List<Patch> read(Keys keys, String key, int size, int unit) {
        if (!keys.has(key)) {
            return List.of();
        }
        if (!(keys.node(key) instanceof MappingNode mapping)) {
            return List.of(new Patch(0, Keys.bytes(key, keys.node(key), size)));
        }
        List<Patch> patches = new ArrayList<>();
        for (NodeTuple entry : mapping.getValue()) {
            YamlDocument.requireValue(YamlDocument.scalar(entry.getKeyNode()), entry.getValueNode());
            int offset = Keys.read(key, entry.getKeyNode(), address -> offsetOf(address, size, unit));
            patches.add(new Patch(offset, Keys.bytes(key, entry.getValueNode(), size - offset)));
        }
        return patches;
    }

    /** Reads a control: {@code 0x10: 01 02}, or the bytes alone for address 0. */
    static Patch parse(String text, int size, int unit) {
        int colon = text.indexOf(':');
        int offset = colon < 0 ? 0 : offsetOf(text.substring(0, colon).strip(), size, unit);
        return new Patch(offset, HexBytes.parse(text.substring(colon + 1), size - offset));
    }

    private static int offsetOf(String address, int size, int unit) {
        return unit * Numbers.integer(address, 0, size / unit - 1);
    }

    void applyTo(byte[] memory) {
        System.arraycopy(bytes, 0, memory, offset, bytes.length);
    }
}
