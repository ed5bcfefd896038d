package com.sh32sim.engine.internal.core.translate;

import com.sh32sim.engine.internal.core.cpu.Cpu;
import java.util.BitSet;
import java.util.List;

/** Translated code with one entry. Each region is the only instance of a hidden class. */
abstract class Region {
    /**
     * What is known of a region.
     *
     * @param addresses a bit for each half-word from {@code lowest} on at which one of its instructions starts
     * @param generation how many earlier translations of its entry it replaces
     */
    record Outline(int entry, List<Exit> exits, BitSet addresses, int lowest, int highest, int size, int generation) {
        boolean covers(int address) {
            return address >= lowest && address <= highest && addresses.get((address - lowest) >> 1);
        }
    }

    final Outline outline;

    /** Shared without locks: it only decides when to translate again. */
    int surprises;

    Region(Outline outline) {
        this.outline = outline;
    }

    /** Gives the address of the next instruction, or {@code 2 * index + 1} for one of the outline's exits. */
    abstract int run(Cpu cpu, Ports ports);
}
