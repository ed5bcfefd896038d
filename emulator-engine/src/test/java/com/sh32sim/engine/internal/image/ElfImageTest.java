package com.sh32sim.engine.internal.image;

import static com.sh32sim.engine.internal.image.Samples.BINARY;
import static com.sh32sim.engine.internal.image.Samples.ELF;
import static com.sh32sim.engine.internal.image.Samples.SOURCE;
import static com.sh32sim.engine.internal.image.Samples.assertHolds;
import static com.sh32sim.engine.internal.image.Samples.assertRefused;
import static com.sh32sim.engine.internal.image.Samples.convert;
import static com.sh32sim.engine.internal.image.Samples.load;
import static org.assertj.core.api.Assertions.assertThat;

import com.sh32sim.engine.ImageFormat;
import com.sh32sim.engine.Symbol;
import com.sh32sim.engine.internal.chip.MemoryMap;
import com.sh32sim.engine.testing.Tool;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class ElfImageTest {
    private static final int FIRST_SEGMENT = 52;

    @Test
    void dataThatRunsInRamIsLoadedInFlash() {
        ProgramImage image = load(ELF);

        assertThat(image.format()).isEqualTo(ImageFormat.ELF);
        assertHolds(image, MemoryMap.FLASH, BINARY);
        assertThat(image.words(MemoryMap.FLASH)[BINARY.length / 4 - 1]).isEqualTo(0x11223344);
        assertHolds(image, MemoryMap.SRAM, new byte[0]);
        assertThat(image.loadedBytes()).isEqualTo(BINARY.length);
    }

    @Test
    void clangAndLldGiveWhatObjcopyFindsInTheirFile() {
        byte[] elf = new Tool()
                .given("main.c", SOURCE)
                .given("link.ld", Samples.script(0))
                .make("clang --target=thumbv7m-none-eabi -O1 -g -c main.c", "ld.lld -Tlink.ld main.o -o out");

        assertHolds(load(elf), MemoryMap.FLASH, convert(elf, "-O binary"));
        assertThat(load(elf).symbol("next")).isPresent();
    }

    @Test
    void keilLayoutIsLoadedBySegmentAndOnlyAsFarAsItsFileSize() {
        byte[] axf = keilLayout();

        assertThat(new Tool().given("in", axf).ask("arm-none-eabi-readelf -SlW in"))
                .containsPattern("PROGBITS +20000000")
                .containsPattern("LOAD +0x000034 0x00000000 0x00000000");
        assertHolds(load(axf), MemoryMap.FLASH, BINARY);
        assertHolds(load(axf), MemoryMap.SRAM, new byte[0]);
    }

    @Test
    void theHeaderInAFirstSegmentIsNotWrittenToFlash() {
        byte[] elf = Samples.link(SOURCE, """
                PHDRS { application PT_LOAD FILEHDR PHDRS; boot PT_LOAD; }
                SECTIONS {
                    .text 0x400 : { *(.text*) *(.rodata*) *(.data*) *(.bss*) } :application
                    .vectors 0 : { KEEP(*(.vectors)) } :boot
                }
                """, " -Wl,--no-check-sections");
        assertThat(new Tool().given("in", elf).ask("arm-none-eabi-readelf -lW in"))
                .containsPattern("LOAD +0x000000 0x00000000 0x00000000");
        byte[] expected = convert(elf, "-O binary");

        assertHolds(load(elf), MemoryMap.FLASH, expected);
        assertHolds(load(patched(elf, 32, 0)), MemoryMap.FLASH, expected);
    }

    @Test
    void aHeaderJustBelowCramIsNotWrittenAnywhere() {
        byte[] elf = Samples.linkedAt(MemoryMap.CRAM.base());
        ByteBuffer fields = ByteBuffer.wrap(elf).order(ByteOrder.LITTLE_ENDIAN);
        int padding = fields.getInt(FIRST_SEGMENT + 4);
        fields.putInt(FIRST_SEGMENT + 4, 0)
                .putInt(FIRST_SEGMENT + 12, MemoryMap.CRAM.base() - padding)
                .putInt(FIRST_SEGMENT + 16, fields.getInt(FIRST_SEGMENT + 16) + padding);

        assertThat(load(elf).loadedBytes()).isEqualTo(BINARY.length);
    }

    @Test
    void theVectorsDecideWhateverTheEntryPointAndTheDebugSectionsAtZero() {
        ProgramImage image = load(ELF);
        long reset = image.symbol("reset").orElseThrow().address();

        assertThat(ByteBuffer.wrap(ELF).order(ByteOrder.LITTLE_ENDIAN).getInt(24) & ~1)
                .as("the entry point")
                .isNotEqualTo((int) reset);
        assertThat(image.vectorTable()).isZero();
        assertThat(image.words(MemoryMap.FLASH)).startsWith(0x2000_4000, (int) reset | 1);
    }

    @Test
    void anImageWhollyInCramStartsFromItsOwnVectorsInEveryFormat() {
        byte[] elf = Samples.linkedAt(MemoryMap.CRAM.base());
        byte[] binary = convert(elf, "-O binary");

        for (byte[] file : List.of(elf, binary, convert(elf, "-O ihex"), convert(elf, "-O srec"))) {
            assertThat(load(file).vectorTable()).isEqualTo(0x1000_0000);
            assertHolds(load(file), MemoryMap.CRAM, binary);
            assertHolds(load(file), MemoryMap.FLASH, new byte[0]);
        }
    }

    @Test
    void dataForTheEepromIsLoadedThere() {
        String source = SOURCE + "__attribute__((used, section(\".eeprom\"))) const int setting = 0xC0FFEE;";
        byte[] elf = Samples.link(source, Samples.script(0) + "SECTIONS { .eeprom 0x0FFF0000 : { *(.eeprom) } }", "");

        for (byte[] file : List.of(elf, convert(elf, "-O ihex"), convert(elf, "-O srec"))) {
            assertThat(load(file).words(MemoryMap.EEPROM)).startsWith(0xC0FFEE, 0);
        }
    }

    @Test
    void symbolsAreThoseThatNmLists() {
        List<Symbol> expected = new Tool()
                .given("in", ELF)
                .ask("arm-none-eabi-nm --format=posix in")
                .lines()
                .map(line -> line.split(" "))
                .map(words -> new Symbol(
                        words[0],
                        Long.parseLong(words[2], 16),
                        Long.parseLong(words[3], 16),
                        List.of("next", "reset", "spare").contains(words[0])))
                .toList();

        assertThat(expected).hasSize(7);
        assertThat(load(ELF).symbols()).containsExactlyInAnyOrderElementsOf(expected);
        assertThat(load(ELF).symbols()).extracting(Symbol::address).isSorted();
        assertThat(load(convert(ELF, "--strip-all")).symbols()).isEmpty();
    }

    @Test
    void anAddressIsDescribedByTheSymbolAroundItAndNotByAWeakAlias() {
        ProgramImage image = load(ELF);
        int reset = (int) image.symbol("reset").orElseThrow().address();

        assertThat(image.describe(reset)).isEqualTo("reset");
        assertThat(image.describe(reset + 2)).isEqualTo("reset+0x2");
        assertThat(image.describe(0x2000_0010)).isEqualTo("zeroed+0xc");
        assertThat(image.describe(0x2000_0014)).isEmpty();
        assertThat(image.describe(0xFFFF_FFF9)).isEmpty();
    }

    @Test
    void anAssemblyLabelReachesToTheNextLabelOrTheEndOfItsSection() {
        byte[] elf = new Tool()
                .given("main.s", ".thumb\n.word 0x20004000, first + 1\nfirst: nop\nnop\nsecond: nop\nnop\n")
                .make("arm-none-eabi-gcc -mcpu=cortex-m3 -nostdlib -Wl,-Ttext=0,-e,0 main.s -o out");

        assertThat(load(elf).describe(10)).isEqualTo("first+0x2");
        assertThat(load(elf).describe(14)).isEqualTo("second+0x2");
        assertThat(load(elf).describe(16)).isEmpty();
    }

    @Test
    void aTruncatedFileIsRefusedWithTheOffset() {
        for (int length : new int[] {20, 60, ELF.length / 2, ELF.length - 1}) {
            assertRefused(Arrays.copyOf(ELF, length), "truncated", "offset " + length);
        }
    }

    @Test
    void segmentsThatDisagreeAreRefusedWithTheOffset() {
        assertRefused(patched(ELF, FIRST_SEGMENT + 32 + 12, 0), "segment 1, at offset", "address 0x00000000");
    }

    private static byte[] patched(byte[] file, int offset, int word) {
        return ByteBuffer.wrap(file.clone())
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(offset, word)
                .array();
    }

    /** As armlink lays a file out: contents, then debug data, then the tables; one segment for code, data and zeros. */
    private static byte[] keilLayout() {
        int code = BINARY.length - 4;
        int zeros = 0x400;
        int segments = 52 + BINARY.length + zeros;
        ByteBuffer file = ByteBuffer.allocate(segments + 32 + 4 * 40).order(ByteOrder.LITTLE_ENDIAN);
        file.put(ELF, 0, 52).put(BINARY);
        while (file.position() < segments) {
            file.put((byte) 0xDB);
        }
        file.putInt(28, segments).putInt(32, segments + 32);
        file.putShort(44, (short) 1).putShort(48, (short) 4).putShort(50, (short) 0);
        file.asIntBuffer()
                .put(new int[] {1, 52, 0, 0, BINARY.length, BINARY.length + zeros, 0x8000_0007, 8})
                .put(new int[10])
                .put(new int[] {0, 1, 6, 0, 52, code, 0, 0, 4, 0})
                .put(new int[] {0, 1, 3, 0x2000_0000, 52 + code, 4, 0, 0, 4, 0})
                .put(new int[] {0, 8, 3, 0x2000_0004, 52 + BINARY.length, zeros, 0, 0, 4, 0});
        return file.array();
    }
}
