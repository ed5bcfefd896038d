package com.sh32sim.engine.internal.peripheral.gpio;

import com.sh32sim.engine.Pin;
import com.sh32sim.engine.PinLevel;
import com.sh32sim.engine.PinSnapshot;
import com.sh32sim.engine.internal.net.Contact;
import com.sh32sim.engine.internal.net.Drives;
import com.sh32sim.engine.internal.net.Net;
import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.state.Stateful;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The pins of one port. A pin that is linked to nothing is only a bit in some masks, so writing it takes no more than a
 * store; the others are contacts on nets. Masks have a bit for each pin.
 */
final class Pads implements Stateful {
    static final int PORTS = 5;
    static final int PER_PORT = 16;
    /** Levels travel as one int: the high pins, and above them, shifted by this, the floating ones. */
    static final int FLOATING_SHIFT = 16;

    private final int port;
    private final int existing;
    private final PinMux mux;
    private final Pad[] pads = new Pad[PER_PORT];
    private final RoutedSignal[] routed = new RoutedSignal[PER_PORT];

    private PadSettings settings = PadSettings.RESET;
    private int outputs;
    private int data;
    private int heldByDebug;

    private int closed;
    private int gpio;
    private int digital;
    private int linked;
    // The pins for which a change of ODR is more than a store.
    private int noticed;
    // Linked pins have their levels here, unless they are moving: on a net with a waveform.
    private int netLevels;
    private int moving;

    private final class Pad extends Contact {
        private final int bit;

        Pad(Pin pin) {
            super(mux.nets(), pin);
            bit = bitOf(pin);
        }

        @Override
        protected int drives() {
            int drives = ((settings.pullUp() & bit) != 0 ? Drives.CHIP_PULL_UP : 0)
                    | ((settings.pullDown() & bit) != 0 ? Drives.CHIP_PULL_DOWN : 0)
                    | ((settings.ttl() & bit) != 0 ? Drives.TTL : 0);
            if ((outputs & gpio & bit) == 0) {
                return drives;
            }
            if ((settings.openDrain() & bit) != 0) {
                return (data & bit) != 0 ? drives : drives | Drives.CHIP_SINK;
            }
            return drives | ((data & bit) != 0 ? Drives.CHIP_HIGH : Drives.CHIP_LOW);
        }

        @Override
        protected void hear(Net settled) {
            linked = isLinked() ? linked | bit : linked & ~bit;
            moving = settled.hasWaveform() ? moving | bit : moving & ~bit;
            netLevels = withLevel(netLevels, bit, settled.settledLevel());
            notice();
        }
    }

    Pads(int port, PinMux mux) {
        this.port = port;
        this.existing = (1 << Math.min(PER_PORT, Pin.all().size() - port * PER_PORT)) - 1;
        this.mux = mux;
        closed = existing;
    }

    static int bitOf(Pin pin) {
        return 1 << (pin.index() % PER_PORT);
    }

    boolean hasContact(Pin pin) {
        return pads[pin.index() % PER_PORT] != null;
    }

    Contact contact(Pin pin) {
        int number = pin.index() % PER_PORT;
        if (pads[number] == null) {
            pads[number] = new Pad(pin);
        }
        return pads[number];
    }

    /** ODR lives here, and not among the port's registers, because firmware may change it every other cycle. */
    int data() {
        return data;
    }

    /** Sets ODR, and returns the outputs that changed in vain because they are closed. */
    int setData(int value) {
        int changed = (data ^ value) & noticed;
        data = value;
        if (changed == 0) {
            return 0;
        }
        touch(changed & gpio);
        return changed & closed;
    }

    /** Takes MODER. */
    void setOutputs(int value) {
        int changed = outputs ^ (value & existing);
        outputs ^= changed;
        notice();
        touch(changed & linked);
    }

    void configure(PadSettings next) {
        settings = next;
        update();
    }

    void holdForDebug(int pins) {
        heldByDebug = pins;
        update();
    }

    /** The levels of some pins; the other bits mean nothing. It looks at the time only for a moving waveform. */
    int levels(int pins) {
        int driving = outputs & gpio & ~(data & settings.openDrain());
        int pulled = (settings.pullUp() ^ settings.pullDown()) & ~driving;
        int alone = (data & driving) | (pulled & settings.pullUp()) | (~(driving | pulled) << FLOATING_SHIFT);
        int onNets = linked | (linked << FLOATING_SHIFT);
        int levels = (alone & ~onNets) | (netLevels & onNets);
        for (int rest = pins & moving; rest != 0; rest &= rest - 1) {
            Pad pad = pads[Integer.numberOfTrailingZeros(rest)];
            levels = withLevel(levels, pad.bit, pad.net().level());
        }
        return levels;
    }

    /** The pins that have no function, or whose function the debug port overrides. */
    int closed() {
        return closed;
    }

    int gpio() {
        return gpio;
    }

    /** The pins that have an input path. */
    int digital() {
        return digital;
    }

    /** The pins that MODER makes outputs in vain. */
    int closedOutputs() {
        return outputs & closed;
    }

    /** The pins that the user drives. Devices do not count, since firmware need not use all of its board. */
    int drivenFromOutside() {
        return mux.drivenPins(port);
    }

    int heldByDebug() {
        return heldByDebug;
    }

    boolean isOpenDrain(Pin pin) {
        return (settings.openDrain() & bitOf(pin)) != 0;
    }

    /** Whether a pin is switched to a function whose signal on it is not known. */
    boolean hasUnknown(int number, int function) {
        return settings.function(number) == function && mux.functions().signalAt(pin(number), function) == null;
    }

    Pin pin(int number) {
        return Pin.all().get(port * PER_PORT + number);
    }

    /** Some pins as {@code PA0, PA1}. */
    String names(int pins) {
        StringJoiner names = new StringJoiner(", ");
        for (int rest = pins & existing; rest != 0; rest &= rest - 1) {
            names.add(pin(Integer.numberOfTrailingZeros(rest)).toString());
        }
        return names.toString();
    }

    int existing() {
        return existing;
    }

    PinSnapshot snapshot(int number) {
        Pin pin = pin(number);
        int levels = levels(1 << number) >>> number;
        PinLevel level = (levels & 1) != 0 ? PinLevel.HIGH : PinLevel.LOW;
        return new PinSnapshot(
                pin,
                ((levels >>> FLOATING_SHIFT) & 1) != 0 ? PinLevel.FLOATING : level,
                function(number),
                settings.pull(number),
                isOpenDrain(pin),
                mux.drivenMillivolts(pin));
    }

    private String function(int number) {
        int bit = 1 << number;
        if ((closed & bit) != 0) {
            return (heldByDebug & bit) != 0 ? "debug" : "closed";
        }
        if ((gpio & bit) != 0) {
            return (outputs & bit) != 0 ? "output" : "input";
        }
        int function = settings.function(number);
        return Objects.toString(mux.functions().signalAt(pin(number), function), "AF" + function);
    }

    /** Takes up a change of configuration. */
    void update() {
        RoutedSignal[] before = routed.clone();
        mux.nets().hold();
        derive();
        touch(linked);
        mux.nets().release();
        for (int number = 0; number < PER_PORT; number++) {
            if (before[number] != routed[number] && before[number] != null) {
                before[number].announceRouting();
            }
            if (before[number] != routed[number] && routed[number] != null) {
                routed[number].announceRouting();
            }
        }
    }

    private void derive() {
        closed = 0;
        gpio = 0;
        digital = 0;
        for (int number = 0; number < Integer.bitCount(existing); number++) {
            int bit = 1 << number;
            int function = (heldByDebug & bit) != 0 ? PinFunctions.CLOSED : settings.function(number);
            Pin name = mux.functions().signalAt(pin(number), function);
            RoutedSignal signal = name == null ? null : mux.routedSignal(name);
            route(number, signal);
            function = signal != null && signal.isLent() ? PinFunctions.GPIO : function;
            closed |= function == PinFunctions.CLOSED ? bit : 0;
            gpio |= function == PinFunctions.GPIO ? bit : 0;
            digital |= function != PinFunctions.CLOSED && function <= PinFunctions.LAST_DIGITAL ? bit : 0;
        }
        notice();
    }

    private void route(int number, @Nullable RoutedSignal signal) {
        RoutedSignal before = routed[number];
        if (signal == before) {
            return;
        }
        Pin pin = pin(number);
        routed[number] = signal;
        if (before != null) {
            before.setRouted(pin, false);
            before.unlink(contact(pin));
        }
        if (signal != null) {
            signal.setRouted(pin, true);
            signal.link(contact(pin));
        }
    }

    private void notice() {
        noticed = outputs & (closed | (gpio & linked));
    }

    private void touch(int pins) {
        if (pins != 0) {
            mux.nets().hold();
            for (int rest = pins; rest != 0; rest &= rest - 1) {
                pads[Integer.numberOfTrailingZeros(rest)].touch();
            }
            mux.nets().release();
        }
    }

    private static int withLevel(int levels, int bit, PinLevel level) {
        int floating = bit << FLOATING_SHIFT;
        return (levels & ~(bit | floating)) | (level == PinLevel.HIGH ? bit : level == PinLevel.LOW ? 0 : floating);
    }

    /** After a restore, asks the nets for every level until they have settled again. */
    void forgetLevels() {
        linked = 0;
        for (Pad pad : pads) {
            linked |= pad != null && pad.isLinked() ? pad.bit : 0;
        }
        moving = linked;
        notice();
    }

    @Override
    public void exchange(StateExchange state) {
        settings = new PadSettings(
                state.value("functions", settings.functions()),
                state.value("openDrain", settings.openDrain()),
                state.value("pullUp", settings.pullUp()),
                state.value("pullDown", settings.pullDown()),
                state.value("ttl", settings.ttl()));
        outputs = state.value("outputs", outputs);
        data = state.value("data", data);
        heldByDebug = state.value("heldByDebug", heldByDebug);
        if (state.restoring()) {
            derive();
        }
    }
}
