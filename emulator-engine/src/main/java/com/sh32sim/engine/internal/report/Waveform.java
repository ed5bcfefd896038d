package com.sh32sim.engine.internal.report;

import com.sh32sim.engine.Machine;
import com.sh32sim.engine.MachineListener;
import com.sh32sim.engine.Pin;
import com.sh32sim.engine.PinLevel;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Records pins and signals. The machines of several scenarios follow each other on one time axis. */
final class Waveform implements MachineListener {
    /** Of 8 bytes here, and about 14 in the file. */
    private static final int MAX_CHANGES = 2_000_000;

    private final Map<Pin, PinTrace> traces = new LinkedHashMap<>();
    private final boolean chosen;
    private final List<Pin> watched = new ArrayList<>();
    private int changes;
    private long offsetNs;
    private long endNs;

    /** @param pins none for all that ever change */
    Waveform(List<Pin> pins) {
        chosen = !pins.isEmpty();
        for (Pin pin : chosen ? pins : Pin.withSignals()) {
            traces.put(pin, new PinTrace(pin));
        }
    }

    void attach(Machine machine) {
        offsetNs = endNs == 0 ? 0 : endNs - machine.timeNs();
        machine.addListener(this);
        watched.clear();
        for (Pin pin : traces.keySet()) {
            watched.add(pin);
            machine.watchPin(this, pin, true);
            pinChanged(pin, machine.pin(pin).level(), machine.timeNs());
        }
    }

    /** Call between runs. A pin that is no longer recorded then costs no more time. */
    void catchUp(Machine machine) {
        endNs = offsetNs + machine.timeNs();
        for (Pin pin : List.copyOf(watched)) {
            if (traceOf(pin).isCut()) {
                watched.remove(pin);
                machine.watchPin(this, pin, false);
            }
        }
    }

    /** A trace may take as much room as it leaves, so that one busy pin never costs the quiet ones their place. */
    @Override
    public void pinChanged(Pin pin, PinLevel level, long timeNs) {
        PinTrace trace = traceOf(pin);
        if (!trace.isCut()) {
            int before = trace.size();
            if (before < MAX_CHANGES - changes) {
                trace.add(offsetNs + timeNs, level);
            } else {
                trace.cut(offsetNs + timeNs);
            }
            changes += trace.size() - before;
        }
    }

    /** Those chosen, or else those that change and the I/O pins that are driven. */
    List<PinTrace> traces() {
        return traces.values().stream()
                .filter(trace -> chosen || trace.size() > 1 || (!trace.pin().isSignal() && trace.value(0) != 'z'))
                .toList();
    }

    /** A sentence for each trace that ran out of room. */
    List<String> cuts() {
        return traces.values().stream()
                .filter(PinTrace::isCut)
                .map(trace -> "The VCD has no room for " + trace.pin() + " after "
                        + Figures.time(trace.timeNs(trace.size() - 1)) + ". Choose fewer pins or a shorter run.")
                .toList();
    }

    long endNs() {
        return endNs;
    }

    private PinTrace traceOf(Pin pin) {
        return Objects.requireNonNull(traces.get(pin));
    }
}
