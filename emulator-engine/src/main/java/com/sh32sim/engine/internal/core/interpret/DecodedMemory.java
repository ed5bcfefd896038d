package com.sh32sim.engine.internal.core.interpret;

import com.sh32sim.engine.internal.bus.Memory;
import com.sh32sim.engine.internal.core.isa.Decoder;
import com.sh32sim.engine.internal.core.isa.Instruction;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** The instructions of one memory, decoded when first needed. */
public final class DecodedMemory {
    /** Holds no address. */
    public static final DecodedMemory NONE = ofConstant(Memory.nonVolatile(0, new int[0]));

    private final int base;
    private final int[] words;
    private final @Nullable Site[] sites;
    private final IntConsumer onRead;
    private final boolean constant;

    private DecodedMemory(Memory memory, int cachedWords, IntConsumer onRead) {
        this.base = memory.base();
        this.words = memory.words();
        this.sites = new Site[2 * cachedWords];
        this.onRead = onRead;
        constant = memory.isShared();
    }

    /** For contents that never change. It keeps nothing of the machine, so machines can share it. */
    public static DecodedMemory ofConstant(Memory memory) {
        int[] words = memory.words();
        int used = words.length;
        while (used > 0 && words[used - 1] == words[words.length - 1]) {
            used--;
        }
        // The blank tail is decoded afresh if firmware strays into it, so a small image needs a small table.
        return new DecodedMemory(memory, Math.min(words.length, used + 1), address -> {});
    }

    /** Marks the words that it reads, so that the memory reports when one is overwritten. */
    static DecodedMemory ofChanging(Memory memory) {
        return new DecodedMemory(memory, memory.words().length, memory::markCode);
    }

    public int base() {
        return base;
    }

    public boolean isConstant() {
        return constant;
    }

    public int size() {
        return words.length * 4;
    }

    /** The number of half-words, from the start, whose instructions are kept. */
    public int siteCount() {
        return sites.length;
    }

    public boolean contains(int address) {
        return (address - base) >>> 2 < words.length;
    }

    public int word(int address) {
        return words[(address - base) >>> 2];
    }

    /** The site at an address, if the interpreter has been there. */
    public @Nullable Site visited(int address) {
        int index = (address - base) >>> 1;
        return index < sites.length ? sites[index] : null;
    }

    /** Null if the instruction runs past the end of the memory. */
    @Nullable
    Site decode(int address) {
        Instruction instruction = Decoder.decode(address, this::halfWord);
        if (instruction == null) {
            return null;
        }
        Site site = new Site(instruction);
        int index = (address - base) >>> 1;
        if (index < sites.length) {
            sites[index] = site;
        }
        return site;
    }

    private int halfWord(int address) {
        if (!contains(address)) {
            return Decoder.ABSENT;
        }
        onRead.accept(address);
        return word(address) >>> (address << 3) & 0xFFFF;
    }
}
