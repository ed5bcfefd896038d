package com.sh32sim.engine.internal.chip;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RamTestTest {
    private static final int ADDR = 0x4004_5400;
    private static final int CFG = ADDR + 4;
    private static final int CSR = ADDR + 8;
    private static final int RUN = 0x59A6;
    private static final int BSY = 17;
    private static final int ERR = 18;

    private final Bench bench = Bench.clocked();

    @ParameterizedTest
    @CsvSource({"0x0002, 1, 160", "0x8002, 1, 96", "0x0000, 0, 56", "0x0007, 0, 7168"})
    void aTestIsBusyForItsAccessesAndPasses(int cfg, int backup, int cycles) {
        bench.write(ADDR, 0x2000_0800);
        bench.write(CFG, cfg);
        bench.write(CSR, backup << 16 | RUN);

        bench.passTicks(cycles - 1);
        assertThat(bench.bit(CSR, BSY)).isTrue();
        bench.passTicks(1);
        assertThat(bench.read(CSR)).isEqualTo(backup << 16);
        assertThat(bench.codes()).isEmpty();
    }

    @Test
    void writesDuringATestAreIgnored() {
        bench.write(ADDR, 0x1000_0000);
        bench.write(CSR, RUN, 2);
        bench.write(ADDR, 0x2000_0000);

        assertThat(bench.read(ADDR)).isEqualTo(0x1000_0000);
        assertThat(bench.onlyMessage("register-locked")).contains("a test is running");
    }

    @Test
    void onlyTheKeyStartsATest() {
        bench.write(CSR, 1);

        assertThat(bench.bit(CSR, BSY)).isFalse();
        assertThat(bench.codes()).containsExactly("wrong-key");
    }

    @ParameterizedTest
    @CsvSource({
        "0x00000000, 0, RAMTYP is 0",
        "0x30000000, 0, RAMTYP is 3",
        "0x20000004, 0, not aligned",
        "0x10000000, 0x01, protects 0x10000000",
        "0x10000000, 0x80, backup block at 0x10003FF0"
    })
    void aBadBlockSetsTheErrorFlagUntilItIsWrittenZero(int address, int protectedSectors, String reason) {
        bench.write(0x4004_380C, Bench.KEY | protectedSectors);
        bench.write(ADDR, address);
        bench.write(CSR, RUN);
        bench.passTicks(100);

        assertThat(bench.read(CSR)).isEqualTo(1 << ERR);
        assertThat(bench.onlyMessage("ram-test-bad-block")).contains(reason);
        bench.write(CSR, 0);
        assertThat(bench.read(CSR)).isZero();
    }

    @Test
    void aStackInTheBackupBlockIsReported() {
        bench.bus.memory(bench.bus.memoryIndexAt(0)).program(0, 0x2000_4000);
        bench.write(ADDR, 0x2000_0000);
        bench.write(CSR, RUN);

        assertThat(bench.onlyMessage("ram-test-over-stack")).contains("16 bytes from 0x20003FF0");
    }
}
