package com.sh32sim.engine.internal.gdb;

import com.sh32sim.engine.Machine;
import com.sh32sim.engine.Probe;
import com.sh32sim.engine.Watchpoint;
import java.util.HashSet;
import java.util.Set;

/** GDB's own breakpoints and watchpoints, which the machine may have others beside. */
final class Traps {
    /** Software and hardware breakpoints are the same here, but GDB may set one of each at an address. */
    private record Breakpoint(long address, boolean hardware) {}

    private final Probe probe;
    private final Set<Breakpoint> breakpoints = new HashSet<>();
    private final Set<Watchpoint> watchpoints = new HashSet<>();

    Traps(Machine machine) {
        probe = machine.probe();
    }

    /** Does what a Z or z packet says. The protocol asks that a repeated one change nothing. */
    void set(Fields fields, boolean wanted) {
        String type = fields.word();
        long address = fields.number();
        int length = fields.numberUpTo(Integer.MAX_VALUE);
        switch (type) {
            case "0", "1" -> set(new Breakpoint(address & ~1, type.equals("1")), wanted);
            case "2" -> set(new Watchpoint(address, length, Watchpoint.Access.WRITE), wanted);
            case "3" -> set(new Watchpoint(address, length, Watchpoint.Access.READ), wanted);
            case "4" -> set(new Watchpoint(address, length, Watchpoint.Access.ANY), wanted);
            default -> throw new IllegalArgumentException("There is no such kind of breakpoint.");
        }
    }

    private void set(Breakpoint breakpoint, boolean wanted) {
        if (wanted && !breakpoints.contains(breakpoint)) {
            probe.addBreakpoint(breakpoint.address());
            breakpoints.add(breakpoint);
        } else if (!wanted && breakpoints.remove(breakpoint)) {
            probe.removeBreakpoint(breakpoint.address());
        }
    }

    private void set(Watchpoint watchpoint, boolean wanted) {
        if (wanted && !watchpoints.contains(watchpoint)) {
            probe.addWatchpoint(watchpoint);
            watchpoints.add(watchpoint);
        } else if (!wanted && watchpoints.remove(watchpoint)) {
            probe.removeWatchpoint(watchpoint);
        }
    }

    void copyTo(Machine other) {
        breakpoints.forEach(breakpoint -> other.probe().addBreakpoint(breakpoint.address()));
        watchpoints.forEach(other.probe()::addWatchpoint);
    }

    void clear() {
        Set.copyOf(breakpoints).forEach(breakpoint -> set(breakpoint, false));
        Set.copyOf(watchpoints).forEach(watchpoint -> set(watchpoint, false));
    }

    /** How to tell GDB of the access that ended a run. It would run on past a watchpoint that it does not know. */
    Stop watchStop(Machine stopped) {
        return stopped.probe()
                .watchpointHit()
                .filter(hit -> watchpoints.contains(hit.watchpoint()))
                .map(Stop::of)
                .orElse(Stop.TRAP);
    }
}
