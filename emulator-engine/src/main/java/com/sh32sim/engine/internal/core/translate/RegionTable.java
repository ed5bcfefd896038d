package com.sh32sim.engine.internal.core.translate;

import com.sh32sim.engine.internal.bus.Bus;
import com.sh32sim.engine.internal.core.interpret.DecodedMemory;
import com.sh32sim.engine.internal.core.interpret.Site;
import org.jspecify.annotations.Nullable;

/** The regions of one memory in one mode, by entry address. Threads read it without locks; regions are immutable. */
final class RegionTable {
    /** Bounds the JVM classes that hostile firmware can cause. A full flash has at most half as many instructions. */
    private static final int MOST_INSTRUCTIONS = 1 << 18;

    private static final Region[] NONE = {};

    private final DecodedMemory code;
    private final int base;
    private final Mode mode;
    private @Nullable Region[] regions = NONE;
    private int instructions;

    RegionTable(DecodedMemory code, Mode mode) {
        this.code = code;
        this.base = code.base();
        this.mode = mode;
    }

    DecodedMemory code() {
        return code;
    }

    Mode mode() {
        return mode;
    }

    @Nullable
    Region at(int address) {
        @Nullable Region[] all = regions;
        int index = (address - base) >>> 1;
        return index < all.length ? all[index] : null;
    }

    /** Translates from {@code entry}, unless another thread has already replaced {@code previous}. */
    synchronized void translate(Site entry, @Nullable Region previous, Bus bus) {
        int address = entry.instruction.address;
        if (at(address) != previous || instructions > MOST_INSTRUCTIONS) {
            return;
        }
        if (regions.length == 0) {
            regions = new Region[code.siteCount()];
        }
        Region region = RegionCompiler.compile(new Surroundings(this, bus), entry, previous);
        instructions += region.outline.size() - (previous == null ? 0 : previous.outline.size());
        entry.startsRegion = true;
        regions[(address - base) >>> 1] = region;
    }
}
