package com.sh32sim.engine.internal.device.serial;

import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.state.Stateful;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The cells of a NOR flash. Only pages that have been written take memory. */
final class NorArray implements Stateful {
    static final int PAGE = 256;

    private final NavigableMap<Integer, byte[]> pages = new TreeMap<>();

    static byte[] erasedPage() {
        byte[] page = new byte[PAGE];
        Arrays.fill(page, (byte) 0xFF);
        return page;
    }

    int read(int address) {
        byte[] page = pages.get(address / PAGE);
        return page == null ? 0xFF : page[address % PAGE] & 0xFF;
    }

    /** Programming can only clear bits. */
    void program(int address, byte[] data) {
        byte[] page = pageAt(address);
        for (int index = 0; index < PAGE; index++) {
            page[index] &= data[index];
        }
    }

    void erase(int address, int length) {
        pages.subMap(address / PAGE, (address + length) / PAGE).clear();
    }

    void load(Patch patch) {
        for (int index = 0; index < patch.bytes.length; index++) {
            pageAt(patch.offset + index)[(patch.offset + index) % PAGE] = patch.bytes[index];
        }
    }

    int pagesInUse() {
        return pages.size();
    }

    private byte[] pageAt(int address) {
        return pages.computeIfAbsent(address / PAGE, number -> erasedPage());
    }

    @Override
    public void exchange(StateExchange state) {
        ByteBuffer packed = ByteBuffer.allocate(pages.size() * (Integer.BYTES + PAGE));
        pages.forEach((number, page) -> packed.putInt(number).put(page));
        ByteBuffer saved = ByteBuffer.wrap(state.bytes("pages", packed.array()));
        if (state.restoring()) {
            pages.clear();
            while (saved.hasRemaining()) {
                saved.get(pageAt(saved.getInt() * PAGE));
            }
        }
    }
}
