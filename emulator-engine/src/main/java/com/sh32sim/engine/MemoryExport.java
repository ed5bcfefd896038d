package com.sh32sim.engine;

import com.sh32sim.engine.internal.bus.Bus;
import com.sh32sim.engine.internal.chip.MemoryMap;
import com.sh32sim.engine.internal.image.IntelHexWriter;
import com.sh32sim.engine.internal.image.ProgramImage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Writes non-volatile memory as Intel HEX. Erased bytes are written too, so that a preload erases them again. */
final class MemoryExport {
    private static final int SECTOR_WORDS = 256;

    private MemoryExport() {}

    static String of(NonVolatile part, Bus bus, ProgramImage image) {
        IntelHexWriter hex = new IntelHexWriter();
        boolean everywhere = part == NonVolatile.ALL || part == NonVolatile.CHANGES;
        for (MemoryMap memory : MemoryMap.values()) {
            if (everywhere ? memory.isRam() : !memory.name().equals(part.name())) {
                continue;
            }
            int[] words = bus.memory(bus.memoryIndexAt(memory.base())).words();
            for (int from = 0; from < words.length; from += SECTOR_WORDS) {
                int to = from + SECTOR_WORDS;
                if (part != NonVolatile.CHANGES || !Arrays.equals(words, from, to, image.words(memory), from, to)) {
                    ByteBuffer sector = ByteBuffer.allocate(SECTOR_WORDS * Integer.BYTES);
                    sector.order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().put(words, from, SECTOR_WORDS);
                    hex.write(memory.base() + from * Integer.BYTES, sector.array());
                }
            }
        }
        return hex.finish();
    }
}
