package com.sh32sim.engine.internal.device;

import com.sh32sim.engine.Pin;
import com.sh32sim.engine.PinLevel;
import com.sh32sim.engine.internal.state.StateExchange;
import java.util.List;
import java.util.Map;

/** Pulls each of some pins up or down. */
record Resistor(String to) implements BoardDevice {
    static final DeviceType TYPE = new DeviceType("resistor", List.of("pins", "to"), Resistor::read);

    private static DeviceType.Plan read(Keys keys) {
        List<Pin> pins = keys.list("pins", 1, Pin.all().size(), Pin::named);
        String to = keys.choice("to", "supply", "ground");
        return socket -> {
            for (Pin pin : pins) {
                socket.terminal(pin).pull(to.equals("supply") ? PinLevel.HIGH : PinLevel.LOW);
            }
            return new Resistor(to);
        };
    }

    @Override
    public void describe(Map<String, Object> state) {
        state.put("to", to);
    }

    @Override
    public void exchange(StateExchange state) {
        // All that there is to save is in the terminals.
    }
}
