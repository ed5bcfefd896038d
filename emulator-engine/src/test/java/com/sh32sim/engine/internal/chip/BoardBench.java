package com.sh32sim.engine.internal.chip;

import static org.assertj.core.api.Assertions.assertThat;

import com.sh32sim.engine.DeviceSnapshot;
import com.sh32sim.engine.MachineListener;
import com.sh32sim.engine.PinLevel;
import com.sh32sim.engine.internal.board.BoardDocument;
import com.sh32sim.engine.internal.device.Devices;
import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.state.Stateful;
import com.sh32sim.engine.internal.time.Time;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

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

    /** Takes each device as the inside of a YAML flow mapping. */
    static BoardBench withDevices(String... devices) {
        return new BoardBench("devices: "
                + Stream.of(devices).map(device -> "{" + device + "}").toList());
    }

    static String wire(String one, String other) {
        return "name: " + one.toLowerCase(Locale.ROOT).replace('_', '-') + ", type: wire, pins: [" + one + ", " + other
                + "]";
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

    Map<String, Object> state(String device) {
        return devices.snapshot(device).orElseThrow().state();
    }

    Object state(String device, String key) {
        return state(device).get(key);
    }

    List<Object> history(String key) {
        return changes.stream().map(change -> change.state().get(key)).toList();
    }

    /** Lets time pass, alarm by alarm, until a bit is set. */
    void await(int address, int mask) {
        while ((bench.peek(address) & mask) == 0) {
            assertThat(bench.timeline.nextAlarmTime()).as("the next alarm").isLessThan(10 * Time.SECOND);
            bench.timeline.advanceTo(bench.timeline.nextAlarmTime());
        }
    }

    /** When a watched wire went to a level, in ticks of the 24 MHz clock. */
    List<Long> ticksOf(String wire, PinLevel level) {
        return bench.edges.stream()
                .filter(edge -> edge.pin().equals(wire) && edge.level() == level)
                .map(edge -> Math.round(edge.timeNs() * 0.024))
                .toList();
    }

    /** The level of a watched wire just before each time that another went to a level, as 0s and 1s. */
    String sample(String data, String clock, PinLevel clockLevel) {
        StringBuilder bits = new StringBuilder();
        for (Bench.Edge tick : bench.edges) {
            if (tick.pin().equals(clock) && tick.level() == clockLevel) {
                boolean low = bench.edges.stream()
                        .filter(edge -> edge.pin().equals(data) && edge.timeNs() < tick.timeNs())
                        .reduce((earlier, later) -> later)
                        .filter(edge -> edge.level() == PinLevel.LOW)
                        .isPresent();
                bits.append(low ? '0' : '1');
            }
        }
        return bits.toString();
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
