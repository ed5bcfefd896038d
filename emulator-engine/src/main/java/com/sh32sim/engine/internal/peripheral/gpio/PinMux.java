package com.sh32sim.engine.internal.peripheral.gpio;

import com.sh32sim.engine.MachineListener;
import com.sh32sim.engine.Pin;
import com.sh32sim.engine.PinLevel;
import com.sh32sim.engine.PinSnapshot;
import com.sh32sim.engine.internal.diagnostic.Diagnostics;
import com.sh32sim.engine.internal.net.Contact;
import com.sh32sim.engine.internal.net.Nets;
import com.sh32sim.engine.internal.peripheral.Display;
import com.sh32sim.engine.internal.peripheral.Environment;
import com.sh32sim.engine.internal.peripheral.Signal;
import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.state.Stateful;
import com.sh32sim.engine.internal.time.Timeline;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** All the pins, where the ports, the peripherals' signals, the board's devices and the user meet. */
public final class PinMux implements Stateful {
    private static final int DEBUG_PINS_OF_PORT_A = 0b11_0000;

    private final Timeline timeline;
    private final Diagnostics diagnostics;
    private final MachineListener listener;
    private final Nets nets;
    private final PinFunctions functions = new PinFunctions();
    private final Pads[] ports = new Pads[Pads.PORTS];
    private final RoutedSignal[] signals = new RoutedSignal[Pin.withSignals().size()];
    private final Map<Pin, Watcher> watchers = new HashMap<>();
    private final OutsideDrives outside = new OutsideDrives(this);
    private final Display lcd = new Display(Display.Driver.LCD);
    private final Display led = new Display(Display.Driver.LED);
    // What peripherals and devices asked for while they were being wired, in that order.
    private final List<Stateful> savedParts = new ArrayList<>();
    private final BitSet wiredToBoard = new BitSet();

    public PinMux(Timeline timeline, Diagnostics diagnostics, MachineListener listener, Environment environment) {
        this.timeline = timeline;
        this.diagnostics = diagnostics;
        this.listener = listener;
        nets = new Nets(timeline, diagnostics, environment);
        for (int port = 0; port < ports.length; port++) {
            ports[port] = new Pads(port, this);
        }
        environment.onChange(this::touchAll);
    }

    /** The wire for one of {@link SignalNames}, such as {@code UART0_TXD}. Ask while the chip is being wired. */
    public Signal signal(String name) {
        return saved(routedSignal(Pin.named(name)));
    }

    /** A tap that calls {@code changed} when its pin's input does. Ask while the chip is being wired. */
    public PinProbe newProbe(Runnable changed) {
        return saved(new PinProbe(this, changed));
    }

    public Display lcd() {
        return lcd;
    }

    public Display led() {
        return led;
    }

    /** Links a part of a device to a pin or a signal for good, and saves it from then on. */
    public <C extends Contact & Stateful> C attach(C contact, Pin place) {
        wiredToBoard.set(place.index());
        contact.link(contact(place));
        return saved(contact);
    }

    public Switch newSwitch(Pin one, Pin other) {
        wiredToBoard.set(one.index());
        wiredToBoard.set(other.index());
        return saved(new Switch(contact(one), contact(other)));
    }

    /** Declares, before power-on, that a signal's alternate function puts it on a pin. */
    public void map(Pin signal, Pin pin) {
        functions.map(signal, pin);
    }

    public Nets nets() {
        return nets;
    }

    /** While the debug port holds PA4 and PA5, their alternate functions do nothing. */
    public void setDebugPinsHeld(boolean held) {
        ports[0].holdForDebug(held ? DEBUG_PINS_OF_PORT_A : 0);
    }

    public PinSnapshot snapshot(Pin pin) {
        if (pin.isSignal()) {
            RoutedSignal signal = routedSignal(pin);
            return new PinSnapshot(
                    pin, signal.net().level(), pin.toString(), "none", signal.isOpenDrain(), drivenMillivolts(pin));
        }
        return padsOf(pin).snapshot(pin.index() % Pads.PER_PORT);
    }

    public void drive(Pin pin, PinLevel level) {
        switch (level) {
            case LOW -> outside.apply(pin, 0);
            case HIGH -> outside.apply(pin, OutsideDrives.SUPPLY);
            case FLOATING -> outside.apply(pin, null);
        }
    }

    public void driveMillivolts(Pin pin, int millivolts) {
        int supply = nets.supplyMillivolts();
        if (millivolts < 0 || millivolts > supply) {
            throw new IllegalArgumentException("The voltage on " + pin + " must lie between 0 V and the supply of "
                    + supply / 1e3 + " V, not " + millivolts / 1e3 + " V.");
        }
        outside.apply(pin, millivolts);
    }

    public void watch(Pin pin, boolean watched) {
        nets.hold();
        if (watched && !watchers.containsKey(pin)) {
            Watcher watcher = new Watcher(nets, pin, timeline, listener);
            watchers.put(pin, watcher);
            watcher.link(contact(pin));
            watcher.catchUp();
        } else if (!watched && watchers.containsKey(pin)) {
            watchers.remove(pin).unlink(contact(pin));
        }
        nets.release();
    }

    boolean isReachedByName(Pin signal) {
        return wiredToBoard.get(signal.index()) || drivenMillivolts(signal) != null;
    }

    /** Whether a signal that is on no known pin may yet lead somewhere: by its name, or by a pin not in the table. */
    boolean mayBeConnected(Pin signal) {
        int function = SignalNames.functionOf(signal);
        boolean connected = isReachedByName(signal) || !functions.hasPinFor(signal);
        for (int index = 0; index < Pin.all().size() && function != PinFunctions.UART && !connected; index++) {
            connected = ports[index / Pads.PER_PORT].hasUnknown(index % Pads.PER_PORT, function);
        }
        return connected;
    }

    Contact contact(Pin place) {
        return place.isSignal() ? routedSignal(place) : padsOf(place).contact(place);
    }

    RoutedSignal routedSignal(Pin name) {
        if (signals[name.index()] == null) {
            signals[name.index()] = new RoutedSignal(name, this);
        }
        return signals[name.index()];
    }

    @Nullable
    Integer drivenMillivolts(Pin pin) {
        return outside.millivolts(pin);
    }

    int drivenPins(int port) {
        return outside.drivenPins(port);
    }

    Diagnostics diagnostics() {
        return diagnostics;
    }

    PinFunctions functions() {
        return functions;
    }

    Pads port(int port) {
        return ports[port];
    }

    Pads padsOf(Pin pin) {
        return ports[pin.index() / Pads.PER_PORT];
    }

    private <F extends Stateful> F saved(F part) {
        savedParts.add(part);
        return part;
    }

    private void touchAll() {
        nets.hold();
        for (Pin place : Pin.withSignals()) {
            boolean exists = place.isSignal()
                    ? signals[place.index()] != null
                    : padsOf(place).hasContact(place);
            if (exists && contact(place).isLinked()) {
                contact(place).touch();
            }
        }
        nets.release();
    }

    /** Comes after the peripherals in a restore, since it asks for their waveforms. */
    @Override
    public void exchange(StateExchange state) {
        if (state.restoring()) {
            nets.hold();
        }
        for (int index = 0; index < savedParts.size(); index++) {
            state.part("fitting" + index, savedParts.get(index));
        }
        for (int port = 0; port < ports.length; port++) {
            state.part("port" + port, ports[port]);
        }
        state.part("outside", outside);
        state.part("nets", nets);
        state.part("lcd", lcd);
        state.part("led", led);
        if (state.restoring()) {
            for (Pads port : ports) {
                port.forgetLevels();
            }
            watchers.values().forEach(Watcher::catchUp);
            touchAll();
            nets.releaseAfterRestore();
        }
    }
}
