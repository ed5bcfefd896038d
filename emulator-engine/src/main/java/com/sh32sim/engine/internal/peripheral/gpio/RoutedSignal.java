package com.sh32sim.engine.internal.peripheral.gpio;

import com.sh32sim.engine.PinLevel;
import com.sh32sim.engine.internal.diagnostic.Diagnostics;
import com.sh32sim.engine.internal.diagnostic.Problem;
import com.sh32sim.engine.internal.peripheral.Signal;
import com.sh32sim.engine.internal.peripheral.Waveform;
import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.state.Stateful;
import com.sh32sim.engine.internal.time.Time;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A signal, and the pins that are switched to it. */
final class RoutedSignal implements Signal, Stateful {
    private static final Problem NO_PIN = new Problem(
            "signal-on-no-pin",
            "Select the function in the port's AFRL or AFRH, with RCC.AHBENR.IOCLKEN set. PA4 and PA5 also need SYSCFG.SAFR.SWJCFG.");
    private static final Problem SEVERAL_PINS =
            new Problem("signal-on-several-pins", "Switch all but one of the pins to another function.");

    private final String name;
    private final Pads[] ports;
    private final Diagnostics diagnostics;
    private final int[] pinsByPort = new int[Pads.PORTS];
    private @Nullable Waveform waveform;
    private @Nullable Runnable listener;
    private boolean high = true;

    RoutedSignal(String name, Pads[] ports, Diagnostics diagnostics) {
        this.name = name;
        this.ports = ports;
        this.diagnostics = diagnostics;
    }

    void setRouted(int port, int number, boolean routed) {
        pinsByPort[port] = routed ? pinsByPort[port] | (1 << number) : pinsByPort[port] & ~(1 << number);
    }

    PinLevel level() {
        return waveform == null ? PinLevel.FLOATING : waveform.level();
    }

    long nextEdge() {
        return waveform == null ? Time.NEVER : waveform.nextEdge();
    }

    void inputMayHaveChanged() {
        boolean before = high;
        high = true;
        for (int port = 0; port < Pads.PORTS; port++) {
            high &= (pinsByPort[port] & ports[port].restingLow()) == 0;
        }
        if (high != before && listener != null) {
            listener.run();
        }
    }

    @Override
    public void drive(Waveform source) {
        waveform = source;
    }

    @Override
    public void waveformChanged() {
        for (int port = 0; port < Pads.PORTS; port++) {
            ports[port].waveformChanged(pinsByPort[port]);
        }
    }

    @Override
    public void listen(Runnable next) {
        listener = next;
    }

    @Override
    public boolean isHigh() {
        return high;
    }

    @Override
    public void checkRouting() {
        int count = 0;
        for (int pins : pinsByPort) {
            count += Integer.bitCount(pins);
        }
        if (count == 0) {
            diagnostics.report(
                    NO_PIN,
                    name,
                    () -> name + " is in use but reaches no pin. It is " + PinFunctions.placesOf(name) + ".");
        } else if (count > 1) {
            diagnostics.report(SEVERAL_PINS, name, () -> name + " is on several pins at once: " + pins() + ".");
        }
    }

    @Override
    public String pins() {
        StringJoiner names = new StringJoiner(", ");
        for (int port = 0; port < Pads.PORTS; port++) {
            if (pinsByPort[port] != 0) {
                names.add(ports[port].names(pinsByPort[port]));
            }
        }
        return names.toString();
    }

    @Override
    public void exchange(StateExchange state) {
        high = state.value("high", high);
    }
}
