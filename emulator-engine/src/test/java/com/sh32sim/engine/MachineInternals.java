package com.sh32sim.engine;

import com.sh32sim.engine.internal.core.Processor;
import com.sh32sim.engine.internal.core.Tuning;
import com.sh32sim.engine.internal.state.Stateful;

/** Opens this package to the tests in others. */
public final class MachineInternals {
    private MachineInternals() {}

    public static Machine boot(Firmware firmware, Board board, Tuning tuning) {
        return new Machine(firmware, board, tuning);
    }

    public static Stateful state(Machine machine) {
        return machine.parts();
    }

    public static Processor processor(Machine machine) {
        return machine.parts().processor();
    }
}
