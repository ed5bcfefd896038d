package com.sh32sim.engine.internal.image;

import com.sh32sim.engine.FirmwareException;
import com.sh32sim.engine.ImageFormat;
import com.sh32sim.engine.internal.chip.FactoryData;
import com.sh32sim.engine.internal.chip.MemoryMap;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.Map;

/** Collects a file's bytes in the chip's memories, as a programmer would write them. */
final class ImageBuilder {
    private static final class Area {
        final MemoryMap memory;
        final int[] words;
        final BitSet written = new BitSet();

        Area(MemoryMap memory) {
            this.memory = memory;
            this.words = FactoryData.words(memory);
        }
    }

    private final Map<MemoryMap, Area> areas = new EnumMap<>(MemoryMap.class);

    /**
     * Places bytes at an address.
     *
     * @param origin the part of the file that they come from, such as {@code Line 12}
     */
    void write(long address, byte[] data, int offset, int length, String origin) throws FirmwareException {
        Area area = null;
        for (int index = 0; index < length; index++) {
            long target = address + index;
            if (area == null || !area.memory.contains(target)) {
                area = areaAt(target, origin);
            }
            int position = (int) (target - area.memory.base());
            int shift = position % 4 * 8;
            int held = (area.words[position / 4] >>> shift) & 0xFF;
            int value = data[offset + index] & 0xFF;
            if (area.written.get(position) && held != value) {
                throw new FirmwareException(
                        "%s puts 0x%02X at address %s, where an earlier part of the file put 0x%02X."
                                .formatted(origin, value, Addresses.hex(target), held));
            }
            area.written.set(position);
            area.words[position / 4] ^= (held ^ value) << shift;
        }
    }

    ProgramImage build(ImageFormat format, SymbolTable symbols) throws FirmwareException {
        Area boot = bootArea();
        Vectors vectors = new Vectors(Integer.toUnsignedLong(boot.words[0]), Integer.toUnsignedLong(boot.words[1]));
        // An ELF header has already said ARM. Records do not say which processor they are for.
        if (vectors.areStm32() || (format != ImageFormat.ELF && !vectors.couldBoot())) {
            throw vectors.refusal();
        }
        Map<MemoryMap, int[]> contents = new EnumMap<>(MemoryMap.class);
        int loadedBytes = 0;
        for (Area area : areas.values()) {
            contents.put(area.memory, area.words);
            loadedBytes += area.written.cardinality();
        }
        return new ProgramImage(format, contents, boot.memory.base(), loadedBytes, symbols);
    }

    /** Flash, or CRAM if flash is untouched: a debugger starts such an image from its own vectors. */
    private Area bootArea() throws FirmwareException {
        Area boot = areas.getOrDefault(MemoryMap.FLASH, areas.get(MemoryMap.CRAM));
        if (boot != null && boot.written.nextSetBit(0) < Vectors.BYTES) {
            return boot;
        }
        if (areas.isEmpty()) {
            throw new FirmwareException("The file holds no code or data to load.");
        }
        Area first = boot != null ? boot : areas.values().iterator().next();
        throw new FirmwareException("The image has no vector table: the chip boots from the two words at address 0,"
                + " and the image starts at " + Addresses.hex(first.memory.base() + first.written.nextSetBit(0))
                + ". Link it with a script that puts the vectors at 0, or merge it with its bootloader.");
    }

    private Area areaAt(long address, String origin) throws FirmwareException {
        MemoryMap memory = Addresses.memoryAt(address);
        if (memory == null) {
            throw new FirmwareException(
                    origin + " puts data at " + Addresses.hex(address) + ", " + Addresses.whyUnmapped(address));
        }
        Area area = areas.get(memory);
        if (area == null) {
            area = new Area(memory);
            areas.put(memory, area);
        }
        return area;
    }
}
