package com.sh32sim.engine.internal.chip;

import static org.assertj.core.api.Assertions.assertThat;

import com.sh32sim.engine.PinLevel;
import com.sh32sim.engine.internal.bus.Memory;
import com.sh32sim.engine.internal.time.Time;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DmaTest {
    private static final int DMA = 0x4004_4000;
    private static final int IFSR = DMA;
    private static final int IFCR = DMA + 4;
    private static final int CSR = DMA + 8;
    private static final int CRC = 0x4004_5000;
    private static final int SOURCE = 0x2000_0100;
    private static final int TARGET = 0x2000_0200;

    private static final int EN = 1;
    private static final int TO_END = 1 << 23;
    private static final int FIXED_TARGET = 2 << 6;
    private static final int WORDS = 2 << 10 | 2 << 12;

    private final Bench bench = Bench.clocked();

    /** The source holds the bytes 0, 1, 2 and so on. */
    @BeforeEach
    void fill() {
        for (int word = 0; word < 64; word++) {
            memory(SOURCE).write(SOURCE + 4 * word, 0x0302_0100 + 0x0404_0404 * word, -1);
        }
    }

    private Memory memory(int address) {
        return bench.bus.memory(bench.bus.memoryIndexAt(address));
    }

    private List<Integer> bytes(int address, int count) {
        return IntStream.range(address, address + count)
                .mapToObj(at -> memory(at).word(at) >>> 8 * (at & 3) & 0xFF)
                .toList();
    }

    private static int ccr(int channel) {
        return DMA + 0x10 + 0x20 * channel;
    }

    private int burstsDone(int channel) {
        return bench.read(ccr(channel) + 8);
    }

    private void enable(int channel, int from, int to, int bursts, int settings) {
        bench.write(ccr(channel) + 4, bursts - 1);
        bench.write(ccr(channel) + 12, from);
        bench.write(ccr(channel) + 16, to);
        bench.write(ccr(channel), settings | EN);
    }

    private void trigger(int channels) {
        bench.modify(CSR, 0, 8, channels);
    }

    private void transfer(int from, int to, int bursts, int settings) {
        enable(0, from, to, bursts, settings | TO_END);
        trigger(1);
        bench.passTicks(1_000);
    }

    @ParameterizedTest
    @CsvSource({
        "0, 0, 0 0 0 0 0 0 8 9 10 11 12 13",
        "1, 0, 0 0 0 0 0 0 8 7 6 5 4 3",
        "2, 0, 0 0 0 0 0 0 8 8 8 8 8 8",
        "3, 0, 0 0 0 0 0 0 8 9 10 8 9 10",
        "0, 1, 0 13 12 11 10 9 8 0 0 0 0 0",
        "0, 2, 0 0 0 0 0 0 13 0 0 0 0 0",
        "0, 3, 0 0 0 0 0 0 11 12 13 0 0 0"
    })
    void pointersRiseFallStayOrWrap(int sourceMode, int targetMode, String expected) {
        transfer(SOURCE + 8, TARGET + 6, 2, 2 << 16 | sourceMode << 8 | targetMode << 6);

        assertThat(bytes(TARGET, 12)).map(String::valueOf).containsExactly(expected.split(" "));
        assertThat(bench.codes()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "0, 2, 4 0 0 0 5 0 0 0",
        "1, 2, 4 5 0 0 6 7 0 0",
        "2, 2, 4 5 6 7 8 9 10 11",
        "2, 1, 4 5 8 9 255 255 255 255",
        "2, 0, 4 8 255 255 255 255 255 255",
        "0, 1, 4 0 5 0 255 255 255 255"
    })
    void unitsAreCutOrExtendedWithZeros(int sourceSize, int targetSize, String expected) {
        memory(TARGET).write(TARGET, -1, -1);
        memory(TARGET).write(TARGET + 4, -1, -1);
        transfer(SOURCE + 4, TARGET, 2, sourceSize << 12 | targetSize << 10);

        assertThat(bytes(TARGET, 8)).map(String::valueOf).containsExactly(expected.split(" "));
    }

    @Test
    void eachTriggerMovesOneBurstAndTheFlagsFollow() {
        enable(3, SOURCE, TARGET, 4, 0);
        List<Integer> flags = new ArrayList<>();
        for (int burst = 1; burst <= 4; burst++) {
            trigger(1 << 3);
            bench.passTicks(100);
            assertThat(burstsDone(3)).isEqualTo(burst);
            flags.add(bench.read(IFSR) >> 3);
            bench.write(IFCR, -1);
        }

        assertThat(flags).containsExactly(0x1, 0x1_0001, 0x1, 0x101);
        assertThat(bench.read(ccr(3)) & EN).isZero();
        assertThat(bench.read(CSR)).isZero();
        assertThat(bench.codes()).isEmpty();

        trigger(1 << 3);
        assertThat(bench.onlyMessage("dma-channel-off")).contains("channel 3");
    }

    @ParameterizedTest
    @CsvSource({"0, 8, 1, 8", "1, 9, 2, 16", "2, 10, 3, 0", "7, 10, 1, 8"})
    void eachFlagInterruptsUntilItIsCleared(int channel, int irq, int enableBit, int flagByte) {
        enable(channel, SOURCE, TARGET, 2, TO_END | 1 << enableBit);
        trigger(1 << channel);
        bench.passTicks(100);
        assertThat(bench.asserted).containsExactly(irq);

        bench.write(IFCR + flagByte / 8, 1 << channel, 1);
        assertThat(bench.asserted).isEmpty();
    }

    @Test
    void aReloadRestartsTheCountButNeitherThePointersNorTheTrigger() {
        bench.write(CSR, 1 << 24);
        transfer(SOURCE + 1, TARGET, 2, 0);
        assertThat(burstsDone(0)).isZero();
        assertThat(bytes(TARGET, 5)).containsExactly(1, 2, 0, 0, 0);

        trigger(1);
        bench.passTicks(100);
        assertThat(bytes(TARGET, 5)).containsExactly(1, 2, 3, 4, 0);

        bench.write(ccr(0) + 16, TARGET);
        trigger(1);
        bench.passTicks(100);
        assertThat(bytes(TARGET, 5)).containsExactly(5, 6, 3, 4, 0);
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "9, 10", "10, 12", "15, 32"})
    void burstsTakeCyclesFromTheProcessorAndStayBusyInTheirPauses(int burstIdle, int pause) {
        bench.write(CSR, burstIdle << 16);
        enable(5, SOURCE, TARGET, 3, TO_END | 3 << 16);
        trigger(1 << 5);

        bench.passTicks(3L * (4 + pause));
        assertThat(bench.bit(CSR, 8 + 5)).isTrue();
        bench.passTicks(1);
        assertThat(bench.bit(CSR, 8 + 5)).isFalse();
        assertThat(bench.stalledCycles).isEqualTo(12);
        assertThat(bench.timeline.nextAlarmTime()).isEqualTo(Time.NEVER);
    }

    /** The four steps of section 10.2.3 of the guide. */
    @Test
    void channelsOfOnePriorityTakeTurns() {
        for (int channel = 1; channel <= 6; channel++) {
            enable(channel, SOURCE, TARGET, 100, channel % 2 << 14);
        }

        assertThat(serve(0b10, 1)).containsExactly(1);
        assertThat(serve(0b1000, 1)).containsExactly(3);
        assertThat(serve(0b10_1000, 2)).containsExactly(5, 3);
        assertThat(serve(0b10_1010, 3)).containsExactly(1, 5, 3);
        assertThat(serve(0b1_1110, 3)).containsExactly(1, 3, 2);
        assertThat(serve(0b100_0110, 4)).containsExactly(1, 4, 6, 2);
    }

    private List<Integer> serve(int channels, int bursts) {
        List<Integer> order = new ArrayList<>();
        trigger(channels);
        for (int burst = 0; burst < bursts; burst++) {
            bench.passTicks(2);
            order.add(Integer.numberOfTrailingZeros(bench.read(IFSR)));
            bench.write(IFCR, -1);
        }
        return order;
    }

    @ParameterizedTest
    @CsvSource({
        "0x30000000, 0x20000200, read 0x30000000",
        "0x22000000, 0x20000200, read 0x22000000",
        "0x20000100, 0x20003FFE, write 0x20004000",
        "0x20000100, 0xE000E010, write 0xE000E010",
        "0x20000100, 0x10000800, CRAMLOCK"
    })
    void aBusErrorStopsTheChannelAndSparesTheProcessor(long from, long to, String message) {
        bench.write(0x4004_380C, Bench.KEY | 0b10);
        transfer((int) from, (int) to, 8, 1 << 4);

        assertThat(bench.read(IFSR) & 0x0100_0100).isEqualTo(1 << 24);
        assertThat(bench.read(ccr(0)) & EN).isZero();
        assertThat(bench.asserted).containsExactly(8);
        assertThat(bench.writeErrors).isZero();
        assertThat(bench.onlyMessage("dma-bus-error")).contains(message);
    }

    @Test
    void writesToFlashAreDroppedWithoutAnError() {
        transfer(SOURCE, 0x1000, 4, WORDS);

        assertThat(bench.read(IFSR)).isEqualTo(0x01_0101);
        assertThat(bytes(0x1000, 16)).containsOnly(0);
        assertThat(bench.codes()).containsExactly("dma-flash-write");
    }

    @Test
    void anUnalignedAddressIsRoundedDown() {
        transfer(SOURCE + 5, TARGET, 1, WORDS);

        assertThat(bytes(TARGET, 4)).containsExactly(4, 5, 6, 7);
        assertThat(bench.onlyMessage("dma-unaligned")).contains("0x20000105");
    }

    @Test
    void aRegisterSeesTheSizeOfEachUnit() {
        bench.write(CRC + 8, -1);
        bench.write(CRC + 4, 0x6801);
        transfer(SOURCE + '1', CRC, 9, FIXED_TARGET);

        assertThat(bench.read(CRC)).isEqualTo(0xCBF4_3926);
    }

    @Test
    void aStoppedClockHoldsATransferAndDisablingEndsIt() {
        enable(0, SOURCE, TARGET, 100, TO_END);
        trigger(1);
        bench.passTicks(20);
        bench.modify(Bench.AHBENR, 5, 1, 0);
        bench.passTicks(1_000);
        bench.setBit(Bench.AHBENR, 5);
        bench.passTicks(20);
        bench.write(ccr(0), 0);
        bench.passTicks(1_000);

        assertThat(burstsDone(0)).isEqualTo(20);
    }

    @Test
    void aChannelMayResetItsOwnController() {
        memory(SOURCE).write(SOURCE, 1 << 5, -1);
        transfer(SOURCE, Bench.RCC + 0x14, 4, WORDS | FIXED_TARGET | 3 << 16);

        assertThat(bench.snapshot("DMA").registers().values()).allMatch(register -> register.value() == 0);
        assertThat(bench.stalledCycles).isOne();
    }

    @ParameterizedTest
    @CsvSource({"4, 0x40000400", "7, 0x40001000"})
    void aTimerPacesItsChannel(int channel, int timer) {
        enable(channel, SOURCE, TARGET, 100, 3 << 20);
        enable(0, SOURCE, TARGET, 100, 3 << 20);
        bench.write(timer + 8, 99);
        bench.write(timer, 1 << 8 | 1);
        bench.passTicks(1_050);

        assertThat(burstsDone(channel)).isEqualTo(10);
        assertThat(burstsDone(0)).isZero();
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "1, 0", "6, 3", "15, 7"})
    void aPairOfExternalLinesSharesAChannel(int line, int channel) {
        int exti = 0x4000_7800;
        bench.selectFunction("PA" + line, 1);
        bench.drive("PA" + line, PinLevel.LOW);
        bench.write(exti + 0x0C, 1 << line);
        bench.write(exti + 0x2C, 1 << line);
        enable(channel, SOURCE, TARGET, 100, 2 << 20);
        for (int edge = 0; edge < 6; edge++) {
            bench.drive("PA" + line, edge % 2 == 0 ? PinLevel.HIGH : PinLevel.LOW);
            bench.passTicks(100);
        }

        assertThat(burstsDone(channel)).isEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 0, 3, 50})
    void aUartIsFedWithoutLossWhetherOrNotSoftwareAlsoTriggers(int triggerAfterTicks) {
        int uart1 = 0x4002_0400;
        bench.selectFunction("PB8", 2);
        bench.write(uart1 + 0x18, 1 << 20 | 1 << 18 | 1 << 13 | 1 << 1);
        enable(2, SOURCE + 'a', uart1 + 8, 5, FIXED_TARGET);
        if (triggerAfterTicks >= 0) {
            bench.passTicks(triggerAfterTicks);
            trigger(1 << 2);
        }
        bench.passTicks(2_000);

        assertThat(bench.sent).map(Bench.Sent::value).containsExactly('a', 'b', 'c', 'd', 'e');
        assertThat(bench.codes()).isEmpty();
    }
}
