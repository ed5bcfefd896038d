package com.sh32sim.engine.internal.image;

import static com.sh32sim.engine.internal.image.Samples.BINARY;
import static com.sh32sim.engine.internal.image.Samples.ELF;
import static com.sh32sim.engine.internal.image.Samples.GCC;
import static com.sh32sim.engine.internal.image.Samples.SOURCE;
import static com.sh32sim.engine.internal.image.Samples.assertRefused;
import static com.sh32sim.engine.internal.image.Samples.bytes;
import static com.sh32sim.engine.internal.image.Samples.convert;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import com.sh32sim.engine.Firmware;
import com.sh32sim.engine.FirmwareException;
import com.sh32sim.engine.testing.Tool;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that are not firmware for this chip, or are damaged. */
class ForeignImageTest {
    private final Tool tool = new Tool().given("main.c", SOURCE);

    @ParameterizedTest
    @CsvSource({
        "0x08000000, STM32, STM32",
        "0x00040000, past the end of the chip's 256 KB of flash, 0x0004",
        "0x60000000, another chip, another chip",
        "0x00004000, starts at 0x00004000, not linked to start at address 0"
    })
    void anImageLinkedForElsewhereIsRefusedInEveryFormat(long origin, String words, String wordsForBinary) {
        byte[] elf = Samples.linkedAt(origin);

        for (byte[] file : List.of(elf, convert(elf, "-O ihex"), convert(elf, "-O srec"))) {
            assertRefused(file, words);
        }
        assertRefused(convert(elf, "-O binary"), wordsForBinary);
    }

    @ParameterizedTest
    @CsvSource({
        "x86_64-linux-gnu, 64-bit ELF file for x86-64",
        "i386-linux-gnu, 32-bit ELF file for x86",
        "aarch64-none-elf, 64-bit ELF file for AArch64",
        "riscv32-none-elf, RISC-V",
        "thumbebv7m-none-eabi, big-endian"
    })
    void anElfFileForAnotherProcessorIsNamed(String target, String words) {
        assertRefused(tool.make("clang --target=" + target + " -c main.c -o out"), words);
    }

    @Test
    void whatABuildLeavesBesideTheFirmwareIsNamed() {
        assertRefused(tool.make(GCC + " -c"), "object file");
        assertRefused(tool.make(GCC + " -S"), "assembly source");
        assertRefused(tool.make(GCC + " -shared -fPIC"), "shared library");
        assertRefused(tool.make(GCC + " -c", "mv out main.o", "arm-none-eabi-ar rc out main.o"), "archive");
        assertRefused(tool.make(GCC + " -Wl,-Map=map", "mv map out"), "linker map");
        assertRefused(tool.make(GCC), "no vector table", "0x00008000");
        assertRefused(bytes(SOURCE), "C source");
        assertRefused(bytes(Samples.script(0)), "linker script");
    }

    @Test
    void anArchiveIsNamed() {
        assertRefused(tool.make("tar -cf out main.c"), "tar archive");
        assertRefused(tool.make("tar -czf out main.c"), "gzip archive");
    }

    @Test
    void aDownloadThatWentWrongIsNamed() {
        assertRefused(new byte[0], "empty");
        assertRefused(bytes("\n<!DOCTYPE html>\n<html>"), "web page");
        assertRefused(bytes("version https://git-lfs.github.com/spec/v1\n"), "Git LFS");
        assertRefused(bytes("Not Found"), "plain text");
        assertRefused(bytes(":00000001FF\n"), "no code or data");
        assertRefused(new byte[1024], "erased");
        String redirected = "\ufeff" + new String(ELF, StandardCharsets.ISO_8859_1);
        assertRefused(redirected.getBytes(StandardCharsets.UTF_16LE), "saved as text");
    }

    @Test
    void recordsForAnEightBitChipAreRefused() {
        byte[] longJump = HexFormat.of().parseHex("020100020200ffff");

        assertRefused(convert(longJump, "-I binary -O ihex"), "8051");
    }

    @Test
    void aFileThatIsTooLargeIsRefused() {
        assertRefused(Arrays.copyOf(BINARY, 0x4_0001), "256 KB");
        assertThatExceptionOfType(FirmwareException.class)
                .isThrownBy(() -> Firmware.load(new byte[Firmware.MAX_FILE_BYTES + 1]))
                .withMessageContaining("64 MiB");
    }

    @Test
    void noiseIsRefused() {
        Random random = new Random(2);
        for (int round = 0; round < 500; round++) {
            byte[] noise = new byte[random.nextInt(4_096)];
            random.nextBytes(noise);
            assertThat(loads(noise)).isFalse();
        }
    }

    @Test
    void aDamagedFileIsLoadedOrRefusedAndNothingElse() {
        Random random = new Random(3);
        byte[] compactElf = Samples.link(SOURCE, Samples.script(0), " -g0 -Wl,--nmagic");
        for (byte[] original : List.of(compactElf, bytes(Samples.HEX), bytes(Samples.S_RECORDS), BINARY)) {
            int loaded = 0;
            for (int round = 0; round < 3_000; round++) {
                loaded += loads(damage(original, random)) ? 1 : 0;
            }
            assertThat(loaded).as("files that survived").isStrictlyBetween(0, 3_000);
        }
    }

    private static byte[] damage(byte[] original, Random random) {
        byte[] file =
                Arrays.copyOf(original, random.nextInt(8) == 0 ? 1 + random.nextInt(original.length) : original.length);
        for (int edits = random.nextInt(4); edits > 0; edits--) {
            int start = random.nextInt(file.length);
            int[] values = {0, 0xFF, 0x7F, 0x80, '0', random.nextInt(256)};
            int end = Math.min(file.length, start + 1 + random.nextInt(4));
            Arrays.fill(file, start, end, (byte) values[random.nextInt(values.length)]);
        }
        return file;
    }

    private static boolean loads(byte[] file) {
        try {
            ImageReader.read(file).describe(0x10);
            return true;
        } catch (FirmwareException e) {
            assertThat(e.getMessage()).endsWith(".").doesNotContainPattern("\\p{Cntrl}");
            return false;
        }
    }
}
