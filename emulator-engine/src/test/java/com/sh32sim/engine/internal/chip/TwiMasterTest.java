package com.sh32sim.engine.internal.chip;

import static com.sh32sim.engine.internal.chip.TwiDriver.AA;
import static com.sh32sim.engine.internal.chip.TwiDriver.EFREE;
import static com.sh32sim.engine.internal.chip.TwiDriver.ENABLED;
import static com.sh32sim.engine.internal.chip.TwiDriver.ETOT;
import static com.sh32sim.engine.internal.chip.TwiDriver.STA;
import static com.sh32sim.engine.internal.chip.TwiDriver.STO;
import static com.sh32sim.engine.internal.chip.TwiDriver.TFREE;
import static com.sh32sim.engine.internal.chip.TwiDriver.TOUT;
import static com.sh32sim.engine.internal.chip.TwiDriver.TWINT;
import static com.sh32sim.engine.internal.chip.TwiDriver.TWINTE;
import static org.assertj.core.api.Assertions.assertThat;

import com.sh32sim.engine.PinLevel;
import com.sh32sim.engine.internal.time.Time;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TwiMasterTest {
    private final BoardBench rig =
            BoardBench.withDevices("name: rom, type: at24c02, scl: PC0, sda: PC1, contents: 85 58");
    private final Bench bench = rig.bench;
    private final TwiDriver twi = new TwiDriver(rig, 1);

    @BeforeEach
    void setUp() {
        bench.selectFunction("PC0", 4);
        bench.selectFunction("PC1", 4);
    }

    @Test
    void eachStepOfAWriteAndAReadHasItsStatus() {
        assertThat(List.of(twi.step(STA), twi.send(0xA0), twi.send(0), twi.step(STA), twi.send(0xA1), twi.step(AA)))
                .containsExactly(0x08, 0x18, 0x28, 0x10, 0x40, 0x50);
        assertThat(twi.data()).isEqualTo(0x85);
        assertThat(twi.step(0)).isEqualTo(0x58);
        assertThat(twi.data()).isEqualTo(0x58);
        twi.stop();
        assertThat(List.of(bench.read(twi.fr), bench.read(twi.stat), bench.read(twi.cr)))
                .containsExactly(0, 0xF8, ENABLED);
        assertThat(bench.codes()).isEmpty();
    }

    @Test
    void thePinsCarryTheBytesAndTheAcknowledgements() {
        bench.watch("PC0");
        bench.watch("PC1");
        twi.read(0x50, 2);
        assertThat(rig.sample("PC1", "PC0", PinLevel.HIGH))
                .isEqualTo("10100001" + "0" + "10000101" + "0" + "01011000" + "1" + "0");
        assertThat(bench.edges.get(0).pin()).isEqualTo("PC1");
        assertThat(bench.edges.get(bench.edges.size() - 1).pin()).isEqualTo("PC1");
    }

    @ParameterizedTest
    @CsvSource({"3, 142, 300", "3, 0, 16", "2, 10, 96", "1, 10, 336", "0, 255, 32656"})
    void theClockFollowsTheGuidesFormula(int prescaler, int brt, long ticks) {
        bench.watch("PC0");
        bench.write(twi.brt, brt);
        bench.modify(twi.cr, 4, 2, prescaler);
        bench.setBit(twi.cr, 2);
        twi.await();
        bench.write(twi.dr, 0xA0);
        bench.setBit(twi.fr, 16);
        assertThat(twi.await()).isEqualTo(0x18);
        List<Long> rises = rig.ticksOf("PC0", PinLevel.HIGH);
        assertThat(rises).hasSize(9);
        assertThat(rises.get(8) - rises.get(0)).isEqualTo(8 * ticks);
    }

    @Test
    void aBusWithNothingOnItAnswersWithNacks() {
        TwiDriver alone = new TwiDriver(BoardBench.withDevices(), 0);
        assertThat(List.of(alone.open(0xA0), alone.send(1), alone.open(0xA1), alone.step(AA), alone.data()))
                .containsExactly(0x20, 0x30, 0x48, 0x50, 0xFF);
    }

    @Test
    void aStartGoesOutEvenIfStaIsClearedAtOnce() {
        bench.write(twi.cr, ENABLED | STA);
        bench.write(twi.cr, ENABLED);
        assertThat(twi.await()).isEqualTo(0x08);
    }

    @Test
    void staWithStoGivesAStopAndThenAStart() {
        twi.open(0xA0, 7, 0x42);
        assertThat(twi.step(STA | STO)).isEqualTo(0x08);
        assertThat(bench.read(twi.cr)).isEqualTo(ENABLED | STA);
        assertThat(rig.state("rom")).containsEntry("writeCycles", 1L);
    }

    @Test
    void aStartAskedForDuringAStopFollowsIt() {
        twi.open(0xA0);
        twi.order(STO);
        bench.setBit(twi.cr, 2);
        bench.setBit(twi.fr, 16);
        assertThat(twi.await()).isEqualTo(0x08);
    }

    @Test
    void aStopAskedForDuringTheLastByteFollowsItAsTheGuidesPageWriteNeeds() {
        twi.open(0xA0, 2);
        twi.load(0x42, 0);
        twi.order(STO);
        bench.passMicros(5_000);
        assertThat(bench.read(twi.fr)).isZero();
        assertThat((String) rig.state("rom").get("contents")).startsWith("85 58 42 FF");
        assertThat(bench.codes()).isEmpty();
    }

    @Test
    void aaCountsWhenTheAcknowledgementIsDueAsTheGuidesReadNeeds() {
        twi.open(0xA1);
        twi.order(AA);
        bench.write(twi.cr, ENABLED);
        assertThat(twi.await()).isEqualTo(0x58);
    }

    @Test
    void theMasterWaitsForASlaveThatStretchesTheClock() {
        rig.control("rom", "stretch", "500us");
        twi.open(0xA1);
        long before = bench.timeline.now();
        assertThat(twi.step(0)).isEqualTo(0x58);
        assertThat(twi.data()).isEqualTo(0x85);
        assertThat(bench.timeline.now() - before).isEqualTo((500 + 85) * Time.MICROSECOND);
    }

    @ParameterizedTest
    @CsvSource({"0, 25000", "1, 50000", "2, 100000", "3, 200000"})
    void aClockHeldLowTimesOut(int count, int ticks) {
        rig.control("rom", "stretch", "1s");
        twi.open(0xA0);
        twi.load(0, ETOT | TWINTE | count << 6);
        bench.passTicks(ticks - 1);
        assertThat(bench.asserted).isEmpty();
        bench.passTicks(1);
        assertThat(bench.read(twi.fr)).isEqualTo(TOUT);
        assertThat(bench.asserted).containsExactly(23);
        assertThat(bench.level("PC1")).isEqualTo(PinLevel.HIGH);
        assertThat(bench.onlyMessage("twi-bus-stuck")).contains("SCL");
    }

    @Test
    void slowFirmwareIsCutOffOnlyWithEtot() {
        twi.open(0xA0);
        bench.passMicros(100_000);
        assertThat(twi.send(0)).isEqualTo(0x28);
        bench.write(twi.cr, ENABLED | ETOT);
        bench.passTicks(25_000);
        assertThat(bench.read(twi.fr)).isEqualTo(TOUT);
        assertThat(bench.level("PC0")).isEqualTo(PinLevel.HIGH);
    }

    @Test
    void aBusLeftWithoutAStopBecomesFreeAfterHocTimes256() {
        bench.write(twi.hoc, 4);
        for (String move : List.of("PC1 LOW", "PC0 LOW", "PC1 FLOATING", "PC0 FLOATING")) {
            bench.drive(move.substring(0, 3), PinLevel.valueOf(move.substring(4)));
        }
        twi.order(STA | EFREE);
        bench.passTicks(1_023);
        assertThat(bench.read(twi.fr)).isZero();
        bench.passTicks(1);
        assertThat(bench.read(twi.fr)).isEqualTo(TFREE);
        assertThat(twi.await()).isEqualTo(0x08);
    }

    @Test
    void aDataLineHeldLowIsExplainedAndTheStartComesOnceItIsFree() {
        bench.drive("PC1", PinLevel.LOW);
        twi.order(STA);
        bench.passMicros(10_000);
        assertThat(bench.onlyMessage("twi-bus-stuck")).contains("SDA");
        bench.drive("PC1", PinLevel.FLOATING);
        assertThat(twi.await()).isEqualTo(0x08);
    }

    @Test
    void aStartInTheMiddleOfAByteIsABusErrorThatStoClears() {
        twi.step(STA);
        twi.load(0xFF, 0);
        bench.passMicros(27);
        bench.drive("PC1", PinLevel.LOW);
        assertThat(twi.await()).isZero();
        bench.drive("PC1", PinLevel.FLOATING);
        twi.stop();
        assertThat(twi.read(0x50, 1)).containsExactly(0x85);
    }

    @ParameterizedTest
    @CsvSource({"0, 22", "1, 23"})
    void twintInterruptsOnlyWithTwinte(int unit, int irq) {
        TwiDriver driver = new TwiDriver(rig, unit);
        driver.step(STA);
        assertThat(bench.asserted).isEmpty();
        bench.write(driver.cr, ENABLED | TWINTE);
        assertThat(bench.asserted).containsExactly(irq);
        bench.write(driver.fr + 2, TWINT, 2);
        assertThat(bench.asserted).isEmpty();
    }

    @Test
    void mistakesAreReported() {
        twi.step(STA);
        twi.load(0xA0, 0);
        bench.write(twi.dr, 0);
        assertThat(twi.await()).isEqualTo(0x18);
        bench.write(twi.cr, STA);
        bench.passMicros(10_000);
        assertThat(bench.codes()).containsExactly("twi-write-collision", "twi-disabled");
    }
}
