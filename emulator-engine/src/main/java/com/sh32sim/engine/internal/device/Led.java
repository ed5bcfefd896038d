package com.sh32sim.engine.internal.device;

import com.sh32sim.engine.Pin;
import com.sh32sim.engine.PinLevel;
import com.sh32sim.engine.internal.net.DutyMeter;
import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.text.Keys;
import com.sh32sim.engine.internal.text.Values;
import java.util.List;
import java.util.Map;

/** A light on a pin. */
final class Led implements BoardDevice {
    static final DeviceType TYPE = new DeviceType("led", List.of("pin", "active", "color"), Led::read);

    private final String color;
    private final Glow glow;
    private final DutyMeter meter;

    private Led(Socket socket, Pin pin, PinLevel active, String color) {
        this.color = color;
        glow = new Glow(socket.timeline(), socket::changed);
        meter = socket.meter(pin, active, this::follow);
    }

    private static DeviceType.Plan read(Keys keys) {
        Pin pin = keys.pin("pin");
        PinLevel active = keys.get("active", Values::level, PinLevel.HIGH);
        String color = keys.choice("color", "red", "green", "blue", "yellow", "orange", "white");
        return socket -> new Led(socket, pin, active, color);
    }

    private void follow() {
        glow.set(meter.share());
    }

    @Override
    public void describe(Map<String, Object> state) {
        state.put("on", glow.percent() > 0);
        state.put("brightness", glow.percent() / 100.0);
        state.put("color", color);
    }

    @Override
    public void exchange(StateExchange state) {
        state.part("glow", glow);
    }
}
