package com.sh32sim.engine.internal.device;

import com.sh32sim.engine.Pin;
import com.sh32sim.engine.PinLevel;
import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.text.Keys;
import com.sh32sim.engine.internal.text.Values;
import java.util.List;
import java.util.Map;

/** Pulls each of some pins up or down. */
record Resistor(PinLevel rail) implements BoardDevice {
    static final DeviceType TYPE = new DeviceType("resistor", List.of("pins", "to"), Resistor::read);

    private static DeviceType.Plan read(Keys keys) {
        List<Pin> pins = keys.list("pins", 1, Pin.all().size(), Pin::named);
        PinLevel rail = keys.get("to", Values::rail, PinLevel.HIGH);
        return socket -> {
            for (Pin pin : pins) {
                socket.terminal(pin).pull(rail);
            }
            return new Resistor(rail);
        };
    }

    @Override
    public void describe(Map<String, Object> state) {
        state.put("to", rail == PinLevel.HIGH ? "supply" : "ground");
    }

    @Override
    public void exchange(StateExchange state) {
        // All that there is to save is in the terminals.
    }
}
