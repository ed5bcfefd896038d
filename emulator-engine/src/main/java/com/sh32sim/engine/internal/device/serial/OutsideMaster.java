package com.sh32sim.engine.internal.device.serial;

import com.sh32sim.engine.internal.device.BoardDevice;
import com.sh32sim.engine.internal.device.Socket;
import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.text.HexBytes;
import com.sh32sim.engine.internal.time.Alarm;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** An outside master: does its transfers one after the other, and keeps what came of the latest. */
abstract class OutsideMaster implements BoardDevice {
    static final int MAX_PENDING = 256;

    private static final int RESULTS_KEPT = 32;

    /** A result has three characters for each byte written or read. */
    static final long MEMORY_BYTES = (MAX_PENDING + RESULTS_KEPT * 6L) * Transfer.MAX_BYTES;

    final Socket socket;
    private final boolean addressed;
    private final Alarm nextStart;
    private final List<Transfer> pending;
    private final ByteArrayOutputStream incoming = new ByteArrayOutputStream();
    private List<String> received = new ArrayList<>();
    private List<String> outcomes = new ArrayList<>();
    private long completed;

    OutsideMaster(Socket socket, List<Transfer> transfers, boolean addressed) {
        this.socket = socket;
        this.addressed = addressed;
        pending = new ArrayList<>(transfers);
        nextStart = socket.timeline().newAlarm(this::begin);
        planNext();
    }

    /** Starts on the {@link #present} transfer, or starts it again. */
    abstract void begin();

    final Transfer present() {
        return pending.get(0);
    }

    final void keep(int value) {
        incoming.write(value);
    }

    final void forgetIncoming() {
        incoming.reset();
    }

    final void finish(String outcome) {
        pending.remove(0);
        received.add(HexBytes.format(incoming.toByteArray()));
        outcomes.add(outcome);
        if (received.size() > RESULTS_KEPT) {
            received.remove(0);
            outcomes.remove(0);
        }
        completed++;
        forgetIncoming();
        planNext();
        socket.changed();
    }

    private void planNext() {
        if (!pending.isEmpty()) {
            nextStart.setAt(socket.timeline().now() + present().delay);
        }
    }

    @Override
    public final void describe(Map<String, Object> state) {
        state.put("pending", pending.size());
        state.put("completed", completed);
        state.put("received", List.copyOf(received));
        if (addressed) {
            state.put("outcomes", List.copyOf(outcomes));
        }
    }

    @Override
    public final List<String> controls() {
        return List.of("transfer");
    }

    @Override
    public final Runnable control(String name, String value) {
        Transfer transfer = Transfer.parse(value, addressed);
        if (pending.size() == MAX_PENDING) {
            throw new IllegalArgumentException(MAX_PENDING + " transfers are waiting already. Let the machine run.");
        }
        return () -> {
            pending.add(transfer);
            if (pending.size() == 1) {
                planNext();
            }
        };
    }

    @Override
    public void exchange(StateExchange state) {
        state.part("nextStart", nextStart);
        List<Transfer> before = List.copyOf(pending);
        int count = state.count("pending", before.size());
        pending.clear();
        for (int index = 0; index < count; index++) {
            pending.add(
                    (state.restoring() ? Transfer.NOTHING : before.get(index)).exchanged(state, "transfer" + index));
        }
        byte[] bytes = state.bytes("incoming", incoming.toByteArray());
        incoming.reset();
        incoming.writeBytes(bytes);
        completed = state.value("completed", completed);
        received = exchangeLines(state, "received", received);
        outcomes = exchangeLines(state, "outcomes", outcomes);
    }

    private List<String> exchangeLines(StateExchange state, String name, List<String> lines) {
        String text = state.value(name, String.join("\n", lines));
        return completed == 0 ? new ArrayList<>() : new ArrayList<>(List.of(text.split("\n", -1)));
    }
}
