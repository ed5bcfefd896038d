package com.sh32sim.engine.debug;

import com.sh32sim.engine.Machine;
import com.sh32sim.engine.StopReason;
import com.sh32sim.engine.internal.step.Frame;
import com.sh32sim.engine.internal.step.LineCourse;
import com.sh32sim.engine.internal.step.Stepping;

/**
 * A step by source line. Interrupts run unseen, SVC counts as a call, and a fault of the stepped code ends the step in
 * its handler. A breakpoint counts anywhere but where the step begins.
 */
public final class LineStep {
    /** Where the step ends. */
    public enum Kind {
        /** At the next line, be it in a function that is called. */
        INTO,
        /** At the next line of this function or its caller. */
        OVER,
        /** In the caller. */
        OUT
    }

    private final Machine machine;
    private final Stepping stepping;

    /** @throws IllegalArgumentException if the image has no source lines, which only {@link Kind#OUT} can do without */
    public LineStep(Machine machine, Kind kind) {
        this.machine = machine;
        stepping = new Stepping(Frame.of(machine), new LineCourse(machine, kind), false);
    }

    /**
     * Goes on until the step is done, which is {@link StopReason#STEP}, or something else stops the machine. After
     * {@link StopReason#TIME}, at {@code untilNs} since power-on, it can be called again.
     */
    public StopReason advance(long untilNs) {
        StopReason reason;
        do {
            reason = stepping.advance(() -> machine, untilNs);
        } while (reason == StopReason.TIME && machine.timeNs() < untilNs);
        return reason;
    }
}
