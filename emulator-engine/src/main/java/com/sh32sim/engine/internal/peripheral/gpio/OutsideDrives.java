package com.sh32sim.engine.internal.peripheral.gpio;

import com.sh32sim.engine.Pin;
import com.sh32sim.engine.internal.net.Terminal;
import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.state.Stateful;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The voltages that the user applies to pins and signals. They outlast resets. */
final class OutsideDrives implements Stateful {
    /** A voltage that the supply clamps, and so follows. */
    static final int SUPPLY = Integer.MAX_VALUE;

    private static final int ENTRY_BYTES = 2 * Integer.BYTES;

    private final PinMux mux;
    // By the index of the pin.
    private final TreeMap<Integer, Source> sources = new TreeMap<>();
    private final int[] drivenByPort = new int[Pads.PORTS];

    private record Source(Terminal terminal, int millivolts) {}

    OutsideDrives(PinMux mux) {
        this.mux = mux;
    }

    /** Applies a voltage, or with null releases the pin. */
    void apply(Pin pin, @Nullable Integer millivolts) {
        mux.nets().hold();
        Source before = sources.remove(pin.index());
        if (millivolts != null) {
            Terminal terminal = before == null ? new Terminal(mux.nets()) : before.terminal();
            if (before == null) {
                terminal.link(mux.contact(pin));
            }
            terminal.driveMillivolts(millivolts);
            sources.put(pin.index(), new Source(terminal, millivolts));
        } else if (before != null) {
            before.terminal().unlink(mux.contact(pin));
        }
        if (!pin.isSignal()) {
            int port = pin.index() / Pads.PER_PORT;
            drivenByPort[port] = (drivenByPort[port] & ~Pads.bitOf(pin)) | (millivolts == null ? 0 : Pads.bitOf(pin));
        }
        mux.nets().release();
    }

    @Nullable
    Integer millivolts(Pin pin) {
        Source source = sources.get(pin.index());
        return source == null ? null : Math.min(source.millivolts(), mux.nets().supplyMillivolts());
    }

    int drivenPins(int port) {
        return drivenByPort[port];
    }

    @Override
    public void exchange(StateExchange state) {
        ByteBuffer entries = ByteBuffer.allocate(sources.size() * ENTRY_BYTES);
        sources.forEach((index, source) -> entries.putInt(index).putInt(source.millivolts()));
        ByteBuffer saved = ByteBuffer.wrap(state.bytes("voltages", entries.array()));
        if (state.restoring()) {
            for (int index : List.copyOf(sources.keySet())) {
                apply(Pin.withSignals().get(index), null);
            }
            while (saved.hasRemaining()) {
                apply(Pin.withSignals().get(saved.getInt()), saved.getInt());
            }
        }
    }
}
