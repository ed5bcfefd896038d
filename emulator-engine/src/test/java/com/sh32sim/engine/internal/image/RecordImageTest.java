package com.sh32sim.engine.internal.image;

import static com.sh32sim.engine.internal.image.Samples.BINARY;
import static com.sh32sim.engine.internal.image.Samples.HEX;
import static com.sh32sim.engine.internal.image.Samples.S_RECORDS;
import static com.sh32sim.engine.internal.image.Samples.assertHolds;
import static com.sh32sim.engine.internal.image.Samples.assertRefused;
import static com.sh32sim.engine.internal.image.Samples.bytes;
import static com.sh32sim.engine.internal.image.Samples.convert;
import static com.sh32sim.engine.internal.image.Samples.load;
import static com.sh32sim.engine.internal.image.Samples.text;
import static org.assertj.core.api.Assertions.assertThat;

import com.sh32sim.engine.ImageFormat;
import com.sh32sim.engine.internal.chip.MemoryMap;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Intel HEX and S-records. */
class RecordImageTest {
    private static final String END = ":00000001FF\n";

    @Test
    void everyFormatFillsTheWholeFlashAlike() {
        byte[] flash = new byte[MemoryMap.FLASH.size()];
        new Random(1).nextBytes(flash);
        System.arraycopy(BINARY, 0, flash, 0, BINARY.length);
        byte[] hex = convert(flash, "-I binary -O ihex --set-start 0x101");
        byte[] s2 = convert(flash, "-I binary -O srec");
        byte[] s3 = convert(flash, "-I binary -O srec --srec-forceS3 --srec-len 250");

        assertThat(text(hex)).contains(":02000002", ":04000003");
        assertThat(text(s2)).contains("\nS2");
        assertThat(text(s3)).contains("\nS3");
        for (byte[] file : List.of(flash, hex, s2, s3)) {
            assertHolds(load(file), MemoryMap.FLASH, flash);
        }
        assertThat(Stream.of(flash, hex, s3).map(file -> load(file).format()))
                .containsExactly(ImageFormat.BINARY, ImageFormat.INTEL_HEX, ImageFormat.S_RECORD);
    }

    @Test
    void linearAddressAndEntryRecordsAreUnderstood() {
        String hex = ":020000040000FA\n"
                + HEX.replace(END, ":020000040001F9\n:04FFFE00AABBCCDDF1\n:0400000500000101F5\n" + END);

        assertThat(Samples.contents(load(bytes(hex)), MemoryMap.FLASH))
                .isEqualTo(Arrays.copyOf(convert(bytes(hex), "-I ihex -O binary"), MemoryMap.FLASH.size()));
    }

    @Test
    void anOffsetWrapsWithinItsSegment() {
        int[] flash = load(bytes(HEX.replace(END, ":020000021000EC\n:04FFFE00AABBCCDDF1\n" + END)))
                .words(MemoryMap.FLASH);

        assertThat(flash[0x1_FFFC / 4]).isEqualTo(0xBBAA_0000);
        assertThat(flash[0x1_0000 / 4]).isEqualTo(0xDDCC);
    }

    static Stream<Named<UnaryOperator<String>>> harmlessEdits() {
        return Stream.of(
                Named.of("CRLF", text -> text.replace("\n", "\r\n")),
                Named.of("CR", text -> text.replace("\n", "\r")),
                Named.of("lower case", text -> text.toLowerCase(Locale.ROOT)),
                Named.of("blank lines", text -> "\n \n" + text.replace("\n", "\n\n")),
                Named.of("spaces around lines", text -> text.replace("\n", " \t\n  ")),
                Named.of("no final newline", String::strip),
                Named.of("comments", text -> "; release 2\n# built today\n" + text + "// end\n"),
                Named.of("an end-of-text mark and padding", text -> text + "\u001a\0\0\0"),
                Named.of("the same file twice", text -> text + text));
    }

    @ParameterizedTest
    @MethodSource("harmlessEdits")
    void anUntidyFileGivesTheSameImage(UnaryOperator<String> edit) {
        assertHolds(load(bytes(edit.apply(HEX))), MemoryMap.FLASH, BINARY);
        assertHolds(load(bytes(edit.apply(S_RECORDS))), MemoryMap.FLASH, BINARY);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void anyUnicodeEncodingGivesTheSameImageWithOrWithoutItsMark(String encoding) {
        for (String text : List.of(HEX, S_RECORDS, "\ufeff" + HEX, "\ufeff" + S_RECORDS, "  " + HEX)) {
            byte[] file = text.replace("\n", "\r\n").getBytes(Charset.forName(encoding));
            assertHolds(load(file), MemoryMap.FLASH, BINARY);
        }
    }

    @Test
    void aBootloaderAndAnApplicationMayBeJoined() {
        byte[] application = Samples.linkedAt(0x1000);
        byte[] expected = Arrays.copyOf(BINARY, 0x1000 + BINARY.length);
        System.arraycopy(convert(application, "-O binary"), 0, expected, 0x1000, BINARY.length);

        assertHolds(load(bytes(HEX + text(convert(application, "-O ihex")))), MemoryMap.FLASH, expected);
        assertHolds(load(bytes(S_RECORDS + text(convert(application, "-O srec")))), MemoryMap.FLASH, expected);
    }

    @Test
    void sRecordsNeedNoHeaderOrTerminatorAndMayHaveACount() {
        String data = S_RECORDS.replaceAll("(?m)^S[09].*\n", "");
        long records = data.lines().count();

        assertThat(data).startsWith("S1");
        assertHolds(load(bytes(data)), MemoryMap.FLASH, BINARY);
        assertHolds(load(bytes(data + countRecord(records))), MemoryMap.FLASH, BINARY);
        assertRefused(bytes(data + countRecord(records + 1)), "Line " + (records + 1), "lost");
    }

    @Test
    void aBadChecksumIsRefusedWithItsLine() {
        assertRefused(bytes(HEX.replaceFirst("\n", "\n\n:010200005500\n")), "Line 3", "checksum 00", "A8");
        assertRefused(bytes(S_RECORDS.replaceFirst("\n", "\nS10402005500\n")), "Line 2", "checksum 00", "A4");
    }

    @Test
    void overlappingDataThatDiffersIsRefusedWithItsLine() {
        assertRefused(bytes(HEX.replaceFirst("\n", "\n:0100010055A9\n")), "Line 2", "0x55", "0x00000001", "0x40");
        assertRefused(
                bytes(S_RECORDS + "S104000155A5\n"),
                "Line " + (S_RECORDS.lines().count() + 1),
                "0x00000001");
    }

    @Test
    void aTruncatedFileIsRefusedWithItsLine() {
        List<String> lines = HEX.lines().toList();

        assertRefused(bytes(lines.get(0) + "\n" + lines.get(1) + "\n\n"), "Line 2", "truncated");
        assertRefused(bytes(HEX.substring(0, lines.get(0).length() + 12)), "Line 2", "truncated");
        assertRefused(bytes(S_RECORDS.substring(0, S_RECORDS.indexOf("\nS1") + 12)), "Line 2", "truncated");
        assertRefused(Arrays.copyOf(BINARY, 12), "offset 12", "truncated");
    }

    @ParameterizedTest
    @ValueSource(strings = {"<<<<<<< HEAD", ":0102000055A8FF", ":01020000G5A8", ":00000006FA", ":0100000400FB", ":"})
    void aStrayOrMalformedLineIsRefusedWithItsNumber(String line) {
        assertRefused(bytes(HEX.replaceFirst("\n", "\n" + line + "\n")), "Line 2");
        assertRefused(bytes(S_RECORDS.replaceFirst("\n", "\n" + line + "\n")), "Line 2");
    }

    @Test
    void anEvenResetVectorIsLoadedSoThatTheCoreCanFaultOnIt() {
        byte[] binary = BINARY.clone();
        binary[4] &= ~1;

        assertHolds(load(binary), MemoryMap.FLASH, binary);
        assertHolds(load(convert(binary, "-I binary -O ihex")), MemoryMap.FLASH, binary);
    }

    @Test
    void startUpCodeMaySetTheStackPointerItself() {
        byte[] binary = BINARY.clone();
        Arrays.fill(binary, 0, 4, (byte) 0);

        assertHolds(load(binary), MemoryMap.FLASH, binary);
    }

    private static String countRecord(long count) {
        return "S503%04X%02X\n".formatted(count, 0xFF - 3 - count);
    }
}
