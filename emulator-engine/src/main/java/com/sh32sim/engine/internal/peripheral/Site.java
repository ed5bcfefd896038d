package com.sh32sim.engine.internal.peripheral;

import com.sh32sim.engine.internal.diagnostic.Diagnostics;
import com.sh32sim.engine.internal.diagnostic.Problem;
import com.sh32sim.engine.internal.time.Timeline;
import java.util.function.Supplier;

/**
 * A peripheral's place in the chip.
 *
 * @param name as in the SVD
 */
public record Site(String name, ClockGate gate, Timeline timeline, Diagnostics diagnostics, RegisterNames names) {
    /** Finds names for messages. It may be slow the first time. */
    public interface RegisterNames {
        /** Names a register, with the fields that hold {@code bits} if they are few: {@code UART0.CR (TEN, REN)}. */
        String describe(String peripheral, int offset, int bits);
    }

    public String describe(int offset, int bits) {
        return names.describe(name, offset, bits);
    }

    /** Reports a problem that concerns this peripheral. */
    public void report(Problem problem, Supplier<String> message) {
        diagnostics.report(problem, name, message);
    }
}
