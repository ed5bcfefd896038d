package com.sh32sim.engine.internal.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import com.sh32sim.engine.FirmwareException;
import com.sh32sim.engine.internal.chip.MemoryMap;
import com.sh32sim.engine.testing.Tool;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** One small program, linked and converted by the real tools. */
final class Samples {
    static final String SOURCE = """
            int counter = 0x11223344;
            int zeroed[4];
            static const char greeting[] = "a greeting that fills several records";
            __attribute__((noinline)) int next(int step) { return counter += greeting[step] + zeroed[step & 3]++; }
            void reset(void) { for (;;) next(counter); }
            void spare(void) __attribute__((weak, alias("reset")));
            __attribute__((used, section(".vectors"))) void *const vectors[] = {(void *)0x20004000, reset};
            """;
    static final String GCC = "arm-none-eabi-gcc -mcpu=cortex-m3 -mthumb -O1 -g -nostdlib main.c -o out";
    static final byte[] ELF = linkedAt(0);
    static final byte[] BINARY = convert(ELF, "-O binary");
    static final String HEX = text(convert(ELF, "-O ihex"));
    static final String S_RECORDS = text(convert(ELF, "-O srec"));

    private Samples() {}

    static String script(long origin) {
        return """
                MEMORY { CODE : ORIGIN = 0x%X, LENGTH = 16K  SRAM : ORIGIN = 0x20000000, LENGTH = 16K }
                ENTRY(next)
                SECTIONS {
                    .text : { KEEP(*(.vectors)) *(.text*) *(.rodata*) . = ALIGN(4); } > CODE
                    .data : { *(.data*) } > SRAM AT > CODE
                    .bss : { *(.bss*) } > SRAM
                    /DISCARD/ : { *(.ARM.exidx*) }
                }
                """.formatted(origin);
    }

    static byte[] linkedAt(long origin) {
        return link(SOURCE, script(origin), "");
    }

    static byte[] link(String source, String script, String flags) {
        return new Tool().given("main.c", source).given("link.ld", script).make(GCC + " -Tlink.ld" + flags);
    }

    static byte[] convert(byte[] file, String options) {
        return new Tool().given("in", file).make("arm-none-eabi-objcopy " + options + " in out");
    }

    /** With Unix line ends; objcopy writes CRLF. */
    static String text(byte[] file) {
        return new String(file, StandardCharsets.US_ASCII).replace("\r", "");
    }

    static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    static ProgramImage load(byte[] file) {
        try {
            return ImageReader.read(file);
        } catch (FirmwareException e) {
            throw new AssertionError(e);
        }
    }

    static byte[] contents(ProgramImage image, MemoryMap memory) {
        ByteBuffer bytes = ByteBuffer.allocate(memory.size()).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asIntBuffer().put(image.words(memory));
        return bytes.array();
    }

    /** The memory holds these bytes at its start, and zeros after them. */
    static void assertHolds(ProgramImage image, MemoryMap memory, byte[] expected) {
        assertThat(Arrays.mismatch(contents(image, memory), Arrays.copyOf(expected, memory.size())))
                .as("the first wrong offset in " + memory)
                .isEqualTo(-1);
    }

    static void assertRefused(byte[] file, String... words) {
        assertThatExceptionOfType(FirmwareException.class)
                .isThrownBy(() -> ImageReader.read(file))
                .withMessageContainingAll(words);
    }
}
