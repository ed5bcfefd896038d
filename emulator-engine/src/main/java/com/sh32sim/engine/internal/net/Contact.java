package com.sh32sim.engine.internal.net;

import com.sh32sim.engine.Pin;
import com.sh32sim.engine.internal.peripheral.Waveform;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Anything that drives or hears a net. Contacts that are linked, directly or through others, make one net. */
public abstract class Contact {
    /** How closely a contact follows its net. */
    protected enum Hearing {
        NOTHING,
        /** The duty of a fast wave is enough. */
        AVERAGE,
        EDGES
    }

    protected final Nets nets;
    // Pins and signals come first, by their index. Contacts hear a change in this order.
    final int rank;
    final List<Contact> links = new ArrayList<>(0);

    @Nullable
    Net net;

    boolean queued;
    // False while the net has found that nobody cares about this contact's waveform.
    boolean followed = true;

    protected Contact(Nets nets) {
        this.nets = nets;
        this.rank = nets.nextRank();
    }

    protected Contact(Nets nets, Pin place) {
        this.nets = nets;
        this.rank = place.index();
    }

    /** What this contact does to the net now, as {@link Drives}, apart from its waveform. */
    protected int drives() {
        return Drives.NONE;
    }

    /** The voltage that goes with {@link Drives#VOLTAGE}. */
    protected int sourceMillivolts() {
        return 0;
    }

    /** A waveform that the chip drives through this contact. */
    protected @Nullable Waveform waveform() {
        return null;
    }

    /** Whether the waveform only ever pulls low. */
    protected boolean isOpenDrain() {
        return false;
    }

    protected Hearing hearing() {
        return Hearing.NOTHING;
    }

    /** Called whenever the net may have changed. */
    protected void hear(Net settled) {}

    public final Net net() {
        return net == null ? new Net(nets, this) : net;
    }

    public final void link(Contact other) {
        relink(other, true);
    }

    public final void unlink(Contact other) {
        relink(other, false);
    }

    public final boolean isLinked() {
        return !links.isEmpty();
    }

    /** Says that this contact drives or hears in a new way. */
    public final void touch() {
        nets.touch(this);
    }

    /** Says that the waveform has taken a new course, which costs nothing unless someone follows it. */
    protected final void touchIfFollowed() {
        if (followed && isLinked()) {
            touch();
        }
    }

    private void relink(Contact other, boolean linked) {
        nets.hold();
        Net.dissolve(net);
        Net.dissolve(other.net);
        if (linked) {
            links.add(other);
            other.links.add(this);
        } else {
            links.remove(other);
            other.links.remove(this);
        }
        touch();
        other.touch();
        nets.release();
    }
}
