package com.sh32sim.engine.internal.net;

import com.sh32sim.engine.Pin;
import com.sh32sim.engine.internal.diagnostic.Diagnostics;
import com.sh32sim.engine.internal.diagnostic.Problem;
import com.sh32sim.engine.internal.peripheral.Environment;
import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.state.Stateful;
import com.sh32sim.engine.internal.time.Alarm;
import com.sh32sim.engine.internal.time.Time;
import com.sh32sim.engine.internal.time.Timeline;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Carries changes across the nets. A change made while another is being heard waits its turn, so feedback never
 * recurses, and everyone hears a cause before its effects. Waveforms are followed edge by edge only where that matters.
 */
public final class Nets implements Stateful {
    private static final Problem CONFLICT = new Problem(
            "pin-conflict", "Make the pin an input or an open-drain output, or stop driving it from outside.");
    private static final Problem OSCILLATES =
            new Problem("net-oscillates", "Break the loop in the board's wiring: an output feeds its own input.");
    private static final int MAX_CHANGES_AT_ONCE = 10_000;

    private final Timeline timeline;
    private final Diagnostics diagnostics;
    private final Environment environment;
    private final Alarm nextEdge;
    private final ArrayDeque<Contact> queue = new ArrayDeque<>();
    private final List<Net> scheduled = new ArrayList<>();
    private final List<Net> suspects = new ArrayList<>();
    // By the index of the net's first pin.
    private BitSet conflicts = new BitSet();
    private int ranks = Pin.withSignals().size();
    private int holds;
    private boolean rescheduled;

    public Nets(Timeline timeline, Diagnostics diagnostics, Environment environment) {
        this.timeline = timeline;
        this.diagnostics = diagnostics;
        this.environment = environment;
        nextEdge = timeline.newAlarm(this::followEdges);
    }

    public int supplyMillivolts() {
        return environment.supplyMillivolts();
    }

    /** Keeps changes back until the matching {@link #release}, so that they happen together. */
    public void hold() {
        holds++;
    }

    public void release() {
        if (holds == 1) {
            settle();
        }
        holds--;
    }

    /** Ends a hold under which state was restored. The nets settle once all the rest is back too. */
    public void releaseAfterRestore() {
        holds--;
        if (!queue.isEmpty()) {
            nextEdge.setAt(timeline.now());
            rescheduled = true;
        }
    }

    int nextRank() {
        return ranks++;
    }

    void touch(Contact contact) {
        hold();
        if (!contact.queued) {
            contact.queued = true;
            queue.add(contact);
        }
        release();
    }

    void schedule(Net net, long due) {
        if (due != net.due) {
            if (net.due == Time.NEVER) {
                scheduled.add(net);
            } else if (due == Time.NEVER) {
                scheduled.remove(net);
            }
            net.due = due;
            rescheduled = true;
        }
    }

    boolean hasConflicts() {
        return !conflicts.isEmpty();
    }

    void suspect(Net net) {
        suspects.add(net);
    }

    // Nets take their turns by rank, since the order in which they were scheduled depends on who watches.
    private void followEdges() {
        hold();
        long now = timeline.now();
        if (scheduled.size() > 1) {
            scheduled.sort((one, other) -> one.first().rank - other.first().rank);
        }
        for (Net net : scheduled) {
            if (net.due <= now) {
                touch(net.first());
            }
        }
        rescheduled = true;
        release();
    }

    private void settle() {
        timeline.disturb();
        for (int changes = 0; !queue.isEmpty(); changes++) {
            Contact contact = queue.remove();
            contact.queued = false;
            if (changes < MAX_CHANGES_AT_ONCE) {
                contact.net().settle();
            } else {
                abandon(contact.net());
            }
        }
        if (!suspects.isEmpty()) {
            checkConflicts();
        }
        if (rescheduled) {
            rescheduled = false;
            long earliest = Time.NEVER;
            for (Net net : scheduled) {
                earliest = Math.min(earliest, net.due);
            }
            nextEdge.setAt(earliest);
        }
    }

    private void abandon(Net net) {
        schedule(net, Time.NEVER);
        if (net.first().isLinked()) {
            String name = nameOf(net);
            diagnostics.report(OSCILLATES, name, () -> name + " keeps changing without any time passing.");
        }
    }

    // Only now, as outputs that hand a net over to each other overlap for no time at all.
    private void checkConflicts() {
        for (Net net : suspects) {
            if (!net.isDissolved()) {
                String conflict = net.conflict();
                if (conflict != null && !conflicts.get(net.first().rank)) {
                    String name = nameOf(net);
                    diagnostics.report(CONFLICT, name, () -> conflict.replace("%s", name));
                }
                conflicts.set(net.first().rank, conflict != null);
            }
        }
        suspects.clear();
    }

    private static String nameOf(Net net) {
        return Pin.withSignals().get(net.first().rank).toString();
    }

    @Override
    public void exchange(StateExchange state) {
        conflicts = BitSet.valueOf(state.bytes("conflicts", conflicts.toByteArray()));
    }
}
