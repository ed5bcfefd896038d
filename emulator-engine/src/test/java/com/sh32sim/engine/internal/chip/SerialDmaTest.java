package com.sh32sim.engine.internal.chip;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SerialDmaTest {
    private static final int SRAM = 0x2000_0000;

    private static void startChannel(Bench bench, int channel, int stream, int from, int to) {
        int ccr = 0x4004_4010 + 0x20 * channel;
        int fixedEnd = from == SRAM ? 2 << 6 : 2 << 8;
        bench.write(ccr + 0x04, 7);
        bench.write(ccr + 0x0C, from);
        bench.write(ccr + 0x10, to);
        bench.write(ccr, stream << 20 | fixedEnd | 1);
    }

    @ParameterizedTest
    @CsvSource({
        "UART0_TXD, UART0_RXD, 0, 0, 0x40020008, 0x40020018, 0x1E2002",
        "UART5_TXD, UART5_RXD, 6, 4, 0x40021408, 0x40021418, 0x1E2002",
        "SPI0_MOSI, SPI0_MISO, 0, 1, 0x40021804, 0x4002180C, 0x7092",
        "SPI1_MOSI, SPI1_MISO, 2, 1, 0x40021C04, 0x40021C0C, 0x7090"
    })
    void twoChannelsMoveEightBytesThroughALoop(
            String out, String in, int channel, int stream, int tdr, int cr, int control) {
        Bench bench = BoardBench.withDevices(BoardBench.wire(out, in)).bench;
        bench.selectFunction("PA3", 4);
        int[] ram = bench.bus.memory(bench.bus.memoryIndexAt(SRAM)).words();
        ram[0] = 0x0403_0201;
        ram[1] = 0xF8F7_F6F5;
        startChannel(bench, channel + 1, stream, tdr + 4, SRAM + 8);
        startChannel(bench, channel, stream, SRAM, tdr);
        bench.write(cr, control);
        bench.passMicros(200);
        assertThat(ram).startsWith(0x0403_0201, 0xF8F7_F6F5, 0x0403_0201, 0xF8F7_F6F5, 0);
        assertThat(bench.codes()).isEmpty();
    }
}
