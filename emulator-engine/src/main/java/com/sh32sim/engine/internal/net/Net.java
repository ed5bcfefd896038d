package com.sh32sim.engine.internal.net;

import com.sh32sim.engine.PinLevel;
import com.sh32sim.engine.internal.peripheral.Waveform;
import com.sh32sim.engine.internal.time.Time;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Contacts at one voltage. A net lasts until a link in it is made or broken. */
public final class Net {
    /** All of the time, as a share. */
    public static final int ALWAYS = 1 << 12;

    // The eye takes a wave of 50 Hz or more for a steady light.
    private static final long SLOWEST_AVERAGED = 20 * Time.MILLISECOND;

    private final Nets nets;
    private final Contact[] members;
    private final Contact[] sources;
    private PinLevel settledLevel = PinLevel.FLOATING;
    private boolean dissolved;
    // What the last tally found.
    private int drives;
    private int voltage;
    // The next edge that someone follows.
    long due = Time.NEVER;

    Net(Nets nets, Contact start) {
        this.nets = nets;
        List<Contact> found = new ArrayList<>();
        List<Contact> moving = new ArrayList<>();
        found.add(start);
        start.net = this;
        for (int next = 0; next < found.size(); next++) {
            for (Contact neighbour : found.get(next).links) {
                if (neighbour.net == null) {
                    neighbour.net = this;
                    found.add(neighbour);
                }
            }
        }
        found.sort((first, second) -> first.rank - second.rank);
        for (Contact member : found) {
            if (member.waveform() != null) {
                moving.add(member);
            }
        }
        members = found.toArray(new Contact[0]);
        sources = moving.toArray(new Contact[0]);
    }

    static void dissolve(@Nullable Net net) {
        if (net != null) {
            net.dissolved = true;
            net.nets.schedule(net, Time.NEVER);
            for (Contact member : net.members) {
                member.net = null;
                member.followed = true;
            }
        }
    }

    /** Whether the level can change with no contact being touched. */
    public boolean hasWaveform() {
        return sources.length > 0;
    }

    /** The level that is being announced: for {@link Contact#hear}. */
    public PinLevel settledLevel() {
        return settledLevel;
    }

    public PinLevel level() {
        return levelWithout(null);
    }

    /** The level that the net would have if one contact's waveform let go. */
    public PinLevel levelWithout(@Nullable Contact silent) {
        tally(silent);
        return levelWith(Drives.NONE);
    }

    /** Whether anything stronger than a resistor is at work, apart from one contact's waveform. */
    public boolean isDrivenWithout(Contact silent) {
        tally(silent);
        return (drives & Drives.STRONG) != 0;
    }

    /** The voltage, or {@link Drives#FLOATING}. */
    public int millivolts() {
        tally(null);
        return Drives.millivolts(drives, voltage, nets.supplyMillivolts());
    }

    /** How much of the time, out of {@link #ALWAYS}, the net is at a level: all or none, unless a fast wave drives it. */
    int share(PinLevel level) {
        Waveform.Cycle cycle = fastCycle();
        if (cycle == null) {
            return settledLevel == level ? ALWAYS : 0;
        }
        tally(sources[0]);
        int high = (int) ((cycle.highTime() * ALWAYS + cycle.period() / 2) / cycle.period());
        return (levelWith(drivesOf(sources[0], PinLevel.HIGH)) == level ? high : 0)
                + (levelWith(drivesOf(sources[0], PinLevel.LOW)) == level ? ALWAYS - high : 0);
    }

    void settle() {
        tally(null);
        settledLevel = levelWith(Drives.NONE);
        if (Integer.bitCount(drives & Drives.STRONG) > 1 || nets.hasConflicts()) {
            nets.suspect(this);
        }
        if (hasWaveform()) {
            planNextEdge();
        }
        for (Contact member : members) {
            if (!dissolved) {
                member.hear(this);
            }
        }
    }

    private void planNextEdge() {
        long earliest = Time.NEVER;
        for (Contact source : sources) {
            boolean edges = sources.length > 1;
            boolean average = false;
            for (Contact member : members) {
                if (member != source) {
                    edges |= member.hearing() == Contact.Hearing.EDGES || (member.drives() & Drives.STRONG) != 0;
                    average |= member.hearing() == Contact.Hearing.AVERAGE;
                }
            }
            source.followed = edges || average;
            if (edges || (average && fastCycle() == null)) {
                earliest = Math.min(earliest, waveformOf(source).nextEdge());
            }
        }
        nets.schedule(this, earliest);
    }

    private Waveform.@Nullable Cycle fastCycle() {
        Waveform.Cycle cycle = sources.length == 1 ? waveformOf(sources[0]).cycle() : null;
        return cycle != null && cycle.period() > 0 && cycle.period() <= SLOWEST_AVERAGED ? cycle : null;
    }

    private void tally(@Nullable Contact silent) {
        drives = Drives.NONE;
        voltage = Integer.MAX_VALUE;
        for (Contact member : members) {
            int own = member.drives();
            drives |= own;
            if (own == Drives.VOLTAGE) {
                voltage = Math.min(voltage, member.sourceMillivolts());
            }
        }
        for (Contact source : sources) {
            if (source != silent) {
                drives |= drivesOf(source, waveformOf(source).level());
            }
        }
    }

    private PinLevel levelWith(int more) {
        return Drives.level(drives | more, voltage, nets.supplyMillivolts());
    }

    private static Waveform waveformOf(Contact source) {
        return Objects.requireNonNull(source.waveform());
    }

    private static int drivesOf(Contact source, PinLevel level) {
        if (level == PinLevel.LOW) {
            return source.isOpenDrain() ? Drives.CHIP_SINK : Drives.CHIP_LOW;
        }
        return level == PinLevel.HIGH && !source.isOpenDrain() ? Drives.CHIP_HIGH : Drives.NONE;
    }

    Contact first() {
        return members[0];
    }

    boolean isDissolved() {
        return dissolved;
    }

    @Nullable
    String conflict() {
        tally(null);
        return Drives.conflict(drives, voltage, nets.supplyMillivolts());
    }
}
