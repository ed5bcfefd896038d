package com.sh32sim.engine.internal.core.system;

import com.sh32sim.engine.internal.bus.Device;
import com.sh32sim.engine.internal.bus.Lanes;
import com.sh32sim.engine.internal.core.cpu.SystemControl;
import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.state.Stateful;
import com.sh32sim.engine.internal.time.Clock;

/** The cycle counter of the data watchpoint and trace unit. There are no comparators and no profiling counters. */
final class Dwt implements Device, Stateful {
    private static final int CTRL = 0x0;
    private static final int CYCCNT = 0x4;
    private static final int CYCCNTENA = 1;
    private static final int CTRL_MASK = 0x007F_1FFF;
    private static final int NOPRFCNT = 1 << 24;

    private final Clock hclk;
    private final SystemControl control;
    private int settings;
    private boolean counting;

    /** The count while stopped, and its distance from the clock's own count while counting. */
    private int count;

    Dwt(Clock hclk, SystemControl control) {
        this.hclk = hclk;
        this.control = control;
    }

    @Override
    public int peek(int offset) {
        return switch (offset) {
            case CTRL -> NOPRFCNT | settings;
            case CYCCNT -> count + elapsed();
            default -> 0;
        };
    }

    @Override
    public void write(int offset, int value, int lanes) {
        int merged = Lanes.merge(peek(offset), value, lanes);
        if (offset == CTRL) {
            settings = merged & CTRL_MASK;
            followEnables();
        } else if (offset == CYCCNT) {
            count = merged - elapsed();
        }
    }

    void followEnables() {
        count += elapsed();
        counting = (settings & CYCCNTENA) != 0 && (control.demcr & SystemControl.TRCENA) != 0;
        count -= elapsed();
    }

    private int elapsed() {
        return counting ? (int) hclk.ticks() : 0;
    }

    @Override
    public void exchange(StateExchange state) {
        settings = state.value("settings", settings);
        counting = state.value("counting", counting);
        count = state.value("count", count);
    }
}
