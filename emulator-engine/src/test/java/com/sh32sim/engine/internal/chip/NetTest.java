package com.sh32sim.engine.internal.chip;

import static com.sh32sim.engine.PinLevel.FLOATING;
import static com.sh32sim.engine.PinLevel.HIGH;
import static com.sh32sim.engine.PinLevel.LOW;
import static org.assertj.core.api.Assertions.assertThat;

import com.sh32sim.engine.Pin;
import com.sh32sim.engine.internal.net.Terminal;
import com.sh32sim.engine.internal.peripheral.gpio.PinMux;
import com.sh32sim.engine.internal.time.Time;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NetTest {
    private static final String WIRE = "type: wire, pins: [PB0, PC3]";

    @Test
    void aWireCarriesAnOutputToAnInputUntilItIsCut() {
        BoardBench board = BoardBench.withDevices(WIRE);
        board.input("PC3", 2);
        board.output("PB0", 1);
        assertThat(board.reads("PC3")).isTrue();

        board.control("wire", "connected", "false");
        assertThat(board.reads("PC3")).isFalse();
        assertThat(board.reads("PB0")).isTrue();
        assertThat(board.bench.codes()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0, 0, false", "0, 1, false", "1, 0, false", "1, 1, true"})
    void openDrainOutputsMakeAWiredAnd(int first, int second, boolean high) {
        BoardBench board = BoardBench.withDevices(WIRE, "type: resistor, pins: PB0");
        board.openDrain("PB0", first);
        board.openDrain("PC3", second);

        assertThat(List.of(board.reads("PB0"), board.reads("PC3"))).containsOnly(high);
        assertThat(board.bench.codes()).isEmpty();
    }

    @Test
    void aResistorIsStrongerThanThePinsOwnPull() {
        BoardBench board = BoardBench.withDevices("type: resistor, pins: [PB0], to: ground");
        board.input("PB0", 1);

        assertThat(board.reads("PB0")).isFalse();
    }

    @Test
    void outputsThatAreWiredTogetherConflictOnlyWhileTheyDiffer() {
        BoardBench board = BoardBench.withDevices("type: wire, pins: [PB0, PB1]");
        board.output("PB0", 0);
        board.output("PB1", 0);
        board.bench.write(Bench.gpio('B') + 0x08, 0b11);
        assertThat(board.bench.codes()).isEmpty();

        board.output("PB1", 0);
        assertThat(board.bench.onlyMessage("pin-conflict")).contains("PB0", "wired together");
    }

    @Test
    void aButtonThatShortsAnOutputIsAConflict() {
        BoardBench board = BoardBench.withDevices("type: button, pin: PB0, pressed: true");
        board.output("PB0", 1);

        assertThat(board.bench.onlyMessage("pin-conflict")).contains("PB0 high");
    }

    @Test
    void aSignalIsReadAndWatchedWithoutAPin() {
        BoardBench board = new BoardBench("{}");
        assertThat(board.bench.level("tim5")).isEqualTo(FLOATING);
        board.bench.watch("TIM5");
        board.startTimer(24);
        board.bench.passNanos(2_500);

        assertThat(board.bench.edges)
                .containsExactly(
                        new Bench.Edge("TIM5", LOW, 0),
                        new Bench.Edge("TIM5", HIGH, 1_000),
                        new Bench.Edge("TIM5", LOW, 2_000));
    }

    @Test
    void aSignalIsDrivenWithoutAPin() {
        Bench bench = Bench.clocked();
        bench.write(BoardBench.TIM5 + 0x08, 100);
        bench.write(BoardBench.TIM5, 0x11);
        for (int pulse = 0; pulse < 3; pulse++) {
            bench.drive("TIM5", LOW);
            bench.drive("TIM5", HIGH);
        }

        assertThat(bench.read(BoardBench.TIM5 + 0x04)).isEqualTo(3);
    }

    @Test
    void oneTimerCountsAnotherThroughPinsThatTheBoardMaps() {
        BoardBench board = new BoardBench("{pins: {TIM6: PD7}, devices: [{type: wire, pins: [PA0, PD7]}]}");
        int tim6 = BoardBench.TIM5 + 0x400;
        board.bench.selectFunction("PA0", 6);
        board.bench.selectFunction("PD7", 6);
        board.startTimer(24);
        board.bench.write(tim6 + 0x08, 1_000);
        board.bench.write(tim6, 0x11);
        board.bench.passMicros(100);

        assertThat(board.bench.read(tim6 + 0x04)).isEqualTo(50);
        assertThat(board.bench.chip.pin(Pin.named("PD7")).function()).isEqualTo("TIM6");
        assertThat(board.bench.codes()).isEmpty();
    }

    @Test
    void aWaveOnAWireSetsNoAlarmYetIsReadAtAnyMoment() {
        BoardBench board = BoardBench.withDevices("type: wire, pins: [TIM5, PC3]");
        board.input("PC3", 0);
        board.startTimer(24);
        board.bench.passNanos(101_500);

        assertThat(board.reads("PC3")).isTrue();
        assertThat(board.bench.timeline.nextAlarmTime() - board.bench.timeline.now())
                .isGreaterThan(100 * Time.MICROSECOND);
        board.bench.passNanos(1_000);
        assertThat(board.reads("PC3")).isFalse();
    }

    @Test
    void aLevelFromOutsideFollowsTheSupply() {
        Bench bench = Bench.clocked();
        bench.drive("PB0", HIGH);
        bench.chip.drivePinMillivolts(Pin.named("PB1"), 2_300);
        assertThat(bench.level("PB1")).isEqualTo(LOW);

        bench.chip.setSupplyMillivolts(4_400);
        assertThat(bench.chip.pin(Pin.named("PB0")).drivenMillivolts()).isEqualTo(4_400);
        assertThat(bench.level("PB1")).isEqualTo(HIGH);
    }

    @Test
    void feedbackThatNeverSettlesIsStoppedAndReported() {
        Bench bench = Bench.clocked();
        PinMux pins = bench.chip.pins();
        Terminal inverter = pins.attach(new Terminal(pins.nets()), Pin.named("PB0"));
        inverter.listen(() -> inverter.drive(!inverter.isHigh()));
        inverter.drive(false);

        assertThat(bench.onlyMessage("net-oscillates")).contains("PB0");
    }

    @Test
    void everyoneHearsACauseBeforeItsEffect() {
        PinMux pins = Bench.clocked().chip.pins();
        List<String> heard = new ArrayList<>();
        Terminal answer = pins.attach(new Terminal(pins.nets()), Pin.named("PB1"));
        pins.attach(new Terminal(pins.nets()), Pin.named("PB0")).listen(() -> answer.sink(true));
        pins.attach(new Terminal(pins.nets()), Pin.named("PB1")).listen(() -> heard.add("data"));
        pins.attach(new Terminal(pins.nets()), Pin.named("PB0")).listen(() -> heard.add("clock"));
        pins.drive(Pin.named("PB0"), LOW);

        assertThat(heard).containsExactly("clock", "data");
    }
}
