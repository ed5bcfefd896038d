package com.sh32sim.engine.internal.peripheral.dma;

import com.sh32sim.engine.internal.bus.register.Field;
import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.state.Stateful;

/** The source or the destination of a channel, as it moves. */
final class Pointer implements Stateful {
    private static final int UP = 0;
    private static final int DOWN = 1;
    private static final int WRAPPING = 3;

    private final Field mode;
    private final Field size;
    private int burstStart;

    Pointer(Field mode, Field size) {
        this.mode = mode;
        this.size = size;
    }

    void moveTo(int address) {
        burstStart = address;
    }

    /** The reserved size acts as a word. */
    int bytes(int ccr) {
        return 1 << Math.min(size.of(ccr), 2);
    }

    /** The address of a unit of the present burst. */
    int address(int ccr, int unit) {
        return switch (mode.of(ccr)) {
            case UP, WRAPPING -> burstStart + unit * bytes(ccr);
            case DOWN -> burstStart - unit * bytes(ccr);
            default -> burstStart;
        };
    }

    void endBurst(int ccr, int units) {
        if (mode.of(ccr) != WRAPPING) {
            burstStart = address(ccr, units);
        }
    }

    @Override
    public void exchange(StateExchange state) {
        burstStart = state.value("burstStart", burstStart);
    }
}
