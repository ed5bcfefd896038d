package com.sh32sim.engine.internal.peripheral.uart;

import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.state.Stateful;
import java.util.Arrays;

/** The bytes that wait outside the chip for a receiver. It takes memory only as it fills. */
final class InputQueue implements Stateful {
    static final int CAPACITY = 64 * 1024;

    private static final byte[] EMPTY = {};

    private byte[] bytes = EMPTY;
    private int head;
    private int tail;

    int size() {
        return tail - head;
    }

    /** Adds all of {@code data}, or none of it if it does not fit. */
    boolean add(byte[] data) {
        int size = size();
        if (data.length > CAPACITY - size) {
            return false;
        }
        if (data.length > bytes.length - tail) {
            bytes = Arrays.copyOfRange(bytes, head, head + 2 * size + data.length);
            head = 0;
            tail = size;
        }
        System.arraycopy(data, 0, bytes, tail, data.length);
        tail += data.length;
        return true;
    }

    int remove() {
        int value = bytes[head++] & 0xFF;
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
