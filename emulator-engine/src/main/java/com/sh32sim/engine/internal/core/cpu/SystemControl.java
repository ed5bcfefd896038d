package com.sh32sim.engine.internal.core.cpu;

import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.state.Stateful;

/** The settings and fault status held in the System Control Block. */
public final class SystemControl implements Stateful {
    public static final int NONBASETHRDENA = 1;
    public static final int USERSETMPEND = 1 << 1;
    public static final int UNALIGN_TRP = 1 << 3;
    public static final int DIV_0_TRP = 1 << 4;
    public static final int BFHFNMIGN = 1 << 8;
    public static final int STKALIGN = 1 << 9;

    public static final int SLEEPONEXIT = 1 << 1;
    public static final int SLEEPDEEP = 1 << 2;
    public static final int SEVONPEND = 1 << 4;

    public static final int MMARVALID = 1 << 7;
    public static final int BFARVALID = 1 << 15;
    public static final int FORCED = 1 << 30;
    public static final int DFSR_BKPT = 1 << 1;

    public static final int MON_EN = 1 << 16;
    public static final int TRCENA = 1 << 24;

    public int actlr;
    public int vtor;
    public int scr;
    public int ccr;
    public int cfsr;
    public int hfsr;
    public int dfsr;
    public int mmfar;
    public int bfar;

    /** Belongs to the debug logic, which only power-on resets. */
    public int demcr;

    public void reset(int vectorTable) {
        actlr = 0;
        vtor = vectorTable;
        scr = 0;
        ccr = STKALIGN;
        cfsr = 0;
        hfsr = 0;
    }

    public boolean configured(int ccrBit) {
        return (ccr & ccrBit) != 0;
    }

    public void record(Fault fault) {
        cfsr |= fault.reason.cfsr;
        hfsr |= fault.reason.hfsr;
        if ((fault.reason.cfsr & MMARVALID) != 0) {
            mmfar = fault.subject;
        }
        if ((fault.reason.cfsr & BFARVALID) != 0) {
            bfar = fault.subject;
        }
    }

    @Override
    public void exchange(StateExchange state) {
        actlr = state.value("actlr", actlr);
        vtor = state.value("vtor", vtor);
        scr = state.value("scr", scr);
        ccr = state.value("ccr", ccr);
        cfsr = state.value("cfsr", cfsr);
        hfsr = state.value("hfsr", hfsr);
        dfsr = state.value("dfsr", dfsr);
        mmfar = state.value("mmfar", mmfar);
        bfar = state.value("bfar", bfar);
        demcr = state.value("demcr", demcr);
    }
}
