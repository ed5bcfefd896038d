package com.sh32sim.engine.internal.device;

import com.sh32sim.engine.Pin;
import com.sh32sim.engine.internal.net.Terminal;
import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.text.Keys;
import com.sh32sim.engine.internal.text.Numbers;
import com.sh32sim.engine.internal.text.TextFile;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;

/** A divider between ground and the supply, with its wiper on a pin. */
final class Potentiometer implements BoardDevice {
    static final DeviceType TYPE = new DeviceType("potentiometer", List.of("pin", "position"), Potentiometer::read);

    private static final int DECIMALS = 6;
    private static final int FULL_TRAVEL = 1_000_000;

    private final Socket socket;
    private final Terminal wiper;
    private int position;

    private Potentiometer(Socket socket, Pin pin, int position) {
        this.socket = socket;
        wiper = socket.terminal(pin);
        turnTo(position);
        socket.chip().environment().onChange(() -> turnTo(this.position));
    }

    private static DeviceType.Plan read(Keys keys) {
        Pin pin = keys.pin("pin");
        int position = keys.get("position", Potentiometer::position, FULL_TRAVEL / 2);
        return socket -> new Potentiometer(socket, pin, position);
    }

    private static int position(String value) {
        boolean percent = value.endsWith("%");
        BigDecimal number =
                Numbers.decimal(percent ? value.substring(0, value.length() - 1).strip() : value);
        double position = number == null
                ? -1
                : number.movePointRight(percent ? DECIMALS - 2 : DECIMALS).doubleValue();
        if (position < 0 || position > FULL_TRAVEL) {
            throw new IllegalArgumentException(
                    TextFile.quote(value) + " is not a position. Write 0 to 1, or 0% to 100%.");
        }
        return (int) Math.round(position);
    }

    private void turnTo(int next) {
        position = next;
        wiper.driveMillivolts((int) (((long) socket.supplyMillivolts() * position + FULL_TRAVEL / 2) / FULL_TRAVEL));
    }

    @Override
    public void describe(Map<String, Object> state) {
        state.put("position", (double) position / FULL_TRAVEL);
    }

    @Override
    public List<String> controls() {
        return List.of("position");
    }

    @Override
    public Runnable control(String name, String value) {
        int next = position(value);
        return () -> turnTo(next);
    }

    @Override
    public void exchange(StateExchange state) {
        position = state.value("position", position);
    }
}
