package com.sh32sim.engine.internal.chip;

import static com.sh32sim.engine.PinLevel.FLOATING;
import static com.sh32sim.engine.PinLevel.HIGH;
import static com.sh32sim.engine.PinLevel.LOW;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import com.sh32sim.engine.PeripheralSnapshot;
import com.sh32sim.engine.UartFrame;
import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The bus clock is 24 MHz, and a bit takes 240 of its ticks, or 10 microseconds. */
class UartTest {
    private static final int FR = 0x4002_0000;
    private static final int TDR = FR + 0x08;
    private static final int RDR = FR + 0x0C;
    private static final int BRT = FR + 0x14;
    private static final int CR = FR + 0x18;
    private static final int RI = 1;
    private static final int TI = 2;
    private static final int TC = 4;
    private static final int TXCOL = 8;
    private static final int RXOV = 16;
    private static final int FE = 32;
    private static final int PE = 64;
    private static final int SBRTEN = 1 << 1;
    private static final int REN = 1 << 17;
    private static final int TEN = 1 << 18;
    private static final int MODE_1 = 1 << 13 | SBRTEN | REN | TEN;
    private static final int EVEN_PARITY = MODE_1 | 3 << 13 | 1 << 11 | 1 << 10;
    // A frame starts at the bus clock's next edge.
    private static final long LEAD_NS = 41;

    private final Bench bench = Bench.clocked();

    @BeforeEach
    void setUp() {
        bench.selectFunction("PB6", 2);
        bench.selectFunction("PB7", 2);
        bench.write(BRT, 14);
        bench.write(CR, MODE_1);
    }

    private boolean type(String text) {
        return bench.chip.sendUart(0, text.getBytes(StandardCharsets.ISO_8859_1), UartFrame.PLAIN);
    }

    private void driveRxd(String bits) {
        for (char bit : bits.replace(" ", "").toCharArray()) {
            bench.drive("PB7", bit == '1' ? HIGH : LOW);
            bench.passMicros(10);
        }
    }

    private String sentText() {
        return bench.sent.stream().map(sent -> String.valueOf(sent.value())).collect(Collectors.joining());
    }

    @Test
    void twoBytesFitAndGoOutBackToBack() {
        assertThat(bench.read(FR)).isEqualTo(TI | TC);
        bench.write(TDR, 'a', 1);
        assertThat(bench.read(FR)).isEqualTo(TI);
        bench.write(TDR, 'b', 1);
        assertThat(bench.read(FR)).isZero();

        bench.passMicros(101);
        assertThat(bench.read(FR)).isEqualTo(TI);
        bench.passMicros(100);
        assertThat(bench.read(FR)).isEqualTo(TI | TC);
        assertThat(bench.sent)
                .containsExactly(new Bench.Sent(0, 'a', LEAD_NS + 100_000), new Bench.Sent(0, 'b', LEAD_NS + 200_000));
        assertThat(bench.codes()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "0x2002, 0x000600E9, 37500, 8N1", // the guide's SBRT 233 and BFINE 6
        "0x2003, 14, 2640, 8N2",
        "0x6002, 14, 2640, 9N1",
        "0x6803, 14, 2880, 8O2",
        "0x4C00, 14, 2816, 8E1",
        "0x4004, 14, 1408, 9N1",
        "0x0000, 14, 384, synchronous",
        "0x1000, 14, 96, synchronous"
    })
    void aFrameTakesItsBitsTimesTheDivider(int mode, int brt, int ticks, String frame) {
        bench.write(BRT, brt);
        bench.write(CR, mode | TEN);
        bench.write(TDR, 'x');

        bench.passTicks(ticks);
        assertThat(bench.sent).isEmpty();
        bench.passTicks(1);
        assertThat(sentText()).isEqualTo("x");
        assertThat(bench.snapshot("uart0").meaning()).containsEntry("frame", frame);
    }

    @ParameterizedTest
    @CsvSource({"0x2002, 0 11000010 1 1", "0x6C02, 0 11000010 1 1", "0x6802, 0 11000010 0 1", "0x6002, 0 11000010 0 1"})
    void thePinCarriesTheFrameLowestBitFirst(int mode, String bits) {
        bench.write(CR, mode | TEN);
        bench.write(TDR, 0x43);
        bench.passMicros(5);
        for (char bit : bits.replace(" ", "").toCharArray()) {
            assertThat(bench.level("PB6")).isEqualTo(bit == '1' ? HIGH : LOW);
            assertThat(bench.bit(Bench.gpio('B') + 4, 6)).isEqualTo(bit == '1');
            bench.passMicros(10);
        }
    }

    @Test
    void aWatchedPinReportsEachEdgeOnTime() {
        bench.watch("PB6");
        bench.write(TDR, 0x0F);
        bench.write(TDR, 0xFF);
        bench.passMicros(300);

        assertThat(bench.edges.stream().map(edge -> edge.timeNs() - LEAD_NS))
                .containsExactly(0L, 10_000L, 50_000L, 90_000L, 100_000L, 110_000L);
        assertThat(bench.edges.stream().map(Bench.Edge::level)).containsExactly(LOW, HIGH, LOW, HIGH, LOW, HIGH);
    }

    @Test
    void aFrameStretchesWhileTheClockIsSlowOrOff() {
        bench.write(TDR, 'x');
        bench.passTicks(1_201);
        bench.write(Bench.APB1ENR, 0);
        bench.passTicks(23_999);
        bench.write(Bench.RCC_CFGR, 1 << 6);
        bench.write(Bench.APB1ENR, 1);
        bench.passMicros(200);

        assertThat(bench.sent).containsExactly(new Bench.Sent(0, 'x', 1_150_000));
    }

    @Test
    void aThirdByteCollides() {
        "abc".chars().forEach(letter -> bench.write(TDR, letter));
        bench.passMicros(400);

        assertThat(sentText()).isEqualTo("ab");
        assertThat(bench.read(FR)).isEqualTo(TI | TC | TXCOL);
        assertThat(bench.codes()).containsExactly("uart-write-collision");
    }

    @Test
    void bytesLoadedBeforeTenWaitForIt() {
        bench.write(CR, MODE_1 & ~TEN);
        bench.write(TDR, 'a');
        bench.write(TDR, 'b');
        bench.passMicros(500);
        assertThat(bench.sent).isEmpty();

        bench.write(CR, MODE_1);
        bench.passMicros(10_000);
        assertThat(sentText()).isEqualTo("ab");
        assertThat(bench.codes()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {TEN, SBRTEN})
    void aByteThatCanNeverLeaveIsExplained(int missing) {
        bench.write(CR, MODE_1 & ~missing);
        bench.write(TDR, 'a');
        bench.passMicros(10_000);
        bench.chip.flushUarts();

        assertThat(bench.sent).isEmpty();
        assertThat(bench.codes()).containsExactly("uart-cannot-send");
    }

    @Test
    void aFlushHandsOverPendingBytesOnce() {
        bench.write(TDR, 'a');
        bench.write(TDR, 'b');
        bench.chip.flushUarts();
        assertThat(sentText()).isEqualTo("ab");

        bench.chip.flushUarts();
        bench.passMicros(400);
        assertThat(sentText()).isEqualTo("ab");
    }

    @Test
    void bytesReachTheStreamWithoutAPinButAreReported() {
        bench.selectFunction("PB6", 0);
        bench.write(TDR, 'a');
        bench.passMicros(200);

        assertThat(sentText()).isEqualTo("a");
        assertThat(bench.onlyMessage("signal-on-no-pin")).contains("UART0_TXD", "AF2 on PA3, PB6, PC11, PD14");
    }

    @Test
    void aSignalOnTwoPinsIsReported() {
        bench.selectFunction("PD14", 2);
        bench.write(TDR, 'a');

        assertThat(bench.onlyMessage("signal-on-several-pins")).contains("PB6, PD14");
    }

    @Test
    void inputWaitsForTheReceiverAndThenArrivesAtTheBaudRate() {
        bench.write(CR, MODE_1 & ~REN);
        type("hi");
        bench.passMicros(1_000);
        bench.write(CR, MODE_1);

        for (char letter : "hi".toCharArray()) {
            bench.passMicros(99);
            assertThat(bench.read(FR) & RI).isZero();
            bench.passMicros(1);
            assertThat(bench.peek(RDR)).isEqualTo(letter);
            assertThat(bench.read(FR) & RI).isEqualTo(RI);
            assertThat(bench.read(RDR)).isEqualTo(letter);
        }
        assertThat(bench.read(FR)).isEqualTo(TI | TC);
    }

    @ParameterizedTest
    @CsvSource({
        "0x2002, PLAIN, _##____#_#.",
        "0x2002, FRAMING_ERROR, _##____#__.",
        "0x2002, BREAK, _____________#.",
        "0x6002, NINTH_BIT, _##____#_##.",
        "0x6C02, PLAIN, _##____#_##.",
        "0x6C02, PARITY_ERROR, _##____#__#."
    })
    void aQueuedFrameShowsOnRxdAndIsReceivedOnce(int mode, UartFrame frame, String bits) {
        bench.write(CR, mode | REN);
        bench.chip.sendUart(0, new byte[] {0x43}, frame);

        assertThat(Waves.trace(bench, "PB7", 240 * bits.length())).isEqualTo(bits.replaceAll(".", "$0".repeat(240)));
        assertThat(bench.read(FR) & (RI | RXOV)).isEqualTo(RI);
    }

    @Test
    void queuedFramesFollowEachOtherOnRxdWhateverIsSent() {
        bench.write(TDR, 'a');
        bench.passMicros(50);
        bench.watch("PB7");
        type("\u00ff\u00f0");
        bench.passMicros(300);

        assertThat(bench.edges)
                .containsExactly(
                        new Bench.Edge("PB7", LOW, 50_000),
                        new Bench.Edge("PB7", HIGH, 60_000),
                        new Bench.Edge("PB7", LOW, 150_000),
                        new Bench.Edge("PB7", HIGH, 200_000),
                        new Bench.Edge("PB7", FLOATING, 250_000));
    }

    @Test
    void aQueuedFrameThatNobodyWatchesCostsOneAlarm() {
        bench.passMicros(1_000);
        type("U");
        bench.timeline.ringNext();

        assertThat(bench.read(RDR)).isEqualTo('U');
    }

    @Test
    void queuedInputLeavesADrivenRxdAlone() {
        bench.drive("PB7", HIGH);
        bench.watch("PB7");
        type("z");
        bench.passMicros(100);

        assertThat(bench.read(RDR)).isEqualTo('z');
        assertThat(bench.edges).isEmpty();
        assertThat(bench.codes()).isEmpty();
    }

    @Test
    void turningTheReceiverOffTakesAQueuedFrameOffRxd() {
        type("z");
        bench.write(CR, MODE_1 & ~REN);

        assertThat(bench.level("PB7")).isEqualTo(FLOATING);
    }

    @Test
    void theStartBitOfAQueuedFrameEndsStopModeThroughExtiAndTheByteIsKept() {
        int exti = 0x4000_7800;
        bench.write(Bench.gpioConfig('B') + 0x10, 1 << 14);
        bench.write(exti + 0x1C, 1 << 28);
        bench.write(exti + 0x10, 1 << 7);
        bench.write(exti + 0x04, 1 << 7);
        bench.enterDeepSleep.run();
        bench.passMicros(500);
        type("z");
        assertThat(bench.events).isOne();

        bench.leaveDeepSleep.run();
        bench.passMicros(1_200);
        assertThat(bench.read(RDR)).isEqualTo('z');
    }

    @Test
    void clearingRiLeavesTheByteAndTheOtherFlags() {
        type("z");
        bench.passMicros(100);
        bench.setBit(FR, 16);

        assertThat(bench.read(FR)).isEqualTo(TI | TC);
        assertThat(bench.read(RDR)).isEqualTo('z');
    }

    @Test
    void anOverrunKeepsTheOlderByte() {
        type("ab");
        bench.passMicros(200);

        assertThat(bench.read(FR)).isEqualTo(RI | TI | TC | RXOV);
        assertThat(bench.read(RDR)).isEqualTo('a');
        assertThat(bench.codes()).containsExactly("uart-overrun");
    }

    @Test
    void theQueueHolds64KibAndTakesAllOrNothing() {
        assertThat(type("x".repeat(65_535))).isTrue();
        assertThat(type("yz")).isFalse();
        assertThat(bench.chip.uartInputRoom(0)).isEqualTo(1);

        bench.passMicros(100);
        assertThat(type("yz")).isTrue();
        bench.chip.pinReset();
        assertThat(bench.chip.uartInputRoom(0)).isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "false, 0 11000010 1, 0",
        "false, 0 11000010 0, " + FE,
        "true, 0 11000010 1 1, 0",
        "true, 0 11000010 0 1, " + PE
    })
    void aFrameOnThePinIsSampledAndChecked(boolean parity, String bits, int errors) {
        bench.write(CR, parity ? EVEN_PARITY : MODE_1);
        driveRxd(bits);

        assertThat(bench.read(FR)).isEqualTo(RI | TI | TC | errors);
        assertThat(bench.read(RDR)).isEqualTo(0x43);
    }

    @Test
    void aGlitchIsNoStartBit() {
        bench.drive("PB7", LOW);
        bench.passMicros(2);
        driveRxd("1111111111");

        assertThat(bench.read(FR) & RI).isZero();
    }

    @ParameterizedTest
    @CsvSource({"0, 21", "1, 26", "2, 27", "3, 28", "4, 29", "5, 31"})
    void eachUartInterruptsOnItsOwnLineForEachCause(int uart, int irq) {
        int at = 0x400 * uart;
        bench.write(BRT + at, 14);
        bench.write(CR + at, MODE_1 | 1 << 4);
        assertThat(bench.asserted).containsExactly(irq);

        bench.write(CR + at, MODE_1 | 1 << 5 | 1 << 3);
        bench.write(TDR + at, 'a');
        assertThat(bench.asserted).isEmpty();
        bench.passMicros(101);
        assertThat(bench.asserted).containsExactly(irq);
        assertThat(bench.sent.get(0).uart()).isEqualTo(uart);
        bench.write(FR + at, TC << 16);
        assertThat(bench.asserted).isEmpty();

        bench.chip.sendUart(uart, new byte[1], UartFrame.PLAIN);
        bench.passMicros(101);
        assertThat(bench.asserted).containsExactly(irq);
        bench.read(RDR + at);
        assertThat(bench.asserted).isEmpty();
    }

    @Test
    void pollingTheFlagsLeavesTheTimelineUndisturbed() {
        bench.write(TDR, 'a');
        int disturbances = bench.timeline.disturbances();
        bench.read(FR);

        assertThat(bench.timeline.disturbances()).isEqualTo(disturbances);
    }

    @Test
    void theSnapshotNamesFieldsAndGivesTheBaudRate() {
        PeripheralSnapshot snapshot = bench.snapshot("UART0");

        assertThat(snapshot.registers().get("CR").fields())
                .contains(entry("SM", 1L), entry("SBRTEN", 1L), entry("PCE", 0L));
        assertThat(snapshot.meaning()).contains(entry("baudRate", 100_000L), entry("txdPins", "PB6"));
    }
}
