package com.sh32sim.engine.internal.chip;

import static com.sh32sim.engine.internal.chip.Bench.AHBENR;
import static com.sh32sim.engine.internal.chip.Bench.APB0ENR;
import static com.sh32sim.engine.internal.chip.Bench.APB1ENR;
import static com.sh32sim.engine.internal.chip.Bench.FLASH_ACR;
import static com.sh32sim.engine.internal.chip.Bench.KEY;
import static com.sh32sim.engine.internal.chip.Bench.RCC;
import static com.sh32sim.engine.internal.chip.Bench.RCCLOCK;
import static com.sh32sim.engine.internal.chip.Bench.RCC_CFGR;
import static com.sh32sim.engine.internal.chip.Bench.RCC_CR;
import static org.assertj.core.api.Assertions.assertThat;

import com.sh32sim.engine.Board;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RccTest {
    private static final int PLLON = 7;
    private static final int HSEON = 9;
    private static final int HSION = 13;
    private static final int UART0_BRT = 0x4002_0014;

    private Bench bench = Bench.clocked();

    private void start(int onBit) {
        bench.setBit(RCC_CR, onBit);
        bench.passMicros(1_000);
        assertThat(bench.bit(RCC_CR, onBit + 1)).as("ready").isTrue();
    }

    private void runFromPll(int source, int divider, int pllf, int pllk) {
        bench.write(RCC_CFGR, divider << 20 | source << 19 | pllf << 13 | pllk << 10);
        start(PLLON);
        bench.modify(RCC_CR, 0, 3, 1);
    }

    private long megahertz(String clock) {
        return bench.chip.clocks().get(clock) / 1_000_000;
    }

    private void useBoard(Board board) {
        bench = new Bench(board);
        bench.write(RCCLOCK, 0x33CC);
    }

    @Test
    void startsOnTheHsiWithOnlyExtiAndRambistClocked() {
        bench = new Bench(Board.DEFAULT);

        assertThat(bench.chip.clocks().keySet()).containsExactly("sysclk", "hclk", "pclk0", "pclk1");
        assertThat(bench.chip.clocks().values()).containsOnly(24_000_000L);
        assertThat(bench.read(RCC_CR)).isEqualTo(1 << 13 | 1 << 14);
        assertThat(bench.read(AHBENR)).isEqualTo(1 << 7);
        assertThat(bench.read(APB0ENR)).isEqualTo(1 << 14);
        assertThat(bench.read(APB1ENR)).isZero();
    }

    @ParameterizedTest
    @CsvSource({"24, 0, 15, 4", "36, 1, 21, 3", "48, 1, 21, 2", "56, 2, 13, 1", "72, 2, 21, 1"})
    void reachesEachOfTheVendorsSpeedsFromTheCrystal(long megahertz, int latency, int pllf, int pllk) {
        bench.write(FLASH_ACR, KEY | latency);
        start(HSEON);
        runFromPll(1, 0, pllf, pllk);

        assertThat(bench.chip.clocks().get("hclk")).isEqualTo(megahertz * 1_000_000);
        assertThat(bench.read(RCC_CR) >> 3 & 7).isEqualTo(1);
        assertThat(bench.codes()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"2, 11, 32768", "3, 9, 8000000", "4, 15, 128000"})
    void runsStraightFromEachOscillator(int code, int onBit, long hertz) {
        start(onBit);
        bench.modify(RCC_CR, 0, 3, code);

        assertThat(bench.chip.clocks().get("sysclk")).isEqualTo(hertz);
    }

    @ParameterizedTest
    @CsvSource({
        "1, 1, 2, 12000000, 6000000, 3000000",
        "5, 4, 0, 750000, 46875, 750000",
        "7, 0, 7, 750000, 750000, 46875"
    })
    void dividesTheBusClocksUpToTheirLargestRatio(int hpre, int ppre0, int ppre1, long hclk, long pclk0, long pclk1) {
        bench.write(RCC_CFGR, ppre1 << 6 | ppre0 << 3 | hpre);

        assertThat(bench.chip.clocks().values()).containsExactly(24_000_000L, hclk, pclk0, pclk1);
    }

    @Test
    void theGuidesPllFactorGives96MegahertzAndSaysSo() {
        bench.write(FLASH_ACR, KEY | 3);
        start(HSEON);
        runFromPll(1, 0, 33, 1);

        assertThat(megahertz("hclk")).isEqualTo(96);
        assertThat(bench.onlyMessage("clock-too-fast")).contains("96000000 Hz");
    }

    @Test
    void reportsTooFewWaitStatesWhetherTheClockRisesOrTheLatencyFalls() {
        runFromPll(0, 2, 21, 1);
        bench.write(FLASH_ACR, KEY | 2);
        bench.write(FLASH_ACR, KEY | 1);

        assertThat(bench.onlyMessage("flash-too-few-wait-states")).contains("72000000 Hz", "LATENCY = 0");
        assertThat(bench.diagnostics.list().get(0).count()).isEqualTo(2);
    }

    @Test
    void aSwitchToASourceThatIsNotReadyWaitsForIt() {
        bench.write(RCC_CR, 1 << HSION | 1 << HSEON | 3);
        assertThat(megahertz("sysclk")).isEqualTo(24);
        assertThat(bench.onlyMessage("clock-not-ready")).contains("HSE");

        bench.passMicros(1_000);
        assertThat(megahertz("sysclk")).isEqualTo(8);
    }

    @Test
    void theSourcesBehindTheSystemClockCannotBeStopped() {
        bench.write(FLASH_ACR, KEY | 2);
        runFromPll(0, 2, 21, 1);
        bench.write(RCC_CR, 1);

        assertThat(bench.bit(RCC_CR, PLLON) && bench.bit(RCC_CR, HSION)).isTrue();
        assertThat(megahertz("hclk")).isEqualTo(72);
        assertThat(bench.codes()).containsExactly("clock-in-use");
    }

    @Test
    void anUnusedSourceStopsAndTakesThePllWithIt() {
        start(HSEON);
        bench.setBit(RCC_CFGR, 19);
        start(PLLON);
        bench.modify(RCC_CR, HSEON, 1, 0);

        assertThat(bench.bit(RCC_CR, HSEON + 1)).isFalse();
        assertThat(bench.bit(RCC_CR, PLLON + 1)).isFalse();
    }

    @Test
    void waitingForAMissingCrystalIsExplained() {
        useBoard(Board.DEFAULT.withHseHertz(0));
        bench.setBit(RCC_CR, HSEON);
        bench.passMicros(200_000);

        assertThat(bench.bit(RCC_CR, HSEON + 1)).isFalse();
        assertThat(bench.onlyMessage("clock-cannot-start")).contains("HSE", "no such crystal");
    }

    @Test
    void aReadySourceInterruptsUntilItsFlagIsCleared() {
        bench.write(RCC + 0x08, 1 << 4);
        start(HSEON);
        assertThat(bench.asserted).isEmpty();

        start(PLLON);
        assertThat(bench.read(RCC + 0x0C)).isEqualTo(1 << 3 | 1 << 4);
        assertThat(bench.asserted).containsExactly(2);

        bench.write(RCC + 0x10, 1 << 4);
        assertThat(bench.read(RCC + 0x0C)).isEqualTo(1 << 3);
        assertThat(bench.asserted).isEmpty();
    }

    @Test
    void theLockRefusesWritesAndNamesTheField() {
        bench = new Bench(Board.DEFAULT);
        bench.setBit(APB1ENR, 3);

        assertThat(bench.read(APB1ENR)).isZero();
        assertThat(bench.onlyMessage("register-locked")).contains("RCC.APB1ENR (UART3EN)", "0x33CC");
    }

    @Test
    void anUnclockedPeripheralHoldsItsStateAndIgnoresWrites() {
        bench.write(UART0_BRT, 233);
        bench.write(APB1ENR, 0);
        bench.write(UART0_BRT, 18);

        assertThat(bench.read(UART0_BRT)).isEqualTo(233);
        assertThat(bench.onlyMessage("peripheral-unclocked")).contains("UART0.BRT", "RCC.APB1ENR.UART0EN");
    }

    @Test
    void aModuleResetReachesThatModuleAloneAndClearsItself() {
        bench.write(UART0_BRT, 233);
        bench.write(UART0_BRT + 0x400, 18);
        bench.write(RCC + 0x18, 1);

        assertThat(bench.read(UART0_BRT)).isZero();
        assertThat(bench.read(UART0_BRT + 0x400)).isEqualTo(18);
        assertThat(bench.read(RCC + 0x18)).isZero();
    }
}
