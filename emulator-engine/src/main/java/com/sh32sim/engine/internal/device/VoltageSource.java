package com.sh32sim.engine.internal.device;

import com.sh32sim.engine.Pin;
import com.sh32sim.engine.internal.net.Terminal;
import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.text.Keys;
import com.sh32sim.engine.internal.text.Values;
import java.util.List;
import java.util.Map;

/** A voltage on a pin, such as an analog sensor gives. The pin sees no more than the supply. */
final class VoltageSource implements BoardDevice {
    static final DeviceType TYPE = new DeviceType("voltage", List.of("pin", "volts"), VoltageSource::read);

    private final Terminal output;
    private int millivolts;

    private VoltageSource(Socket socket, Pin pin, int millivolts) {
        output = socket.terminal(pin);
        apply(millivolts);
    }

    private static DeviceType.Plan read(Keys keys) {
        Pin pin = keys.pin("pin");
        int millivolts = keys.get("volts", Values::pinMillivolts);
        return socket -> new VoltageSource(socket, pin, millivolts);
    }

    private void apply(int next) {
        millivolts = next;
        output.driveMillivolts(next);
    }

    @Override
    public void describe(Map<String, Object> state) {
        state.put("volts", millivolts / 1e3);
    }

    @Override
    public List<String> controls() {
        return List.of("volts");
    }

    @Override
    public Runnable control(String name, String value) {
        int next = Values.pinMillivolts(value);
        return () -> apply(next);
    }

    @Override
    public void exchange(StateExchange state) {
        millivolts = state.value("millivolts", millivolts);
    }
}
