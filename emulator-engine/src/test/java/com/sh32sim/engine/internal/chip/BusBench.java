package com.sh32sim.engine.internal.chip;

import static org.assertj.core.api.Assertions.assertThat;

import com.sh32sim.engine.PinLevel;
import com.sh32sim.engine.internal.board.BoardDocument;
import com.sh32sim.engine.internal.device.Devices;
import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.state.Stateful;
import com.sh32sim.engine.internal.time.Time;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A {@link Bench} on its 24 MHz clock, with devices on the serial buses. */
final class BusBench implements Stateful {
    final Bench bench = Bench.clocked();
    final Devices devices;

    /** Takes each device as the inside of a YAML flow mapping. */
    BusBench(String... fitted) {
        String list = Stream.of(fitted).map(device -> "{" + device + "}").collect(Collectors.joining(", "));
        devices = BoardDocument.read("devices: [" + list + "]")
                .parts()
                .fit(bench.chip, bench.timeline, bench.diagnostics, bench);
    }

    static String wire(String one, String other) {
        return "name: " + one.toLowerCase(Locale.ROOT).replace('_', '-') + ", type: wire, pins: [" + one + ", " + other
                + "]";
    }

    Map<String, Object> state(String device) {
        return devices.snapshot(device).orElseThrow().state();
    }

    void control(String device, String name, String value) {
        devices.control(device, Map.of(name, value));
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
    public void exchange(StateExchange state) {
        bench.exchange(state);
        state.part("devices", devices);
    }
}
