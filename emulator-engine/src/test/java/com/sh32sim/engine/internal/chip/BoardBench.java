package com.sh32sim.engine.internal.chip;

import com.sh32sim.engine.DeviceSnapshot;
import com.sh32sim.engine.MachineListener;
import com.sh32sim.engine.internal.board.BoardDocument;
import com.sh32sim.engine.internal.device.Devices;
import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.state.Stateful;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A {@link Bench} with the pins and devices of a board file around it. */
final class BoardBench implements MachineListener, Stateful {
    static final int TIM5 = 0x4000_0400;

    record Change(String device, Map<String, Object> state, long timeNs) {}

    final Bench bench = Bench.clocked();
    final List<Change> changes = new ArrayList<>();
    final Devices devices;

    BoardBench(String board) {
        devices = BoardDocument.read(board).parts().fit(bench.chip, bench.timeline, bench.diagnostics, this);
    }

    static BoardBench withDevices(String... devices) {
        return new BoardBench("devices: [{" + String.join("}, {", devices) + "}]");
    }

    private static int number(String pin) {
        return Integer.parseInt(pin.substring(2));
    }

    void output(String pin, int level) {
        bench.modify(Bench.gpio(pin.charAt(1)) + 0x08, number(pin), 1, level);
        bench.setBit(Bench.gpio(pin.charAt(1)), number(pin));
        bench.selectFunction(pin, 1);
    }

    void openDrain(String pin, int level) {
        bench.setBit(Bench.gpioConfig(pin.charAt(1)) + 0x08, number(pin));
        output(pin, level);
    }

    /** Opens an input whose PUPDR bits are {@code pull}: 1 for up and 2 for down. */
    void input(String pin, int pull) {
        bench.modify(Bench.gpioConfig(pin.charAt(1)) + 0x10, 2 * number(pin), 2, pull);
        bench.selectFunction(pin, 1);
    }

    boolean reads(String pin) {
        return bench.bit(Bench.gpio(pin.charAt(1)) + 0x04, number(pin));
    }

    /** Makes TIM5 toggle its signal at every so many cycles of 24 MHz. */
    void startTimer(int halfPeriod) {
        bench.write(TIM5 + 0x08, halfPeriod - 1);
        bench.write(TIM5, 0x401);
    }

    void control(String device, String control, String value) {
        devices.control(device, Map.of(control, value));
    }

    Object state(String device, String key) {
        return devices.snapshot(device).orElseThrow().state().get(key);
    }

    List<Object> history(String key) {
        return changes.stream().map(change -> change.state().get(key)).toList();
    }

    @Override
    public void deviceChanged(DeviceSnapshot device, long timeNs) {
        changes.add(new Change(device.name(), device.state(), timeNs));
    }

    @Override
    public void exchange(StateExchange state) {
        state.part("bench", bench);
        state.part("devices", devices);
    }
}
