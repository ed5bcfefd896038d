package com.sh32sim.engine.internal.peripheral.gpio;

import com.sh32sim.engine.MachineListener;
import com.sh32sim.engine.Pin;
import com.sh32sim.engine.PinLevel;
import com.sh32sim.engine.PinSnapshot;
import com.sh32sim.engine.internal.diagnostic.Diagnostics;
import com.sh32sim.engine.internal.peripheral.Signal;
import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.state.Stateful;
import com.sh32sim.engine.internal.time.Timeline;
import java.util.LinkedHashMap;
import java.util.Map;

/** All the pins, where the ports, the peripherals' signals and the outside meet. */
public final class PinMux implements Stateful {
    private static final int DEBUG_PINS_OF_PORT_A = 0b11_0000;

    record Surroundings(Timeline timeline, Diagnostics diagnostics, MachineListener listener, int supplyMillivolts) {}

    private final Surroundings surroundings;
    private final Pads[] ports = new Pads[Pads.PORTS];
    private final Map<String, RoutedSignal> signals = new LinkedHashMap<>();

    public PinMux(Timeline timeline, Diagnostics diagnostics, MachineListener listener, int supplyMillivolts) {
        surroundings = new Surroundings(timeline, diagnostics, listener, supplyMillivolts);
        for (int port = 0; port < ports.length; port++) {
            ports[port] = new Pads(port, surroundings, signals);
        }
    }

    /** Creates the wire for a signal of {@link PinFunctions}, such as {@code UART0_TXD}. */
    public Signal signal(String name) {
        RoutedSignal signal = new RoutedSignal(name, ports, surroundings.diagnostics());
        signals.put(name, signal);
        return signal;
    }

    /** While the debug port holds PA4 and PA5, their alternate functions do nothing. */
    public void setDebugPinsHeld(boolean held) {
        ports[0].holdForDebug(held ? DEBUG_PINS_OF_PORT_A : 0);
    }

    public PinSnapshot snapshot(Pin pin) {
        return padsOf(pin).snapshot(numberOf(pin));
    }

    public void drive(Pin pin, PinLevel level) {
        switch (level) {
            case LOW -> driveMillivolts(pin, 0);
            case HIGH -> driveMillivolts(pin, surroundings.supplyMillivolts());
            case FLOATING -> padsOf(pin).apply(numberOf(pin), null);
        }
    }

    public void driveMillivolts(Pin pin, int millivolts) {
        int supply = surroundings.supplyMillivolts();
        if (millivolts < 0 || millivolts > supply) {
            throw new IllegalArgumentException("The voltage on " + pin + " must lie between 0 V and the supply of "
                    + supply / 1e3 + " V, not " + millivolts / 1e3 + " V.");
        }
        padsOf(pin).apply(numberOf(pin), millivolts);
    }

    public void watch(Pin pin, boolean watched) {
        padsOf(pin).watch(numberOf(pin), watched);
    }

    Pads port(int port) {
        return ports[port];
    }

    private Pads padsOf(Pin pin) {
        return ports[pin.index() / Pads.PER_PORT];
    }

    private static int numberOf(Pin pin) {
        return pin.index() % Pads.PER_PORT;
    }

    /** Comes after the peripherals in a restore, since it asks for their waveforms. */
    @Override
    public void exchange(StateExchange state) {
        for (int port = 0; port < ports.length; port++) {
            state.part(Integer.toString(port), ports[port]);
        }
        signals.forEach(state::part);
    }
}
