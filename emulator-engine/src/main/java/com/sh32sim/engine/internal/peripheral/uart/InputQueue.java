package com.sh32sim.engine.internal.peripheral.uart;

import com.sh32sim.engine.UartFrame;
import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.state.Stateful;
import java.util.Arrays;
import java.util.List;

/** The bytes that wait outside the chip for a receiver. It takes memory only as it fills. */
final class InputQueue implements Stateful {
    static final int CAPACITY = 64 * 1024;

    private static final byte[] EMPTY = {};
    private static final List<UartFrame> FRAMES = List.of(UartFrame.values());
    // An entry is a byte and its kind of frame.
    private static final int ENTRY = 2;

    private byte[] bytes = EMPTY;
    private int head;
    private int tail;

    int size() {
        return (tail - head) / ENTRY;
    }

    /** Adds all of {@code data}, or none of it if it does not fit. */
    boolean add(byte[] data, UartFrame frame) {
        if (data.length > CAPACITY - size()) {
            return false;
        }
        if (ENTRY * data.length > bytes.length - tail) {
            int used = tail - head;
            bytes = Arrays.copyOfRange(bytes, head, head + 2 * used + ENTRY * data.length);
            head = 0;
            tail = used;
        }
        for (byte value : data) {
            bytes[tail++] = value;
            bytes[tail++] = (byte) FRAMES.indexOf(frame);
        }
        return true;
    }

    UartFrame nextFrame() {
        return FRAMES.get(bytes[head + 1]);
    }

    int nextByte() {
        return bytes[head] & 0xFF;
    }

    int remove() {
        int value = nextByte();
        head += ENTRY;
        if (head == tail) {
            hold(EMPTY);
        }
        return value;
    }

    private void hold(byte[] contents) {
        bytes = contents;
        head = 0;
        tail = contents.length;
    }

    @Override
    public void exchange(StateExchange state) {
        byte[] contents = state.bytes("bytes", Arrays.copyOfRange(bytes, head, tail));
        if (state.restoring()) {
            hold(contents.clone());
        }
    }
}
