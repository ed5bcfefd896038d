package com.sh32sim.engine.internal.board;

import com.sh32sim.engine.internal.device.DeviceType;
import com.sh32sim.engine.internal.device.DeviceTypes;
import com.sh32sim.engine.internal.device.Devices;
import com.sh32sim.engine.internal.device.Fitting;
import com.sh32sim.engine.internal.text.Keys;
import com.sh32sim.engine.internal.text.Values;
import com.sh32sim.engine.internal.text.YamlDocument;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.yaml.snakeyaml.nodes.Node;

/** Reads a board's {@code devices}. */
final class DeviceList {
    private static final int MAX_DEVICES = 128;

    /** Two of the largest flash chips, and the rest. A checkpoint holds all of it. */
    private static final long MAX_MEMORY_BYTES = 40 << 20;

    private DeviceList() {}

    static List<Fitting> read(Keys board) {
        List<Fitting> fittings = new ArrayList<>();
        long memoryBytes = 0;
        Set<String> names = new HashSet<>(List.of(Devices.LCD_DRIVER, Devices.LED_DRIVER));
        for (Node item : board.has("devices") ? board.items("devices", 0, MAX_DEVICES) : List.<Node>of()) {
            DeviceType type = typeOf(item);
            List<String> valid = new ArrayList<>(List.of("type", "name"));
            valid.addAll(type.keys());
            Keys keys = new Keys(item, valid);
            String name = keys.get("name", Values::name, freeName(type, names));
            if (!names.add(name)) {
                throw keys.refusal("name", "Another device is called '" + name + "' already.");
            }
            DeviceType.Plan plan = type.reader().apply(keys);
            memoryBytes += plan.memoryBytes();
            if (memoryBytes > MAX_MEMORY_BYTES) {
                throw YamlDocument.refusal(
                        item, "The devices hold more than " + (MAX_MEMORY_BYTES >> 20) + " MiB together.");
            }
            fittings.add(new Fitting(name, type.name(), plan));
        }
        return List.copyOf(fittings);
    }

    private static DeviceType typeOf(Node item) {
        Node type = YamlDocument.lowerCaseEntries(item).get("type");
        if (type == null) {
            throw YamlDocument.refusal(
                    item, "A device needs the key 'type': " + String.join(", ", DeviceTypes.names()) + ".");
        }
        return Keys.read("type", type, DeviceTypes::named);
    }

    /** {@code led}, then {@code led-2} and so on. */
    private static String freeName(DeviceType type, Set<String> taken) {
        String name = type.name();
        for (int number = 2; taken.contains(name); number++) {
            name = type.name() + "-" + number;
        }
        return name;
    }
}
