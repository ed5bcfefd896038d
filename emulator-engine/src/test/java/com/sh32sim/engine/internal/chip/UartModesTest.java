package com.sh32sim.engine.internal.chip;

import static org.assertj.core.api.Assertions.assertThat;

import com.sh32sim.engine.PinLevel;
import com.sh32sim.engine.UartFrame;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** UART0 sends to UART1 over a wire. A bit takes 10 microseconds. */
class UartModesTest {
    private static final int SENDER = 0x4002_0000;
    private static final int RECEIVER = 0x4002_0400;
    private static final int TDR = 0x08;
    private static final int RDR = 0x0C;
    private static final int ADDR = 0x10;
    private static final int CR = 0x18;
    private static final int RI = 1;
    private static final int IDLE = 6;
    private static final int FE = 32;
    private static final int PE = 64;
    private static final int LBD = 128;
    private static final int TB8 = 1 << 9;
    private static final int PCE = 1 << 11;
    private static final int SM2 = 1 << 12;
    private static final int SBK = 1 << 15;
    private static final int LINEN = 1 << 16;
    private static final int REN = 1 << 17;
    private static final int TEN = 1 << 18;
    private static final int MODE_1 = 1 << 13 | 1 << 1 | REN | TEN;
    private static final int MODE_3 = MODE_1 | 3 << 13;

    private final BoardBench rig = BoardBench.withDevices(BoardBench.wire("PB6", "PB9"));
    private final Bench bench = rig.bench;

    @BeforeEach
    void setUp() {
        List.of("PB6", "PB7", "PB9").forEach(pin -> bench.selectFunction(pin, 2));
        bench.write(SENDER + 0x14, 14);
        bench.write(RECEIVER + 0x14, 14);
    }

    private void queue(int value, UartFrame frame) {
        bench.chip.sendUart(1, new byte[] {(byte) value}, frame);
    }

    @ParameterizedTest
    @CsvSource({"0, 48", SM2 + ", 12"})
    void modeZeroShiftsOutOnRxdWithItsClockOnTxd(int speed, long ticks) {
        bench.write(SENDER + CR, TEN | speed);
        bench.watch("PB6");
        bench.watch("PB7");
        bench.write(SENDER + TDR, 0x43);
        bench.passMicros(20);
        List<Long> rises = rig.ticksOf("PB6", PinLevel.HIGH);
        assertThat(rig.sample("PB7", "PB6", PinLevel.HIGH)).isEqualTo("11000010");
        assertThat(rises.get(7) - rises.get(0)).isEqualTo(7 * ticks);
        assertThat(bench.level("PB7")).isEqualTo(PinLevel.FLOATING);
        assertThat(bench.codes()).isEmpty();
    }

    @Test
    void modeZeroClocksAByteInWheneverRiIsClear() {
        bench.watch("PB6");
        bench.write(SENDER + CR, REN);
        for (char bit : "11000010".toCharArray()) {
            bench.drive("PB7", bit == '1' ? PinLevel.HIGH : PinLevel.LOW);
            bench.passTicks(48);
        }
        bench.passMicros(100);
        assertThat(rig.ticksOf("PB6", PinLevel.HIGH)).hasSize(8);
        bench.chip.sendUart(0, new byte[] {0x7E}, UartFrame.PLAIN);
        assertThat(bench.read(SENDER + RDR)).isEqualTo(0x43);
        rig.await(SENDER, RI);
        assertThat(bench.peek(SENDER + RDR)).isEqualTo(0x7E);
    }

    // The address is 1100 0000 under the mask 1111 1101, so the broadcast is 1111 11x1.
    @ParameterizedTest
    @CsvSource({"0xC0, 1, 1", "0xC2, 1, 1", "0xC1, 1, 0", "0xFD, 1, 1", "0xFF, 1, 1", "0xFE, 1, 0", "0xC0, 0, 0"})
    void sm2PassesOnlyTheGivenAddressAndTheBroadcast(int value, int ninth, int taken) {
        bench.write(RECEIVER + ADDR, 0xFD_C0);
        bench.write(RECEIVER + CR, MODE_3 | SM2);
        bench.write(SENDER + CR, MODE_3 | ninth * TB8);
        bench.write(SENDER + TDR, value);
        bench.passMicros(120);
        assertThat(bench.read(RECEIVER)).isEqualTo(IDLE | taken);
    }

    @Test
    void clearingSm2AfterTheAddressLetsInTheFrameThatIsAlreadyComing() {
        bench.write(RECEIVER + CR, MODE_3 | SM2);
        queue(1, UartFrame.PLAIN);
        queue(2, UartFrame.NINTH_BIT);
        queue(3, UartFrame.PLAIN);
        bench.passMicros(250);
        assertThat(bench.read(RECEIVER + RDR)).isEqualTo(2);
        assertThat(bench.bit(RECEIVER + CR, 8)).isTrue();
        bench.write(RECEIVER + CR, MODE_3);
        bench.passMicros(80);
        assertThat(bench.read(RECEIVER + RDR)).isEqualTo(3);
        assertThat(bench.bit(RECEIVER + CR, 8)).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        (MODE_3 | PCE | SM2) + ", PLAIN, " + RI,
        (MODE_3 | PCE) + ", PARITY_ERROR, " + (RI | PE),
        MODE_1 + ", PARITY_ERROR, " + RI,
        MODE_1 + ", FRAMING_ERROR, " + (RI | FE),
        (MODE_1 | SM2) + ", FRAMING_ERROR, 0",
        MODE_1 + ", BREAK, " + (RI | FE),
        (MODE_1 | LINEN) + ", BREAK, " + LBD,
        (MODE_1 & ~REN | LINEN) + ", BREAK, " + LBD,
        (MODE_1 | LINEN) + ", PLAIN, 0"
    })
    void queuedFramesSetTheirFlagsAndErrorsDoNotInterrupt(int mode, UartFrame frame, int flags) {
        bench.write(RECEIVER + CR, mode);
        queue(0x43, frame);
        bench.passMicros(200);
        assertThat(bench.read(RECEIVER)).isEqualTo(IDLE | flags);
        assertThat(bench.asserted).isEmpty();
    }

    @Test
    void aLinHeaderIsABreakOf13BitsAndThenData() {
        bench.write(RECEIVER + CR, MODE_1 | LINEN | 1 << 6);
        bench.watch("PB6");
        bench.write(SENDER + CR, MODE_1 | LINEN | SBK);
        bench.write(SENDER + TDR, 0x55);
        bench.passMicros(135);
        assertThat(bench.asserted).containsExactly(26);
        assertThat(bench.read(RECEIVER)).isEqualTo(IDLE | LBD);
        assertThat(bench.read(SENDER + CR) & SBK).isEqualTo(SBK);
        rig.await(RECEIVER, RI);
        assertThat(bench.read(RECEIVER + RDR)).isEqualTo(0x55);
        assertThat(bench.read(SENDER + CR) & SBK).isZero();
        assertThat(rig.ticksOf("PB6", PinLevel.HIGH).get(0)
                        - rig.ticksOf("PB6", PinLevel.LOW).get(0))
                .isEqualTo(13 * 240);
        bench.passMicros(10);
        assertThat(bench.sent).extracting(Bench.Sent::value).containsExactly('U');
    }

    @ParameterizedTest
    @CsvSource({"0, 95, 0", "0, 105, " + LBD, "1, 105, 0", "1, 115, " + LBD})
    void lbdlSetsHowLongABreakIs(int lbdl, int lowMicros, int flags) {
        rig.control("pb6", "connected", "false");
        bench.write(RECEIVER + CR, MODE_1 | LINEN | lbdl << 7);
        bench.drive("PB9", PinLevel.LOW);
        bench.passMicros(lowMicros);
        bench.drive("PB9", PinLevel.HIGH);
        bench.passMicros(100);
        assertThat(bench.read(RECEIVER)).isEqualTo(IDLE | flags);
    }
}
