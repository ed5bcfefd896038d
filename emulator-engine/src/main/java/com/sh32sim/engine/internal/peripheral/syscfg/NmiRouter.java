package com.sh32sim.engine.internal.peripheral.syscfg;

import com.sh32sim.engine.internal.bus.IrqLine;
import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.state.Stateful;

/** Joins the requests that SAFR can route to the NMI. */
public final class NmiRouter implements Stateful {
    public enum Source {
        EXTI0,
        BROWN_OUT,
        CLOCK_FAILURE
    }

    private final IrqLine nmi;
    private int raised;
    private int routed;

    public NmiRouter(IrqLine nmi) {
        this.nmi = nmi;
    }

    public IrqLine line(Source source) {
        int bit = switch (source) {
            case EXTI0 -> 1;
            case BROWN_OUT -> 2;
            case CLOCK_FAILURE -> 4;
        };
        return asserted -> {
            raised = asserted ? raised | bit : raised & ~bit;
            update();
        };
    }

    /** Takes IEN_EXTI0, IEN_BOD and IEN_CSM as bits 0 to 2. */
    void route(int sources) {
        routed = sources;
        update();
    }

    private void update() {
        nmi.set((raised & routed) != 0);
    }

    @Override
    public void exchange(StateExchange state) {
        raised = state.value("raised", raised);
        routed = state.value("routed", routed);
    }
}
