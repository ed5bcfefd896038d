package com.sh32sim.engine.internal.board;

import com.sh32sim.engine.internal.device.DeviceType;
import com.sh32sim.engine.internal.device.DeviceTypes;
import com.sh32sim.engine.internal.device.Devices;
import com.sh32sim.engine.internal.device.Fitting;
import com.sh32sim.engine.internal.device.Keys;
import com.sh32sim.engine.internal.device.Values;
import com.sh32sim.engine.internal.text.YamlDocument;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.yaml.snakeyaml.nodes.Node;

/** Reads a board's {@code devices}. */
final class DeviceList {
    private static final int MAX_DEVICES = 128;

    private DeviceList() {}

    static List<Fitting> read(Keys board) {
        List<Fitting> fittings = new ArrayList<>();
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
            fittings.add(new Fitting(name, type.name(), type.reader().apply(keys)));
        }
        return List.copyOf(fittings);
    }

    private static DeviceType typeOf(Node item) {
        Node type = YamlDocument.entries(item).get("type");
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
