package com.sh32sim.engine.internal.chip;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Random;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CrcTest {
    private static final int DR = 0x4004_5000;
    private static final int CR = DR + 4;
    private static final int INIT = DR + 8;

    private static final int COMPLW = 1 << 10;
    private static final int RBITW = 1 << 11;
    private static final int RBYTEW = 1 << 12;
    private static final int COMPLR = 1 << 13;
    private static final int RBITR = 1 << 14;
    private static final int RBYTER = 1 << 15;

    private final Bench bench = Bench.clocked();

    private int crc(int settings, int init, int size, int... data) {
        bench.write(INIT, init);
        bench.write(CR, settings | 1);
        for (int unit : data) {
            bench.write(DR, unit, size);
        }
        return bench.read(DR);
    }

    /** The published check values of these algorithms, for the text 123456789. */
    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "CRC-32/ISO-HDLC, 0, 0xFFFFFFFF, true, true, 0xCBF43926",
        "CRC-32/BZIP2, 0, 0xFFFFFFFF, false, true, 0xFC891918",
        "CRC-32/MPEG-2, 0, 0xFFFFFFFF, false, false, 0x0376E6E7",
        "CRC-16/ARC, 1, 0, true, false, 0xBB3D",
        "CRC-16/MODBUS, 1, 0xFFFF, true, false, 0x4B37",
        "CRC-16/UMTS, 1, 0, false, false, 0xFEE8",
        "CRC-16/IBM-3740, 2, 0xFFFFFFFF, false, false, 0x29B1",
        "CRC-16/XMODEM, 2, 0, false, false, 0x31C3",
        "CRC-16/IBM-SDLC, 2, 0xFFFF, true, true, 0x906E",
        "CRC-8/SMBUS, 3, 0, false, false, 0xF4",
        "CRC-8/ROHC, 3, 0xFF, true, false, 0xD0"
    })
    void standardAlgorithms(String name, int mode, long init, boolean reflected, boolean inverted, long check) {
        int settings = mode << 8 | (reflected ? RBITW | RBITR : 0) | (inverted ? COMPLR : 0);

        assertThat(crc(settings, (int) init, 1, "123456789".chars().toArray())).isEqualTo((int) check);
        assertThat(bench.codes()).isEmpty();
    }

    @Test
    void wordsWithTheBitsOfEachByteReversedGiveJavasCrc32() {
        int[] words = new Random(6).ints(500).toArray();
        ByteBuffer bytes = ByteBuffer.allocate(4 * words.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asIntBuffer().put(words);
        CRC32 peer = new CRC32();
        peer.update(bytes);

        assertThat(crc(RBITW | RBYTEW | RBITR | COMPLR, -1, 4, words)).isEqualTo((int) peer.getValue());
    }

    @Test
    void aWordIsItsBytesLowFirstAsFarAsThePolynomialIsWide() {
        assertThat(crc(0, 7, 4, 0x4433_2211))
                .isEqualTo(crc(0, 7, 2, 0x2211, 0x4433))
                .isEqualTo(crc(0, 7, 1, 0x11, 0x22, 0x33, 0x44));
        assertThat(crc(2 << 8, 7, 4, 0x4433_2211)).isEqualTo(crc(2 << 8, 7, 1, 0x11, 0x22));
        assertThat(crc(3 << 8, 7, 4, 0x4433_2211)).isEqualTo(crc(3 << 8, 7, 1, 0x11));
    }

    @Test
    void conversionsApplyToTheDataAndTheResultButNotToInit() {
        assertThat(crc(COMPLW, 7, 2, 0x1234)).isEqualTo(crc(0, 7, 2, 0xEDCB));
        assertThat(crc(RBYTEW, 7, 2, 0x1234)).isEqualTo(crc(0, 7, 2, 0x3412));
        assertThat(crc(RBITW, 7, 2, 0x1234)).isEqualTo(crc(0, 7, 2, 0x2C48));
        assertThat(crc(COMPLW | RBITW, 0x1234_5678, 4)).isEqualTo(0x1234_5678);
        assertThat(crc(RBYTER, 0x1234_5678, 4)).isEqualTo(0x7856_3412);
        assertThat(crc(1 << 8 | RBYTER, 0x1234_5678, 4)).isEqualTo(0x7856);
    }

    @Test
    void usesThatTheGuideWarnsOfAreReported() {
        bench.write(DR + 1, 0x11, 1);

        assertThat(bench.codes()).containsExactly("crc-not-loaded", "crc-unaligned");
    }
}
