package com.sh32sim.engine.internal.chip;

import static org.assertj.core.api.Assertions.assertThat;

import com.sh32sim.engine.testing.Tool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SdkHeaderTest {
    private static final Path SDK = Path.of(System.getProperty("project.root"), "firmware", "sdk");

    @Test
    void theCommittedHeaderIsGeneratedFromTheSvd() throws IOException {
        for (Map.Entry<String, String> file : SdkHeader.files().entrySet()) {
            if (Boolean.getBoolean("regenerate")) {
                Files.writeString(SDK.resolve(file.getKey()), file.getValue());
            }
            assertThat(SDK.resolve(file.getKey()))
                    .as("stale: see firmware/README.md")
                    .hasContent(file.getValue());
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "arm-none-eabi-gcc -x c -std=c11",
                "arm-none-eabi-gcc -x c++",
                "clang --target=arm-none-eabi -x c -std=c11"
            })
    void theCompilerPutsEveryRegisterWhereTheSvdSays(String compiler) throws IOException {
        StringBuilder source = new StringBuilder("#include <stddef.h>\n#include \"SH32F9001.h\"\n");
        for (Svd.Device device : SvdReader.read("SH32F9001.svd")) {
            for (Svd.Register register : device.registers()) {
                source.append("extern char right[offsetof(__typeof__(*%1$s), %2$s) == %3$d"
                                .formatted(device.name(), register.name(), register.offset()))
                        .append(" && sizeof %s->%s * 8 == %d ? 1 : -1];\n"
                                .formatted(device.name(), register.name(), register.size()));
            }
        }

        assertThat(withHeaders(source.toString())
                        .ask(compiler + " -mcpu=cortex-m3 -ffreestanding -Wall -Wextra -Werror -fsyntax-only test"))
                .isEmpty();
    }

    @Test
    void fieldsAreReachedWithTheAccessSizesOfTheVendorsHeader() throws IOException {
        String assembly = withHeaders("""
                        #include "SH32F9001.h"
                        void byte(void) { CRC->DR.BIT.DR8 = 1; }
                        void half(void) { CRC->DR.BIT1.DR16 = 1; }
                        void word(void) { DMA->CSR.BIT.RELOAD = 1; }
                        """).ask("arm-none-eabi-gcc -x c -mcpu=cortex-m3 -Os -S -o - test");

        assertThat(assembly.lines().map(String::strip).filter(line -> line.startsWith("str")))
                .map(line -> line.split("\\s")[0])
                .containsExactly("strb", "strh", "str");
    }

    private static Tool withHeaders(String source) throws IOException {
        Tool tool = new Tool().given("test", source);
        SdkHeader.files().forEach(tool::given);
        for (String name : List.of("cortex_m3.h", "vendor_names.h")) {
            tool.given(name, Files.readString(SDK.resolve(name)));
        }
        return tool;
    }
}
