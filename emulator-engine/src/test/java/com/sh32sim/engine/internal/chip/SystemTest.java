package com.sh32sim.engine.internal.chip;

import static com.sh32sim.engine.internal.chip.Bench.AHBENR;
import static com.sh32sim.engine.internal.chip.Bench.FLASH_ACR;
import static com.sh32sim.engine.internal.chip.Bench.KEY;
import static com.sh32sim.engine.internal.chip.Bench.RCCLOCK;
import static com.sh32sim.engine.internal.chip.Bench.SAFR;
import static org.assertj.core.api.Assertions.assertThat;

import com.sh32sim.engine.Board;
import com.sh32sim.engine.internal.bus.Memory;
import com.sh32sim.engine.internal.bus.WaitStates;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Wait states, keys, CRAM protection and the rest of SYSCFG. */
class SystemTest {
    private static final int PWRCR = 0x4004_3800;
    private static final int CRAMLOCK = 0x4004_380C;
    private static final int N_TEST = 0x4002_3000;
    private static final int FPGA_DEBUG = 0x4004_5800;

    private final Bench bench = Bench.clocked();

    private WaitStates waitStatesOf(int acr) {
        bench.write(FLASH_ACR, KEY | acr);
        return bench.waitStates;
    }

    @Test
    void latencyCostsCyclesAndTheCachesWinThemBack() {
        assertThat(waitStatesOf(0)).isEqualTo(WaitStates.NONE);
        assertThat(waitStatesOf(0x102).branch())
                .isGreaterThan(waitStatesOf(0x101).branch());
        assertThat(waitStatesOf(0x702).loop()).isLessThan(waitStatesOf(0x102).loop());
        assertThat(waitStatesOf(0x702).data()).isLessThan(waitStatesOf(0x102).data());

        waitStatesOf(2);
        bench.chip.pinReset();
        assertThat(bench.waitStates).isEqualTo(WaitStates.NONE);
    }

    @Test
    void aKeyedRegisterTakesOnlyAWordWithItsKeyAndReadsTheKeyAsZero() {
        bench.write(FLASH_ACR, KEY | 1);
        bench.write(FLASH_ACR, 2);
        bench.write(FLASH_ACR, 2, 2);

        assertThat(bench.read(FLASH_ACR)).isEqualTo(1);
        assertThat(bench.onlyMessage("wrong-key")).contains("FLASH.ACR (LATENCY)");
    }

    @Test
    void aKeylessWriteThatAsksForNothingIsNotReported() {
        bench.write(CRAMLOCK, KEY | 1);
        bench.write(CRAMLOCK, 1);
        bench.write(CRAMLOCK, 0);

        assertThat(bench.read(CRAMLOCK)).isEqualTo(1);
        assertThat(bench.codes()).isEmpty();
    }

    @Test
    void aStoreToFlashChangesNothingAndIsReported() {
        Memory flash = bench.bus.memory(MemoryMap.FLASH.ordinal());
        flash.write(0x100, 0x1234, -1);

        assertThat(flash.word(0x100)).isZero();
        assertThat(bench.onlyMessage("flash-store-ignored")).contains("0x00000100");
    }

    @Test
    void aProtectedCramSectorRefusesWritesUntilAReset() {
        Memory cram = bench.bus.memory(MemoryMap.CRAM.ordinal());
        bench.write(CRAMLOCK, KEY | 0b10);
        for (int address : new int[] {0x1000_07FC, 0x1000_0800, 0x1000_0FFC, 0x1000_1000}) {
            cram.write(address, 7, -1);
        }

        assertThat(List.of(cram.word(0x1000_07FC), cram.word(0x1000_0800), cram.word(0x1000_1000)))
                .containsExactly(7, 0, 7);
        assertThat(bench.writeErrors).isEqualTo(2);
        assertThat(bench.onlyMessage("cram-write-protected")).contains("sector 1");

        bench.chip.pinReset();
        cram.write(0x1000_0800, 7, -1);
        assertThat(cram.word(0x1000_0800)).isEqualTo(7);
    }

    @Test
    void eachPinFieldOfSafrCanBeSetOnce() {
        bench.write(SAFR, KEY);
        bench.write(SAFR, KEY | 0x101);
        bench.write(SAFR, KEY | 0x022);

        assertThat(bench.read(SAFR)).isEqualTo(0x21);
    }

    @Test
    void theLowVoltageSettingsOutlastAReset() {
        bench.write(PWRCR, 0xD06);
        bench.chip.pinReset();

        assertThat(bench.peek(PWRCR)).isEqualTo(0xC00);
    }

    @ParameterizedTest
    @CsvSource({"2900, true", "3100, false"})
    void theBrownOutFlagComparesTheSupplyWithTheThreshold(int millivolts, boolean below) {
        Bench low = new Bench(Board.DEFAULT.withSupplyMillivolts(millivolts));
        low.write(RCCLOCK, 0x33CC);
        low.setBit(AHBENR, 4);
        low.write(PWRCR, 1 << 8 | 6);

        assertThat(low.bit(PWRCR + 4, 1)).isEqualTo(below);
    }

    @Test
    void theVendorsTestBlocksOnlyStore() {
        bench.write(N_TEST + 0x04, -1);
        bench.write(FPGA_DEBUG, -1);
        assertThat(List.of(bench.read(N_TEST + 0x04), bench.read(FPGA_DEBUG))).containsExactly(0xFFFF, 0xFF);
        assertThat(bench.snapshot("N_TEST").modelled()).isFalse();
        assertThat(bench.codes()).isEmpty();
        bench.write(Bench.RCC + 0x14, 1 << 8);
        assertThat(bench.read(N_TEST + 0x04)).isZero();
    }

    @Test
    void remappingTheFlashIsReportedAsNotModelled() {
        bench.write(FLASH_ACR + 0x100, 1);
        assertThat(bench.onlyMessage("peripheral-not-modelled")).contains("FLASH.MEMRMP");
    }

    @Test
    void aReservedOffsetReadsZeroAndAGapBetweenBlocksIsUnmapped() {
        bench.write(0x4002_0004, 'A');

        assertThat(bench.read(0x4002_0004)).isZero();
        assertThat(bench.onlyMessage("reserved-register")).contains("UART0+0x4");
        assertThat(bench.bus.deviceAt(0x4000_0000)).isNull();
        assertThat(bench.bus.deviceAt(0x4004_0AA0)).isNull();
    }
}
