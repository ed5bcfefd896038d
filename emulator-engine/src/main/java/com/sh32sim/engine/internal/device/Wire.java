package com.sh32sim.engine.internal.device;

import com.sh32sim.engine.Pin;
import com.sh32sim.engine.internal.peripheral.gpio.Switch;
import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.text.Keys;
import com.sh32sim.engine.internal.text.Values;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;

/** Joins pins and signals. It can be cut while the machine runs. */
final class Wire implements BoardDevice {
    static final DeviceType TYPE = new DeviceType("wire", List.of("pins", "connected"), Wire::read);

    private static final int MAX_PINS = 16;

    private final Socket socket;
    private final List<Switch> joints = new ArrayList<>();
    private boolean connected;

    private Wire(Socket socket, List<Pin> pins, boolean connected) {
        this.socket = socket;
        for (Pin pin : pins.subList(1, pins.size())) {
            joints.add(socket.pins().newSwitch(pins.get(0), pin));
        }
        connect(connected);
    }

    private static DeviceType.Plan read(Keys keys) {
        List<Pin> pins = keys.list("pins", 2, MAX_PINS, Pin::named);
        if (new HashSet<>(pins).size() < pins.size()) {
            throw keys.refusal("pins", "A pin is named twice.");
        }
        boolean connected = keys.get("connected", Values::flag, true);
        return socket -> new Wire(socket, pins, connected);
    }

    private void connect(boolean next) {
        connected = next;
        socket.pins().nets().hold();
        for (Switch joint : joints) {
            joint.setClosed(next);
        }
        socket.pins().nets().release();
    }

    @Override
    public void describe(Map<String, Object> state) {
        state.put("connected", connected);
    }

    @Override
    public List<String> controls() {
        return List.of("connected");
    }

    @Override
    public Runnable control(String name, String value) {
        boolean next = Values.flag(value);
        return () -> connect(next);
    }

    @Override
    public void exchange(StateExchange state) {
        connected = state.value("connected", connected);
    }
}
