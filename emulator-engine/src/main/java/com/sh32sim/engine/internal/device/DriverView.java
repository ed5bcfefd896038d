package com.sh32sim.engine.internal.device;

import com.sh32sim.engine.internal.peripheral.Display;
import com.sh32sim.engine.internal.state.StateExchange;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Shows what the LCD or LED driver displays, whether or not the board has anything on its lines. */
final class DriverView implements BoardDevice {
    private final Display display;

    private DriverView(Socket socket, Display display) {
        this.display = display;
        display.onChange(socket::changed);
    }

    static List<Fitting> ofBothDrivers() {
        return List.of(
                new Fitting(
                        Devices.LCD_DRIVER,
                        "display",
                        socket -> new DriverView(socket, socket.pins().lcd())),
                new Fitting(
                        Devices.LED_DRIVER,
                        "display",
                        socket -> new DriverView(socket, socket.pins().led())));
    }

    @Override
    public void describe(Map<String, Object> state) {
        List<List<Integer>> rows = new ArrayList<>();
        for (int com = 0; com < display.coms(); com++) {
            Integer[] row = new Integer[display.segs()];
            for (int seg = 0; seg < row.length; seg++) {
                row[seg] = display.brightness(com, seg);
            }
            rows.add(List.of(row));
        }
        state.put("matrix", List.copyOf(rows));
    }

    @Override
    public void exchange(StateExchange state) {
        // The picture is saved with the pins.
    }
}
