package com.sh32sim.engine.internal.device;

import com.sh32sim.engine.DeviceSnapshot;
import com.sh32sim.engine.MachineListener;
import com.sh32sim.engine.internal.chip.Chip;
import com.sh32sim.engine.internal.diagnostic.Diagnostics;
import com.sh32sim.engine.internal.peripheral.gpio.PinMux;
import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.state.Stateful;
import com.sh32sim.engine.internal.text.TextFile;
import com.sh32sim.engine.internal.time.Time;
import com.sh32sim.engine.internal.time.Timeline;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The devices of one machine, by name. */
public final class Devices implements Stateful {
    public static final String LCD_DRIVER = "lcd-driver";
    public static final String LED_DRIVER = "led-driver";

    private record Fitted(Fitting fitting, BoardDevice device) {}

    private final Timeline timeline;
    private final PinMux pins;
    private final MachineListener listener;
    private final Map<String, Fitted> byName = new LinkedHashMap<>();

    /** Builds the devices. No edge is heard until all of them are there. */
    public Devices(
            List<Fitting> fittings, Timeline timeline, Diagnostics diagnostics, Chip chip, MachineListener listener) {
        this.timeline = timeline;
        this.pins = chip.pins();
        this.listener = listener;
        List<Fitting> all = new ArrayList<>(fittings);
        all.addAll(DriverView.ofBothDrivers());
        pins.nets().hold();
        for (Fitting fitting : all) {
            String name = fitting.name();
            Socket socket = new Socket(name, timeline, diagnostics, chip, () -> announce(name));
            byName.put(name, new Fitted(fitting, fitting.plan().build(socket)));
        }
        pins.nets().release();
    }

    public List<DeviceSnapshot> snapshots() {
        return byName.values().stream().map(Devices::snapshot).toList();
    }

    public Optional<DeviceSnapshot> snapshot(String name) {
        return Optional.ofNullable(byName.get(name)).map(Devices::snapshot);
    }

    /** Sets controls of one device: all of them, or none if one is refused. */
    public void control(String name, Map<String, String> values) {
        Fitted fitted = byName.get(name);
        if (fitted == null) {
            throw new IllegalArgumentException("There is no device " + TextFile.quote(name) + ". The devices are "
                    + String.join(", ", byName.keySet()) + ".");
        }
        List<String> controls = fitted.device().controls();
        for (String control : values.keySet()) {
            if (!controls.contains(control)) {
                throw new IllegalArgumentException("The device '" + name + "' has no control " + TextFile.quote(control)
                        + (controls.isEmpty() ? ", nor any other." : ". It has " + String.join(", ", controls) + "."));
            }
        }
        // In the device's order, so that the kind of map makes no difference.
        List<Runnable> actions = new ArrayList<>();
        for (String control : controls) {
            String value = values.get(control);
            if (value != null) {
                actions.add(prepare(fitted.device(), control, value));
            }
        }
        timeline.disturb();
        pins.nets().hold();
        actions.forEach(Runnable::run);
        pins.nets().release();
        announce(name);
    }

    private static Runnable prepare(BoardDevice device, String control, String value) {
        try {
            return device.control(control, TextFile.trim(value));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(control + ": " + e.getMessage(), e);
        }
    }

    public void powerCycled() {
        for (Fitted fitted : byName.values()) {
            fitted.device().powerCycled();
        }
    }

    private void announce(String name) {
        Fitted fitted = byName.get(name);
        if (fitted != null) {
            listener.deviceChanged(snapshot(fitted), Time.toNanos(timeline.now()));
        }
    }

    private static DeviceSnapshot snapshot(Fitted fitted) {
        Map<String, Object> state = new LinkedHashMap<>();
        fitted.device().describe(state);
        return new DeviceSnapshot(
                fitted.fitting().name(),
                fitted.fitting().type(),
                Collections.unmodifiableMap(state),
                fitted.device().controls());
    }

    @Override
    public void exchange(StateExchange state) {
        byName.forEach((name, fitted) -> state.part(name, fitted.device()));
    }
}
