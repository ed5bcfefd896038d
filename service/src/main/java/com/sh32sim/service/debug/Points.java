package com.sh32sim.service.debug;

import com.sh32sim.engine.Machine;
import com.sh32sim.engine.Watchpoint;
import com.sh32sim.service.event.Hit;
import com.sh32sim.service.web.Refusal.Reason;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The breakpoints and watchpoints that clients have set in a machine. The two kinds share one series of ids. */
public final class Points {
    private static final int MAX_ADDRESSES = 1024;
    private static final int MAX_WATCHPOINTS = 32;

    private final Machine machine;
    private final List<Breakpoint> breakpoints = new ArrayList<>(0);
    private final List<Watch> watchpoints = new ArrayList<>(0);
    private int lastId;

    /** All that it takes to set the same points in another machine. */
    public record Saved(List<Breakpoint> breakpoints, List<Watch> watchpoints, int lastId) {}

    public Points(Machine machine) {
        this.machine = machine;
    }

    public Saved save() {
        return new Saved(breakpoints(), watchpoints(), lastId);
    }

    public void load(Saved saved) {
        saved.breakpoints().forEach(this::add);
        saved.watchpoints().forEach(this::add);
        lastId = saved.lastId();
    }

    public List<Breakpoint> breakpoints() {
        return List.copyOf(breakpoints);
    }

    public List<Watch> watchpoints() {
        return List.copyOf(watchpoints);
    }

    public Breakpoint breakAt(long address) {
        Breakpoint breakpoint = Breakpoint.at(lastId + 1, address, machine.firmware());
        requireMapped(address & ~1, 2);
        return add(breakpoint);
    }

    public Breakpoint breakOn(String file, int line) {
        return add(Breakpoint.on(lastId + 1, file, line, machine.firmware()));
    }

    public Watch watch(long address, int length, Watchpoint.Access access) {
        requireMapped(address, length);
        return add(new Watch(lastId + 1, new Watchpoint(address, length, access)));
    }

    public Breakpoint removeBreakpoint(long id) {
        Breakpoint removed = remove(breakpoints, breakpoint -> breakpoint.id() == id, "breakpoint " + id);
        removed.addresses().forEach(machine.probe()::removeBreakpoint);
        return removed;
    }

    public Watch removeWatchpoint(long id) {
        Watch removed = remove(watchpoints, watch -> watch.id() == id, "watchpoint " + id);
        machine.probe().removeWatchpoint(removed.watchpoint());
        return removed;
    }

    /** The breakpoint on the next instruction, if there is one. */
    public Optional<Breakpoint> atPc() {
        long pc = machine.cpu().pc();
        return breakpoints.stream()
                .filter(breakpoint -> breakpoint.addresses().contains(pc))
                .findFirst();
    }

    /** Lets the next run go on from a breakpoint at which the machine stands. */
    public void pass() {
        atPc().ifPresent(breakpoint -> machine.probe().passBreakpoint());
    }

    public @Nullable Hit breakpointHit() {
        return atPc().map(breakpoint -> new Hit(breakpoint.id(), machine.cpu().pc()))
                .orElse(null);
    }

    public @Nullable Hit watchpointHit() {
        return machine.probe()
                .watchpointHit()
                .flatMap(hit -> watchpoints.stream()
                        .filter(watch -> watch.watchpoint().equals(hit.watchpoint()))
                        .findFirst()
                        .map(watch -> new Hit(watch.id(), hit.address())))
                .orElse(null);
    }

    private Breakpoint add(Breakpoint breakpoint) {
        int taken = breakpoints.stream().mapToInt(set -> set.addresses().size()).sum();
        if (taken + breakpoint.addresses().size() > MAX_ADDRESSES) {
            throw Reason.CONFLICT.because("An instance has breakpoints on at most " + MAX_ADDRESSES + " addresses.");
        }
        breakpoint.addresses().forEach(machine.probe()::addBreakpoint);
        breakpoints.add(breakpoint);
        lastId = Math.max(lastId, breakpoint.id());
        return breakpoint;
    }

    private Watch add(Watch watch) {
        if (watchpoints.size() == MAX_WATCHPOINTS) {
            throw Reason.CONFLICT.because("An instance has at most " + MAX_WATCHPOINTS + " watchpoints.");
        }
        machine.probe().addWatchpoint(watch.watchpoint());
        watchpoints.add(watch);
        lastId = Math.max(lastId, watch.id());
        return watch;
    }

    /** A point where nothing is would never be hit. */
    private void requireMapped(long address, int length) {
        machine.readMemory(address, length);
    }

    private static <T> T remove(List<T> points, Predicate<T> wanted, String name) {
        T found = points.stream()
                .filter(wanted)
                .findFirst()
                .orElseThrow(() -> Reason.NOT_FOUND.because("There is no " + name + "."));
        points.remove(found);
        return found;
    }
}
