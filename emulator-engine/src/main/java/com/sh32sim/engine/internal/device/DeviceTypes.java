package com.sh32sim.engine.internal.device;

import com.sh32sim.engine.internal.device.serial.SerialDevices;
import com.sh32sim.engine.internal.text.Values;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Every kind of device. To add one, write its class, name it here and describe it in the board schema. */
public final class DeviceTypes {
    private static final Map<String, DeviceType> BY_NAME = new LinkedHashMap<>();

    static {
        add(Led.TYPE);
        add(Button.TYPE);
        add(Potentiometer.TYPE);
        add(VoltageSource.TYPE);
        add(Wire.TYPE);
        add(Resistor.TYPE);
        add(TouchKey.TYPE);
        add(SevenSegment.TYPE);
        add(Glass.TYPE);
        SerialDevices.types().forEach(DeviceTypes::add);
    }

    private DeviceTypes() {}

    private static void add(DeviceType type) {
        BY_NAME.put(type.name(), type);
    }

    public static List<String> names() {
        return List.copyOf(BY_NAME.keySet());
    }

    public static DeviceType named(String name) {
        return Objects.requireNonNull(BY_NAME.get(Values.choice(name, names())));
    }
}
