package com.sh32sim.engine.internal.chip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.sh32sim.engine.PinLevel;
import com.sh32sim.engine.internal.peripheral.Display;
import com.sh32sim.engine.internal.peripheral.Signal;
import com.sh32sim.engine.internal.time.Time;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DeviceTest {
    private static final int ODR_B = Bench.gpio('B') + 0x08;
    private static final int ODR_C = Bench.gpio('C') + 0x08;
    private static final String DIGITS = "type: seven-segment, name: digits,"
            + " segments: [PC0, PC1, PC2, PC3, PC4, PC5, PC6, PC7], commons: [PB0, PB1, PB2, PB3]";
    /** The usual codes for 0 to 9, with segment a in bit 0. */
    private static final int[] FIGURES = {0x3F, 0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7D, 0x07, 0x7F, 0x6F};

    private static void openOutputs(BoardBench board, char port, int level) {
        for (int number = 0; number < 8; number++) {
            board.output("P" + port + number, level);
        }
    }

    @Test
    void aBlinkingLedChangesAtItsEdges() {
        BoardBench board = BoardBench.withDevices("type: led, pin: PB0, active: low");
        for (int half = 0; half < 8; half++) {
            board.output("PB0", half % 2);
            board.bench.passMicros(100_000);
        }

        assertThat(board.history("on")).containsExactly(true, false, true, false, true, false, true, false);
        assertThat(board.changes.get(7).timeNs()).isEqualTo(700_000_000);
    }

    @ParameterizedTest
    @CsvSource({"250, 750, 0.25", "6300, 700, 0.9", "1, 999, 0.01"})
    void anLedDimmedByFirmwareShowsASteadyDuty(int onMicros, int offMicros, double brightness) {
        BoardBench board = BoardBench.withDevices("type: led, pin: PB0");
        board.output("PB0", 0);
        for (int period = 0; period < 200; period++) {
            board.bench.write(ODR_B, 1);
            board.bench.passMicros(onMicros);
            board.bench.write(ODR_B, 0);
            board.bench.passMicros(offMicros);
        }
        board.bench.passMicros(50_000);

        assertThat(board.history("brightness")).containsExactly(1.0, 0.0, 1.0, 0.0, brightness, 0.0);
    }

    @Test
    void anLedOnATimersWaveShowsItsDutyWithoutFollowingItsEdges() {
        BoardBench board = BoardBench.withDevices("type: led, pin: PA0");
        board.bench.selectFunction("PA0", 6);
        board.startTimer(24);
        board.bench.passMicros(30_000);

        assertThat(board.state("led", "brightness")).isEqualTo(0.5);
        assertThat(board.bench.timeline.nextAlarmTime() - board.bench.timeline.now())
                .isGreaterThan(Time.MILLISECOND);
    }

    @Test
    void aButtonPullsItsPinWhilePressed() {
        BoardBench board = BoardBench.withDevices("type: button, pin: PB0", "type: button, pin: PB1, to: supply");
        board.input("PB0", 1);
        board.input("PB1", 2);
        assertThat(List.of(board.reads("PB0"), board.reads("PB1"))).containsExactly(true, false);

        board.control("button", "pressed", "true");
        board.control("button-2", "pressed", "true");
        assertThat(List.of(board.reads("PB0"), board.reads("PB1"))).containsExactly(false, true);
    }

    @Test
    void aKeyOfAKeypadJoinsItsRowToItsColumn() {
        BoardBench board = BoardBench.withDevices("type: button, pin: PB0, to: PC0, pressed: true");
        board.input("PC0", 1);
        board.output("PB0", 1);
        assertThat(board.reads("PC0")).isTrue();
        board.output("PB0", 0);
        assertThat(board.reads("PC0")).isFalse();
        board.control("button", "pressed", "false");
        assertThat(board.reads("PC0")).isTrue();
    }

    @Test
    void aButtonBouncesForAsLongAsItsBoardSays() {
        BoardBench board = BoardBench.withDevices("type: button, pin: PB0, bounce: 2ms");
        board.input("PB0", 1);
        board.bench.watch("PB0");
        board.control("button", "pressed", "true");
        board.bench.passMicros(10_000);

        assertThat(board.bench.edges).hasSize(5).endsWith(new Bench.Edge("PB0", PinLevel.LOW, 2_000_000));
    }

    @Test
    void aPotentiometerDividesTheSupplyAndAVoltageDoesNot() {
        BoardBench board = BoardBench.withDevices(
                "type: potentiometer, pin: PA0, position: 25%", "type: voltage, pin: AN1, volts: 4.8V");
        Signal wiper = board.bench.chip.pins().signal("AN0");
        Signal source = board.bench.chip.pins().signal("AN1");
        assertThat(wiper.millivolts()).isEqualTo(Signal.FLOATING);
        board.bench.selectFunction("PA0", 8);
        assertThat(List.of(wiper.millivolts(), source.millivolts())).containsExactly(1_250, 4_800);

        board.bench.chip.setSupplyMillivolts(4_400);
        assertThat(List.of(wiper.millivolts(), source.millivolts())).containsExactly(1_100, 4_400);

        board.control("potentiometer", "position", "0.5");
        board.control("voltage", "volts", "300mV");
        assertThat(List.of(wiper.millivolts(), source.millivolts())).containsExactly(2_200, 300);
    }

    @Test
    void aTouchKeySetsWhatItsChannelCounts() {
        BoardBench board = BoardBench.withDevices("type: touch-key, channel: 5, count: 3000");
        assertThat(board.bench.chip.analog().touchCount(5)).isEqualTo(3_000);

        board.control("touch-key", "count", "2500");
        board.bench.chip.powerCycle();
        assertThat(board.bench.chip.analog().touchCount(5)).isEqualTo(2_500);
    }

    @ParameterizedTest
    @CsvSource({
        "knob, position, 1, no device 'knob'",
        "potentiometer, angle, 1, It has position",
        "potentiometer, position, 101%, not a position",
        "lcd-driver, text, 1, nor any other"
    })
    void aBadControlIsRefusedAndChangesNothing(String device, String control, String value, String cause) {
        BoardBench board = BoardBench.withDevices("type: potentiometer, pin: PA0");
        SavedState before = SavedState.of(board);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> board.control(device, control, value))
                .withMessageContaining(cause);
        assertThat(SavedState.of(board)).isEqualTo(before);
        assertThat(board.changes).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {250, 5_000})
    void scannedDigitsShowTheirTextWithoutGhostsAndGoDarkWithTheScan(int slotMicros) {
        BoardBench board = BoardBench.withDevices(DIGITS);
        openOutputs(board, 'B', 1);
        openOutputs(board, 'C', 0);
        for (int slot = 0; slot < 200_000 / slotMicros; slot++) {
            int digit = slot % 4;
            // The segments change while the digit before is still on.
            board.bench.write(ODR_C, FIGURES[digit + 1] | (digit == 1 ? 0x80 : 0));
            board.bench.passMicros(10);
            board.bench.write(ODR_B, ~(1 << digit));
            board.bench.passMicros(slotMicros - 10);
        }
        assertThat(board.history("text")).containsExactly("12.34");

        board.bench.write(ODR_B, 0xFF);
        board.bench.passMicros(100_000);
        assertThat(board.state("digits", "text")).isEqualTo("    ");
    }

    @Test
    void aSteadyDigitWithACommonAnodeShowsEveryFigure() {
        BoardBench board = BoardBench.withDevices(
                "type: seven-segment, segments: [PC0, PC1, PC2, PC3, PC4, PC5, PC6], segmentsActive: low");
        openOutputs(board, 'C', 1);
        for (int figure : FIGURES) {
            board.bench.write(ODR_C, ~figure);
            board.bench.passMicros(20_000);
        }

        assertThat(board.history("text")).containsExactly("0", "1", "2", "3", "4", "5", "6", "7", "8", "9");
    }

    @Test
    void glassShowsDigitsAndSymbolsAndIgnoresOtherCrossings() {
        BoardBench board = new BoardBench("""
                devices:
                  - type: lcd-glass
                    digits:
                      - [COM1/SEG5, COM2/SEG5, COM3/SEG5, COM4/SEG6, COM3/SEG6, COM1/SEG6, COM2/SEG6]
                    symbols: {battery: COM4/SEG5, bell: COM1/SEG40}
                """);
        Display lcd = board.bench.chip.pins().lcd();
        for (int com = 0; com < 4; com++) {
            lcd.set(com, 4, Display.FULL);
        }
        lcd.publish();
        lcd.set(7, 0, 9);
        lcd.publish();

        assertThat(board.changes)
                .filteredOn(change -> change.device().equals("lcd-glass"))
                .map(BoardBench.Change::state)
                .containsExactly(Map.of("text", "7", "segments", List.of(7), "symbols", List.of("battery")));
        assertThat(board.state("lcd-driver", "matrix").toString()).contains("[9, 0, ", "[0, 0, 0, 0, 255, 0, ");
    }

    private static BoardBench busyBoard() {
        BoardBench board = BoardBench.withDevices(
                DIGITS,
                "type: led, pin: PC0",
                "type: led, pin: PD1",
                "type: button, pin: PD0, to: PC1, bounce: 3ms",
                "type: wire, pins: [TIM5, PD1]",
                "type: potentiometer, pin: PD2");
        openOutputs(board, 'B', 1);
        openOutputs(board, 'C', 0);
        board.input("PD0", 1);
        board.input("PD1", 2);
        board.input("PD2", 0);
        return board;
    }

    private static List<Object> step(BoardBench board, long seed) {
        Random random = new Random(seed);
        board.changes.clear();
        switch (random.nextInt(8)) {
            case 0 -> board.control("button", "pressed", Boolean.toString(random.nextBoolean()));
            case 1 -> board.control("wire", "connected", Boolean.toString(random.nextBoolean()));
            case 2 -> board.control("potentiometer", "position", random.nextInt(101) + "%");
            case 3 -> board.startTimer(2_000 + random.nextInt(60_000));
            case 4 -> board.bench.drive("PD0", PinLevel.values()[random.nextInt(3)]);
            case 5 -> board.bench.write(ODR_B, random.nextInt());
            default -> board.bench.write(ODR_C, random.nextInt());
        }
        board.bench.passMicros(random.nextInt(6_000));
        return List.of(
                board.bench.read(Bench.gpio('D') + 0x04), List.copyOf(board.changes), board.bench.diagnostics.list());
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void aWatchedCopyThatIsRestoredAgainAndAgainKeepsInStep(long seed) {
        BoardBench original = busyBoard();
        BoardBench copy = busyBoard();
        for (long stepSeed : new Random(seed).longs(600).toArray()) {
            if (stepSeed % 15 == 0) {
                SavedState saved = SavedState.of(copy);
                copy = busyBoard();
                Stream.of("PD0", "PD1", "TIM5", "PC0").forEach(copy.bench::watch);
                saved.restore(copy);
            }
            assertThat(step(copy, stepSeed)).isEqualTo(step(original, stepSeed));
        }
        assertThat(SavedState.of(copy)).isEqualTo(SavedState.of(original));
    }
}
