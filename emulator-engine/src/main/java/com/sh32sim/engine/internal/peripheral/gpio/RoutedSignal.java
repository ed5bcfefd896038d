package com.sh32sim.engine.internal.peripheral.gpio;

import com.sh32sim.engine.Pin;
import com.sh32sim.engine.PinLevel;
import com.sh32sim.engine.internal.diagnostic.Problem;
import com.sh32sim.engine.internal.net.Contact;
import com.sh32sim.engine.internal.net.Net;
import com.sh32sim.engine.internal.peripheral.Signal;
import com.sh32sim.engine.internal.peripheral.Waveform;
import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.state.Stateful;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A signal, and the pins that are switched to it. */
final class RoutedSignal extends Contact implements Signal, Stateful {
    private static final Problem NO_PIN = new Problem(
            "signal-on-no-pin",
            "Select the function in the port's AFRL or AFRH, with RCC.AHBENR.IOCLKEN set. PA4 and PA5 also need SYSCFG.SAFR.SWJCFG.");
    private static final Problem SEVERAL_PINS =
            new Problem("signal-on-several-pins", "Switch all but one of the pins to another function.");

    private enum Sense {
        EDGE,
        INPUT,
        VOLTAGE
    }

    private final Pin name;
    private final PinMux mux;
    // In the order of their index.
    private List<Pin> pins = List.of();
    private @Nullable Waveform waveform;
    private @Nullable Runnable listener;
    private @Nullable Runnable routingListener;
    private boolean alwaysOpenDrain;
    private boolean listening;
    private Sense sense = Sense.EDGE;
    private PinLevel heard = PinLevel.FLOATING;
    private int heardMillivolts = FLOATING;
    private boolean lent;

    RoutedSignal(Pin name, PinMux mux) {
        super(mux.nets(), name);
        this.name = name;
        this.mux = mux;
    }

    void setRouted(Pin pin, boolean routed) {
        pins = new ArrayList<>(pins);
        if (routed) {
            pins.add(pin);
            pins.sort((one, other) -> one.index() - other.index());
        } else {
            pins.remove(pin);
        }
    }

    void announceRouting() {
        if (routingListener != null) {
            routingListener.run();
        }
    }

    boolean isLent() {
        return lent;
    }

    @Override
    public void drive(Waveform source) {
        waveform = source;
    }

    @Override
    public void driveOpenDrain(Waveform source) {
        waveform = source;
        alwaysOpenDrain = true;
    }

    @Override
    public void waveformChanged() {
        touchIfFollowed();
    }

    @Override
    public void listen(Runnable next) {
        listener = next;
        listening = true;
    }

    @Override
    public void listenToInput(Runnable next) {
        listen(next);
        sense = Sense.INPUT;
    }

    @Override
    public void listenToVoltage(Runnable next) {
        listen(next);
        sense = Sense.VOLTAGE;
    }

    @Override
    public void setListening(boolean on) {
        if (on != listening) {
            heard = input();
            heardMillivolts = sense == Sense.VOLTAGE ? millivolts() : FLOATING;
            listening = on;
            if (isLinked()) {
                touch();
            }
        }
    }

    @Override
    public boolean isHigh() {
        return input() != PinLevel.LOW;
    }

    @Override
    public PinLevel input() {
        if (listening) {
            return heard;
        }
        return isLinked() ? net().levelWithout(this) : PinLevel.FLOATING;
    }

    @Override
    public boolean isDrivenByOthers() {
        return isLinked() && net().isDrivenWithout(this);
    }

    @Override
    public int millivolts() {
        if (listening && sense == Sense.VOLTAGE) {
            return heardMillivolts;
        }
        return isLinked() ? net().millivolts() : FLOATING;
    }

    @Override
    public boolean isRouted() {
        return !pins.isEmpty();
    }

    @Override
    public boolean isConnected() {
        return isRouted() || mux.isReachedByName(name) || !mux.functions().hasPinFor(name);
    }

    @Override
    public void onRoutingChange(Runnable next) {
        routingListener = next;
    }

    @Override
    public void lendPinsToGpio(boolean next) {
        if (next != lent) {
            lent = next;
            for (Pin pin : pins) {
                mux.padsOf(pin).update();
            }
        }
    }

    @Override
    public void checkRouting() {
        if (pins.isEmpty() && !mux.mayBeConnected(name)) {
            mux.diagnostics()
                    .report(
                            NO_PIN,
                            name.toString(),
                            () -> name + " is in use but reaches no pin. It is "
                                    + mux.functions().placesOf(name) + ".");
        } else if (pins.size() > 1) {
            mux.diagnostics()
                    .report(SEVERAL_PINS, name.toString(), () -> name + " is on several pins at once: " + pins() + ".");
        }
    }

    @Override
    public String pins() {
        StringJoiner names = new StringJoiner(", ");
        for (Pin pin : pins) {
            names.add(pin.toString());
        }
        return names.toString();
    }

    @Override
    protected @Nullable Waveform waveform() {
        return waveform;
    }

    @Override
    protected boolean isOpenDrain() {
        return alwaysOpenDrain || (isRouted() && mux.padsOf(pins.get(0)).isOpenDrain(pins.get(0)));
    }

    @Override
    protected Hearing hearing() {
        return listening ? Hearing.EDGES : Hearing.NOTHING;
    }

    @Override
    protected void hear(Net settled) {
        if (!listening || listener == null) {
            return;
        }
        PinLevel before = heard;
        int millivoltsBefore = heardMillivolts;
        heard = waveform == null ? settled.settledLevel() : settled.levelWithout(this);
        heardMillivolts = sense == Sense.VOLTAGE ? settled.millivolts() : FLOATING;
        boolean edge = (before == PinLevel.LOW) != (heard == PinLevel.LOW);
        if (edge || (sense == Sense.INPUT && heard != before) || heardMillivolts != millivoltsBefore) {
            listener.run();
        }
    }

    @Override
    public void exchange(StateExchange state) {
        listening = state.value("listening", listening);
        heard = state.value("heard", heard);
        heardMillivolts = state.value("heardMillivolts", heardMillivolts);
        lent = state.value("lent", lent);
    }
}
