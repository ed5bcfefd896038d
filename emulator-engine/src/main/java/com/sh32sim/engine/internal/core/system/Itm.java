package com.sh32sim.engine.internal.core.system;

import com.sh32sim.engine.MachineListener;
import com.sh32sim.engine.internal.bus.Device;
import com.sh32sim.engine.internal.bus.Lanes;
import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.state.Stateful;
import com.sh32sim.engine.internal.time.Time;
import com.sh32sim.engine.internal.time.Timeline;

/** The instrumentation trace unit. Port 0 starts enabled, as a debugger with a trace console would leave it. */
final class Itm implements Device, Stateful {
    private static final int PORTS_END = 0x080;
    private static final int TER = 0xE00;
    private static final int TPR = 0xE40;
    private static final int TCR = 0xE80;
    private static final int FIFO_READY = 1;
    private static final int ITMENA = 1;

    private final Timeline timeline;
    private final MachineListener listener;
    private int enabledPorts = 1;
    private int privilegedGroups;
    private int settings = ITMENA;

    Itm(Timeline timeline, MachineListener listener) {
        this.timeline = timeline;
        this.listener = listener;
    }

    @Override
    public int peek(int offset) {
        return switch (offset) {
            case TER -> enabledPorts;
            case TPR -> privilegedGroups;
            case TCR -> settings;
            default -> offset < PORTS_END ? FIFO_READY : 0;
        };
    }

    /** Anyone may read, and an unprivileged write that is not allowed is dropped without a fault. */
    void writeUnprivileged(int offset, int value, int lanes) {
        if (offset == 0 && (privilegedGroups & 1) == 0) {
            write(offset, value, lanes);
        }
    }

    @Override
    public void write(int offset, int value, int lanes) {
        int merged = Lanes.merge(peek(offset), value, lanes);
        switch (offset) {
            case 0 -> print(value, lanes);
            case TER -> enabledPorts = merged;
            case TPR -> privilegedGroups = merged & 0xF;
            case TCR -> settings = merged & 0x007F_0F1F;
            default -> {}
        }
    }

    private void print(int value, int lanes) {
        if ((settings & ITMENA) == 0 || (enabledPorts & 1) == 0) {
            return;
        }
        for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
            // Code often stores one character as a whole word; the padding is not text.
            boolean padding = shift > 0 && value >>> shift == 0;
            if ((lanes >>> shift & 1) != 0 && !padding) {
                listener.itmByte((byte) (value >>> shift), Time.toNanos(timeline.now()));
            }
        }
    }

    @Override
    public void exchange(StateExchange state) {
        enabledPorts = state.value("enabledPorts", enabledPorts);
        privilegedGroups = state.value("privilegedGroups", privilegedGroups);
        settings = state.value("settings", settings);
    }
}
