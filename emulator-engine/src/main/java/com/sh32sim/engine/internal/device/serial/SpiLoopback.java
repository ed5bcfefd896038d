package com.sh32sim.engine.internal.device.serial;

import com.sh32sim.engine.Pin;
import com.sh32sim.engine.PinLevel;
import com.sh32sim.engine.internal.device.BoardDevice;
import com.sh32sim.engine.internal.device.DeviceType;
import com.sh32sim.engine.internal.device.Socket;
import com.sh32sim.engine.internal.net.Terminal;
import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.text.Keys;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Repeats MOSI on MISO: always, or while a chip select is low. */
final class SpiLoopback implements BoardDevice {
    static final DeviceType TYPE =
            new DeviceType("spi-loopback", List.of("bus", "mosi", "miso", "cs"), SpiLoopback::plan);

    private final Terminal mosi;
    private final Terminal miso;
    private final @Nullable Terminal cs;

    private SpiLoopback(Socket socket, Pin from, Pin to, @Nullable Pin select) {
        mosi = socket.terminal(from);
        miso = socket.terminal(to);
        cs = select == null ? null : socket.terminal(select);
        mosi.listen(this::repeat);
        if (cs != null) {
            cs.listen(this::repeat);
        }
        repeat();
    }

    private static DeviceType.Plan plan(Keys keys) {
        Pin from = SpiPlaces.line(keys, "mosi");
        Pin to = SpiPlaces.line(keys, "miso");
        Pin select = keys.has("cs") ? keys.pin("cs") : null;
        BusKeys.requireDistinct(keys, "miso", from, to);
        return socket -> new SpiLoopback(socket, from, to, select);
    }

    private boolean isSelected() {
        return cs == null || !cs.isHigh();
    }

    private void repeat() {
        if (isSelected()) {
            miso.drive(mosi.isHigh());
        } else {
            miso.drive(PinLevel.FLOATING);
        }
    }

    @Override
    public void describe(Map<String, Object> state) {
        state.put("selected", isSelected());
    }

    @Override
    public void exchange(StateExchange state) {
        // All that there is to save is in the terminals.
    }
}
