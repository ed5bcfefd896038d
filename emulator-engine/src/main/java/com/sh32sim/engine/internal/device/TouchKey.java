package com.sh32sim.engine.internal.device;

import com.sh32sim.engine.internal.chip.AnalogBlocks;
import com.sh32sim.engine.internal.peripheral.touch.TouchKeys;
import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.text.Keys;
import com.sh32sim.engine.internal.text.Numbers;
import java.util.List;
import java.util.Map;

/** An electrode on a channel of the touch block, given by what a scan of it counts. */
record TouchKey(AnalogBlocks analog, int channel) implements BoardDevice {
    static final DeviceType TYPE = new DeviceType("touch-key", List.of("channel", "count"), TouchKey::read);

    private static DeviceType.Plan read(Keys keys) {
        int channel = keys.get("channel", value -> Numbers.integer(value, 0, TouchKeys.CHANNELS - 1));
        int count = keys.get("count", TouchKey::count, TouchKeys.RESTING_COUNT);
        return socket -> {
            socket.chip().analog().setTouchCount(channel, count);
            return new TouchKey(socket.chip().analog(), channel);
        };
    }

    private static int count(String value) {
        return Numbers.integer(value, 0, TouchKeys.MAX_COUNT);
    }

    @Override
    public void describe(Map<String, Object> state) {
        state.put("channel", channel);
        state.put("count", analog.touchCount(channel));
    }

    @Override
    public List<String> controls() {
        return List.of("count");
    }

    @Override
    public Runnable control(String name, String value) {
        int count = count(value);
        return () -> analog.setTouchCount(channel, count);
    }

    @Override
    public void exchange(StateExchange state) {
        // The count is saved with the touch block.
    }
}
