package com.sh32sim.engine.internal.peripheral.gpio;

import com.sh32sim.engine.MachineListener;
import com.sh32sim.engine.Pin;
import com.sh32sim.engine.PinLevel;
import com.sh32sim.engine.PinSnapshot;
import com.sh32sim.engine.internal.diagnostic.Diagnostics;
import com.sh32sim.engine.internal.diagnostic.Problem;
import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.state.Stateful;
import com.sh32sim.engine.internal.time.Alarm;
import com.sh32sim.engine.internal.time.Time;
import com.sh32sim.engine.internal.time.Timeline;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The pins of one port: settles each level from the chip's drivers, the outside and the pulls, in that order of
 * strength. Levels are computed when asked for; only pins that are watched or driven from outside are followed edge by
 * edge. Masks have a bit for each pin.
 */
final class Pads implements Stateful {
    static final int PORTS = 5;
    static final int PER_PORT = 16;
    /** Levels travel as one int: the high pins, and above them, shifted by this, the floating ones. */
    static final int FLOATING_SHIFT = 16;

    private static final Problem CONFLICT = new Problem(
            "pin-conflict", "Make the pin an input or an open-drain output, or stop driving it from outside.");

    private final int port;
    private final int existing;
    private final Timeline timeline;
    private final Diagnostics diagnostics;
    private final MachineListener listener;
    private final Map<String, RoutedSignal> signals;
    private final Outside outside;
    private final Alarm nextEdge;
    private final RoutedSignal[] routed = new RoutedSignal[PER_PORT];

    private PadSettings settings = PadSettings.RESET;
    private int outputs;
    private int data;
    private int heldByDebug;
    private int conflicts;

    private int closed;
    private int gpio;
    private int digital;
    private int carryingSignals;
    // The levels where the chip drives nothing.
    private int restingLevels;
    private int watched;
    private int followed;
    private int toldLevels;

    Pads(int port, PinMux.Surroundings surroundings, Map<String, RoutedSignal> signals) {
        this.port = port;
        this.existing = (1 << Math.min(PER_PORT, Pin.all().size() - port * PER_PORT)) - 1;
        this.timeline = surroundings.timeline();
        this.diagnostics = surroundings.diagnostics();
        this.listener = surroundings.listener();
        this.signals = signals;
        outside = new Outside(surroundings.supplyMillivolts());
        nextEdge = timeline.newAlarm(this::follow);
        derive();
    }

    /** ODR lives here, and not among the port's registers, because firmware may change it every other cycle. */
    int data() {
        return data;
    }

    /** Sets ODR, and returns the outputs that changed in vain because they are closed. */
    int setData(int value) {
        int changed = data ^ value;
        data = value;
        if ((changed & followed) != 0) {
            follow();
        }
        return changed & closedOutputs();
    }

    /** Takes MODER. */
    void setOutputs(int value) {
        outputs = value & existing;
        follow();
    }

    void configure(PadSettings next) {
        settings = next;
        update();
    }

    void holdForDebug(int pins) {
        heldByDebug = pins;
        update();
    }

    void apply(int number, @Nullable Integer millivolts) {
        outside.apply(number, millivolts);
        timeline.disturb();
        update();
    }

    void watch(int number, boolean on) {
        follow();
        watched = on ? watched | (1 << number) : watched & ~(1 << number);
        resumeFollowing();
    }

    void waveformChanged(int pins) {
        if ((pins & followed) != 0) {
            follow();
        }
    }

    /** The levels of some pins; the other bits mean nothing. It looks at the time only for a moving waveform. */
    int levels(int pins) {
        return levelsUnder(drivers(pins));
    }

    /** The pins that the outside or a pull holds low. */
    int restingLow() {
        return ~(restingLevels | (restingLevels >>> FLOATING_SHIFT));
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

    int drivenFromOutside() {
        return outside.driven();
    }

    int heldByDebug() {
        return heldByDebug;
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
        return new PinSnapshot(
                pin(number),
                levelOf(number, levels(1 << number)),
                function(number),
                settings.pull(number),
                ((settings.openDrain() >> number) & 1) != 0,
                outside.millivolts(number));
    }

    private String function(int number) {
        int function = settings.function(number);
        if (((heldByDebug >> number) & 1) != 0) {
            return "debug";
        }
        return switch (function) {
            case PinFunctions.CLOSED -> "closed";
            case PinFunctions.GPIO -> ((outputs >> number) & 1) != 0 ? "output" : "input";
            default -> Objects.requireNonNullElse(PinFunctions.signalAt(pin(number), function), "AF" + function);
        };
    }

    private void update() {
        RoutedSignal[] before = routed.clone();
        derive();
        follow();
        for (int number = 0; number < PER_PORT; number++) {
            if (before[number] != null) {
                before[number].inputMayHaveChanged();
            }
            if (routed[number] != null) {
                routed[number].inputMayHaveChanged();
            }
        }
    }

    private void derive() {
        closed = 0;
        gpio = 0;
        digital = 0;
        carryingSignals = 0;
        for (int number = 0; number < Integer.bitCount(existing); number++) {
            int bit = 1 << number;
            int function = (heldByDebug & bit) != 0 ? PinFunctions.CLOSED : settings.function(number);
            closed |= function == PinFunctions.CLOSED ? bit : 0;
            gpio |= function == PinFunctions.GPIO ? bit : 0;
            digital |= function != PinFunctions.CLOSED && function <= PinFunctions.LAST_DIGITAL ? bit : 0;
            route(number, PinFunctions.signalAt(pin(number), function));
        }
        int driven = outside.driven();
        int pulled = (settings.pullUp() ^ settings.pullDown()) & ~driven;
        int high = outside.high(settings.ttl()) | (pulled & settings.pullUp());
        restingLevels = high | (~(driven | pulled) << FLOATING_SHIFT);
        followed = watched | driven;
    }

    private void route(int number, @Nullable String name) {
        if (routed[number] != null) {
            routed[number].setRouted(port, number, false);
        }
        RoutedSignal signal = name == null ? null : signals.get(name);
        routed[number] = signal;
        if (signal != null) {
            signal.setRouted(port, number, true);
            carryingSignals |= 1 << number;
        }
    }

    /** What the chip drives on some pins: those driven high, and in the upper half all that are driven. */
    private int drivers(int pins) {
        int driving = outputs & gpio;
        int high = data & driving;
        for (int rest = pins & carryingSignals; rest != 0; rest &= rest - 1) {
            int number = Integer.numberOfTrailingZeros(rest);
            PinLevel level = routed[number].level();
            driving |= level == PinLevel.FLOATING ? 0 : 1 << number;
            high |= level == PinLevel.HIGH ? 1 << number : 0;
        }
        int released = high & settings.openDrain();
        return (high & ~released) | ((driving & ~released) << PER_PORT);
    }

    private int levelsUnder(int drivers) {
        int driving = drivers >>> PER_PORT;
        return (restingLevels & ~(driving | (driving << FLOATING_SHIFT))) | (drivers & driving);
    }

    private void follow() {
        int drivers = drivers(followed);
        checkConflicts(drivers);
        int levels = levelsUnder(drivers);
        int changed = levels ^ toldLevels;
        toldLevels = levels;
        for (int rest = (changed | (changed >>> FLOATING_SHIFT)) & watched; rest != 0; rest &= rest - 1) {
            int number = Integer.numberOfTrailingZeros(rest);
            listener.pinChanged(pin(number), levelOf(number, levels), Time.toNanos(timeline.now()));
        }
        awaitNextEdge();
    }

    private void awaitNextEdge() {
        long earliest = Time.NEVER;
        for (int rest = followed & carryingSignals; rest != 0; rest &= rest - 1) {
            earliest = Math.min(earliest, routed[Integer.numberOfTrailingZeros(rest)].nextEdge());
        }
        nextEdge.setAt(earliest);
    }

    /** Follows from the present levels on, telling nobody. A restore calls it once the waveforms are back. */
    void resumeFollowing() {
        followed = watched | outside.driven();
        toldLevels = levels(followed);
        awaitNextEdge();
    }

    // A high from outside on an open-drain pin stands for its pull-up resistor, so only push-pull outputs conflict.
    private void checkConflicts(int drivers) {
        int present = (drivers >>> PER_PORT) & ~settings.openDrain() & outside.driven() & (drivers ^ restingLevels);
        for (int rest = present & ~conflicts; rest != 0; rest &= rest - 1) {
            int number = Integer.numberOfTrailingZeros(rest);
            boolean high = ((drivers >> number) & 1) != 0;
            diagnostics.report(
                    CONFLICT,
                    pin(number).toString(),
                    () -> "The chip drives " + pin(number) + (high ? " high" : " low") + " while the outside drives it "
                            + (high ? "low." : "high."));
        }
        conflicts = present;
    }

    private static PinLevel levelOf(int number, int levels) {
        if (((levels >>> (FLOATING_SHIFT + number)) & 1) != 0) {
            return PinLevel.FLOATING;
        }
        return ((levels >> number) & 1) != 0 ? PinLevel.HIGH : PinLevel.LOW;
    }

    /** Who watches is no part of the state. */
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
        conflicts = state.value("conflicts", conflicts);
        state.part("outside", outside);
        if (state.restoring()) {
            derive();
            resumeFollowing();
        }
    }
}
