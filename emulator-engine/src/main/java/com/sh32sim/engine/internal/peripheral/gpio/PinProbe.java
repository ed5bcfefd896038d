package com.sh32sim.engine.internal.peripheral.gpio;

import com.sh32sim.engine.Pin;
import com.sh32sim.engine.PinLevel;
import com.sh32sim.engine.internal.net.Contact;
import com.sh32sim.engine.internal.net.Net;
import com.sh32sim.engine.internal.peripheral.PinInput;
import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.state.Stateful;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A peripheral's tap on the input of any one pin, whatever drives it. The pins save it. */
public final class PinProbe extends Contact implements PinInput, Stateful {
    private final PinMux mux;
    private final Runnable listener;
    private @Nullable Pin pin;
    private boolean high;

    PinProbe(PinMux mux, Runnable listener) {
        super(mux.nets());
        this.mux = mux;
        this.listener = listener;
    }

    /** Moves to a pin, or with null to none, which costs nothing. The move itself is not reported as a change. */
    @Override
    public void select(@Nullable Pin next) {
        if (!Objects.equals(next, pin)) {
            nets.hold();
            move(next);
            high = next != null && reads(next, mux.contact(next).net().level());
            nets.release();
        }
    }

    /** What IDR would show, except that a closed pin passes its level too. */
    @Override
    public boolean isHigh() {
        return high;
    }

    private void move(@Nullable Pin next) {
        if (pin != null) {
            unlink(mux.contact(pin));
        }
        pin = next;
        if (next != null) {
            link(mux.contact(next));
        }
    }

    private boolean reads(Pin source, PinLevel level) {
        Pads pads = mux.padsOf(source);
        return level == PinLevel.HIGH && ((pads.digital() | pads.closed()) & Pads.bitOf(source)) != 0;
    }

    @Override
    protected Hearing hearing() {
        return Hearing.EDGES;
    }

    @Override
    protected void hear(Net settled) {
        if (pin != null && high != reads(pin, settled.settledLevel())) {
            high = !high;
            listener.run();
        }
    }

    @Override
    public void exchange(StateExchange state) {
        int index = state.value("pin", pin == null ? -1 : pin.index());
        high = state.value("high", high);
        if (state.restoring()) {
            move(index < 0 ? null : Pin.all().get(index));
        }
    }
}
