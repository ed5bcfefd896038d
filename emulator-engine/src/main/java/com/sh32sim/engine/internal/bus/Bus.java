package com.sh32sim.engine.internal.bus;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The address map outside the processor: memories, and the peripherals from 0x40000000 up. */
public final class Bus {
    private static final int PERIPHERAL_BASE = 0x4000_0000;
    private static final int SLOT_SHIFT = 10;
    private static final int SLOT_COUNT = 512;
    private static final int GRANULE_SHIFT = 5;
    private static final int GRANULES_PER_SLOT = 1 << (SLOT_SHIFT - GRANULE_SHIFT);

    /** A device at its address. */
    public record Mapping(int base, Device device) {}

    private final Memory[] memories;
    // A slot has one entry if a device fills it, and otherwise one for each granule.
    private final Mapping[][] slots = new Mapping[SLOT_COUNT][];

    /** Memories are searched in the order given, so the busiest come first. */
    public Bus(List<Memory> memories) {
        this.memories = memories.toArray(new Memory[0]);
    }

    /** Maps a device that takes a whole 1 KB slot, or a multiple of 32 bytes within one. */
    public void map(int base, int size, Device device) {
        int slot = (base - PERIPHERAL_BASE) >>> SLOT_SHIFT;
        Mapping mapping = new Mapping(base, device);
        if (size == 1 << SLOT_SHIFT) {
            slots[slot] = new Mapping[] {mapping};
            return;
        }
        if (slots[slot] == null) {
            slots[slot] = new Mapping[GRANULES_PER_SLOT];
        }
        int granule = (base >>> GRANULE_SHIFT) % GRANULES_PER_SLOT;
        Arrays.fill(slots[slot], granule, granule + (size >>> GRANULE_SHIFT), mapping);
    }

    public @Nullable Mapping deviceAt(int address) {
        int index = (address - PERIPHERAL_BASE) >>> SLOT_SHIFT;
        Mapping[] slot = index < SLOT_COUNT ? slots[index] : null;
        return slot == null ? null : slot[(address >>> GRANULE_SHIFT) & (slot.length - 1)];
    }

    /** The device at an address that is known to have one. */
    public Device mappedDevice(int address) {
        return Objects.requireNonNull(deviceAt(address)).device();
    }

    public int memoryCount() {
        return memories.length;
    }

    public Memory memory(int index) {
        return memories[index];
    }

    /** The index of the memory that holds {@code address}, or -1. */
    public int memoryIndexAt(int address) {
        for (int index = 0; index < memories.length; index++) {
            if (memories[index].contains(address)) {
                return index;
            }
        }
        return -1;
    }
}
