package com.sh32sim.engine.internal.chip;

import static com.sh32sim.engine.PinLevel.HIGH;
import static com.sh32sim.engine.PinLevel.LOW;
import static com.sh32sim.engine.internal.chip.Bench.APB0ENR;
import static com.sh32sim.engine.internal.chip.Bench.KEY;
import static com.sh32sim.engine.internal.chip.Bench.RCC;
import static com.sh32sim.engine.internal.chip.Bench.SAFR;
import static org.assertj.core.api.Assertions.assertThat;

import com.sh32sim.engine.PinLevel;
import com.sh32sim.engine.internal.bus.Memory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExtiTest {
    private static final int IMR = 0x4000_7800;
    private static final int EMR = IMR + 0x04;
    private static final int TMSR = IMR + 0x08;
    private static final int RTSR = IMR + 0x0C;
    private static final int FTSR = IMR + 0x10;
    private static final int SWIER = IMR + 0x14;
    private static final int PR = IMR + 0x18;
    private static final int CFGL = IMR + 0x1C;
    private static final int SAMPL = IMR + 0x24;
    private static final int DMR = IMR + 0x2C;
    private static final int NMI = -1;

    private final Bench bench = Bench.clocked();

    private int pendingAfter(String pin, PinLevel level) {
        bench.write(PR, 0xFFFF_0000);
        bench.drive(pin, level);
        return bench.read(PR);
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "1, 0", "0, 1", "1, 1"})
    void theChosenEdgesSetPendingEvenWhenMasked(int rising, int falling) {
        bench.write(RTSR, rising);
        bench.write(FTSR, falling);
        assertThat(pendingAfter("PA0", HIGH)).isEqualTo(rising);
        assertThat(pendingAfter("PA0", LOW)).isEqualTo(falling);
        assertThat(bench.asserted).isEmpty();
        assertThat(bench.events).isZero();
    }

    @ParameterizedTest
    @CsvSource({"A, 0, 3", "B, 1, 4", "C, 2, 5", "D, 3, 6", "E, 4, 7", "B, 5, 20", "C, 9, 20", "E, 10, 30", "D, 15, 30"
    })
    void eachLineFollowsItsPortAndRaisesItsInterrupt(char port, int line, int irq) {
        bench.write(CFGL + 4 * (line / 8), (port - 'A') << (4 * (line % 8)));
        bench.write(RTSR, 1 << line);
        bench.write(IMR, 0xFFFF);
        assertThat(pendingAfter((port == 'B' ? "PC" : "PB") + line, HIGH)).isZero();
        assertThat(pendingAfter("P" + port + line, HIGH)).isEqualTo(1 << line);
        assertThat(bench.asserted).containsExactly(irq);
        assertThat(bench.snapshot("EXTI").meaning()).containsEntry("line" + line, "P" + port + line + " rising");
        bench.write(PR + 2, 1 << line, 2);
        assertThat(bench.asserted).isEmpty();
    }

    @Test
    void writingBackWhatWasReadClearsNothing() {
        bench.write(SWIER, 0b110);
        bench.write(PR, bench.read(PR));
        bench.setBit(PR, 17);
        assertThat(bench.read(PR)).isEqualTo(0b100);
        assertThat(bench.read(SWIER)).isZero();
    }

    @Test
    void aLevelCannotBeClearedWhileItLasts() {
        bench.drive("PA2", HIGH);
        bench.write(TMSR, 1 << 2);
        bench.write(FTSR, 1 << 2);
        assertThat(bench.read(PR)).isZero();
        bench.drive("PA2", LOW);
        assertThat(pendingAfter("PA2", HIGH)).isEqualTo(1 << 2);
        assertThat(pendingAfter("PA2", HIGH)).isZero();
        bench.write(RTSR, 1 << 2);
        assertThat(bench.read(PR)).isEqualTo(1 << 2);
    }

    @Test
    void choosingAnotherPortIsNoEdgeAndAMissingPinTriggersNothing() {
        bench.drive("PB0", HIGH);
        bench.write(RTSR, 1);
        bench.write(CFGL, 1);
        bench.write(CFGL + 4, 0x4000_0000);
        bench.write(TMSR, 1 << 15);
        bench.write(FTSR, 1 << 15);
        assertThat(bench.read(PR)).isZero();
    }

    @Test
    void aLineSeesThePortsOwnOutput() {
        bench.selectFunction("PA1", 1);
        bench.write(Bench.gpio('A'), 1 << 1);
        bench.write(RTSR, 1 << 1);
        bench.write(Bench.gpio('A') + 0x08, 1 << 1);
        assertThat(bench.read(PR)).isEqualTo(1 << 1);
    }

    @Test
    void everyEdgeSendsAnEventThoughPendingStaysSet() {
        bench.write(RTSR, 1);
        bench.write(FTSR, 1);
        bench.write(EMR, 1);
        bench.drive("PA0", HIGH);
        bench.drive("PA0", LOW);
        bench.write(SWIER, 0b11);
        assertThat(bench.events).isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource({"3, 0, 4", "0, 1, 4", "1, 2, 32", "3, 3, 512"})
    void theFilterWaitsForItsSamplesAndDropsShorterPulses(int sn, int ps, int ticks) {
        bench.write(SAMPL, (ps << 2) | sn);
        bench.write(RTSR, 1);
        bench.drive("PA0", HIGH);
        bench.passTicks(ticks - 1);
        bench.drive("PA0", LOW);
        bench.passTicks(ticks + 1);
        bench.drive("PA0", HIGH);
        bench.passTicks(ticks - 1);
        assertThat(bench.read(PR)).isZero();
        SavedState saved = SavedState.of(bench);
        Bench restored = Bench.clocked();
        saved.restore(restored);
        restored.passTicks(1);
        assertThat(restored.read(PR)).isEqualTo(1);
    }

    @Test
    void inStopModeAnEdgeNeedsNoSamples() {
        bench.write(SAMPL, 0xF);
        bench.write(RTSR, 1);
        bench.write(IMR, 1);
        bench.enterDeepSleep.run();
        bench.drive("PA0", HIGH);
        assertThat(bench.asserted).containsExactly(3);
    }

    @Test
    void lineZeroCanBeRoutedToTheNmi() {
        bench.write(SAFR, KEY | (1 << 6));
        bench.write(SWIER, 0b10);
        assertThat(bench.asserted).isEmpty();
        bench.write(SWIER, 0b01);
        assertThat(bench.asserted).containsExactly(NMI);
        bench.write(PR, 1 << 16);
        assertThat(bench.asserted).isEmpty();
    }

    @Test
    void anEdgeRequestsTheDmaOnlyThroughDmr() {
        int channel1 = 0x4004_4030;
        Memory sram = bench.bus.memory(MemoryMap.SRAM.ordinal());
        bench.write(RTSR, 1 << 3);
        bench.write(channel1 + 0x0C, RTSR);
        bench.write(channel1 + 0x10, sram.base());
        bench.write(channel1, (2 << 20) | 1);
        bench.drive("PA3", HIGH);
        bench.drive("PA3", LOW);
        bench.passMicros(10);
        assertThat(sram.word(sram.base())).isZero();
        bench.write(DMR, 1 << 3);
        bench.drive("PA3", HIGH);
        bench.passMicros(10);
        assertThat(sram.word(sram.base())).isEqualTo(1 << 3);
    }

    @Test
    void anEdgeStartsTheAdc() {
        int adcon1 = 0x4002_2800;
        bench.write(adcon1, (1 << 15) | (4 << 9) | (1 << 7));
        bench.write(RTSR, 0b110);
        bench.drive("PA1", HIGH);
        bench.passMicros(100);
        assertThat(bench.asserted).isEmpty();
        bench.drive("PA2", HIGH);
        bench.passMicros(100);
        assertThat(bench.asserted).containsExactly(11);
    }

    @Test
    void nothingTriggersWithTheGateShutOrAfterAModuleReset() {
        bench.write(RTSR, 1);
        bench.write(APB0ENR, 0);
        bench.drive("PA0", HIGH);
        bench.write(APB0ENR, -1);
        assertThat(bench.read(PR)).isZero();
        bench.drive("PA0", LOW);
        bench.write(RCC + 0x1C, 1 << 14);
        assertThat(pendingAfter("PA0", HIGH)).isZero();
    }
}
