package com.sh32sim.engine.internal.step;

import com.sh32sim.engine.Machine;
import com.sh32sim.engine.Probe;
import com.sh32sim.engine.StopReason;

/**
 * Executes one instruction after the other until a course ends. An interrupt that comes in between runs to its end
 * unseen, unless it meets a breakpoint. Masking it, as probes do, would change the run.
 */
public final class Stepping {
    /** A slice ends after this many single steps and stops, which take far longer than their virtual time. */
    public static final int MOST_STOPS = 2_000;

    /** The byte of SHCSR whose top bit is SVCALLPENDED. */
    private static final long PENDING_HANDLERS = 0xE000_ED25L;

    private final Course course;
    private final boolean entersInterrupts;

    /** The last place that the course has let pass. */
    private Frame passed;

    /** Where the stepped code is, or goes on once an interrupt or a call has returned. */
    private Frame present;

    private boolean away;
    private boolean moved;

    public Stepping(Frame origin, Course course, boolean entersInterrupts) {
        this.course = course;
        this.entersInterrupts = entersInterrupts;
        passed = origin;
        present = origin;
    }

    /** Gives {@link StopReason#STEP} at the end of the course, and {@link StopReason#TIME} if there is more to do. */
    public StopReason advance(Runner runner, long limitNs) {
        Machine machine = runner.machine();
        for (int stops = 0; stops < MOST_STOPS; stops++) {
            StopReason reason = away ? awaitReturn(runner, limitNs) : step(runner, limitNs);
            Frame frame = Frame.of(machine);
            if (away && reason == StopReason.BREAKPOINT && frame.pc() == present.pc()) {
                // A recursive call, a handler or another task may have come by.
                away = !frame.equals(present);
                if (!away && !present.equals(passed) && endsHere()) {
                    return StopReason.STEP;
                }
                if ((away || moved) && machine.probe().hasBreakpoint(frame.pc())) {
                    return reason;
                }
            } else if (reason != StopReason.STEP) {
                return reason;
            } else if (!entersInterrupts && frame.interrupts(present)) {
                away = true;
            } else if (moveTo(frame, machine)) {
                return reason;
            }
        }
        return StopReason.TIME;
    }

    /** Says whether the step is done. */
    private boolean moveTo(Frame frame, Machine machine) {
        Frame awaited = course.returnToAwait(present, frame);
        // SVC only pends its exception, and a step that ended there would show the next line before the call.
        boolean callsSupervisor = present.equals(passed) && machine.readMemory(PENDING_HANDLERS, 1)[0] < 0;
        moved = true;
        away = awaited != null;
        present = awaited != null ? awaited : frame;
        return !away && !callsSupervisor && endsHere();
    }

    private boolean endsHere() {
        Frame before = passed;
        passed = present;
        return course.endsAt(before, present);
    }

    /** A breakpoint counts anywhere but where the stepping began. */
    private StopReason step(Runner runner, long limitNs) {
        if (!moved && Frame.of(runner.machine()).equals(present)) {
            runner.machine().probe().passBreakpoint();
        }
        return runner.run(limitNs, true);
    }

    private StopReason awaitReturn(Runner runner, long limitNs) {
        Probe probe = runner.machine().probe();
        probe.addBreakpoint(present.pc());
        try {
            return runner.run(limitNs, false);
        } finally {
            probe.removeBreakpoint(present.pc());
        }
    }
}
