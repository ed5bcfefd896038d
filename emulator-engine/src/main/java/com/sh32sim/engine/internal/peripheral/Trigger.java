package com.sh32sim.engine.internal.peripheral;

import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.state.Stateful;
import java.util.ArrayList;
import java.util.List;

/**
 * A wire on which one peripheral signals events to others. Those say when they are listening, so that the source need
 * not set an alarm for events that nobody hears.
 */
public class Trigger implements Stateful {
    private final List<Runnable> receivers = new ArrayList<>(0);
    private Runnable beforeChange = () -> {};
    private Runnable afterChange = () -> {};
    // Bit n is set while receiver n listens.
    private int listening;

    /** One receiver's hold on the wire. The wire saves whether it is listening. */
    public interface Subscription {
        void setListening(boolean listening);
    }

    /** Connects a receiver, which does not listen yet. Call it while the chip is being wired. */
    public final Subscription subscribe(Runnable receiver) {
        int bit = 1 << receivers.size();
        receivers.add(receiver);
        return listens -> change(listens ? listening | bit : listening & ~bit);
    }

    private void change(int next) {
        if (next != listening) {
            beforeChange.run();
            listening = next;
            afterChange.run();
        }
    }

    /** Lets the source catch up with the present before the listeners change, and plan its alarm afterwards. */
    public final void onListenersChange(Runnable before, Runnable after) {
        beforeChange = before;
        afterChange = after;
    }

    public final boolean isHeard() {
        return listening != 0;
    }

    /** Signals one event, now. */
    public final void pulse() {
        for (int left = listening; left != 0; left &= left - 1) {
            receivers.get(Integer.numberOfTrailingZeros(left)).run();
        }
    }

    @Override
    public void exchange(StateExchange state) {
        listening = state.value("listening", listening);
    }
}
