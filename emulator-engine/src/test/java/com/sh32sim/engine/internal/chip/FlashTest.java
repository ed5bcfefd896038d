package com.sh32sim.engine.internal.chip;

import static com.sh32sim.engine.internal.chip.Bench.FLASH_ACR;
import static org.assertj.core.api.Assertions.assertThat;

import com.sh32sim.engine.internal.bus.Memory;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FlashTest {
    private static final int MKYR = FLASH_ACR + 0x04;
    private static final int E2KYR = FLASH_ACR + 0x08;
    private static final int SR = FLASH_ACR + 0x0C;
    private static final int CR = FLASH_ACR + 0x10;
    private static final int RPR = FLASH_ACR + 0x18;
    private static final int WRPR = FLASH_ACR + 0x1C;
    private static final int CNTR = FLASH_ACR + 0x20;
    private static final int UPCNTR = FLASH_ACR + 0x24;
    private static final int CNTCR = FLASH_ACR + 0x28;
    private static final int IKYR = FLASH_ACR + 0x2C;

    private static final int MAIN_KEY = 0x8ACE_0246;
    private static final int ONCE = 0xC3C3_C3C3;
    private static final int MANY = 0xB4B4_B4B4;
    private static final int LOCKS = 0xD000;
    private static final int STRT = 1 << 8;
    private static final int HALF_WORDS = 1 << 11;
    private static final int PROGRAM_MAIN = 0x6E91 << 16;
    private static final int ERASE_SECTOR = (0xE619 << 16) | STRT;
    private static final int ERASE_ALL = (0xAA55 << 16) | STRT;

    private static final int EOP = 1;
    private static final int OPERR = 1 << 1;
    private static final int FLSERR = 1 << 3;
    private static final int WRPRTERR = 1 << 4;
    private static final int PGPERR = 1 << 5;
    private static final int PGWERR = 1 << 6;
    private static final int STAERR = 1 << 7;
    private static final int BSY = 1 << 15;

    private static final int TARGET = 0x2_0000;
    private static final int TARGET_SECTOR = 128;
    private static final int IN_RAM = 0x1000_0000;

    private final Bench bench = Bench.clocked();

    @BeforeEach
    void openTheWindow() {
        bench.write(CNTR, -1);
        bench.write(UPCNTR, -1);
        bench.write(CNTCR, 1);
    }

    private Memory memory(int address) {
        return bench.bus.memory(bench.bus.memoryIndexAt(address));
    }

    private int word(int address) {
        return memory(address).word(address);
    }

    private void unlock(int keyRegister, int secondKey) {
        bench.setBit(CR, 12);
        bench.setBit(CR, 14);
        bench.setBit(CR, 15);
        bench.write(keyRegister, keyRegister == MKYR ? MAIN_KEY : keyRegister == E2KYR ? 0x9BDF_1357 : 0xABCD_5678);
        bench.write(keyRegister, secondKey);
    }

    /** Waits for the operation, and returns and clears its flags. */
    private int outcome() {
        bench.passMicros(50_000);
        int flags = bench.read(SR);
        bench.write(SR, -1);
        return flags;
    }

    private int erase(int control) {
        bench.write(CR, control);
        return outcome();
    }

    private int store(int address, int value, int lanes) {
        memory(address).write(address, value, lanes);
        return outcome();
    }

    private int program(int control, int address, int value) {
        bench.write(CR, control | STRT);
        return store(address, value, -1);
    }

    private void programProtection(int address, int value) {
        unlock(IKYR, ONCE);
        assertThat(program(0xD22D << 16, address, value)).isEqualTo(EOP);
        unlock(MKYR, MANY);
    }

    @ParameterizedTest
    @CsvSource({
        "0x04, 0x6E91, 0x0003FFFC",
        "0x08, 0xB44B, 0x0FFF17FC",
        "0x2C, 0xD22D, 0x0FFFE100",
        "0x2C, 0xC33C, 0x0FFFE820",
        "0x2C, 0xF00F, 0x0FFFF800"
    })
    void eachAreaIsProgrammedOnceAndOutlivesAPowerCycle(int keyOffset, int command, int address) {
        unlock(FLASH_ACR + keyOffset, MANY);
        assertThat(program(command << 16, address, 0x1234_5678)).isEqualTo(EOP);
        assertThat(bench.codes()).isEmpty();
        assertThat(store(address, 0x8000_0000, -1)).isEqualTo(PGPERR);
        assertThat(bench.codes()).containsExactly("flash-not-erased");
        bench.chip.powerCycle();
        assertThat(word(address)).isEqualTo(0x1234_5678);
        assertThat(bench.read(CR)).isEqualTo(LOCKS);
    }

    @ParameterizedTest
    @CsvSource({
        "0x04, 0xE619, 255, 0x0003FC00, 1024",
        "0x08, 0x4BB4, 2, 0x0FFF0800, 1024",
        "0x2C, 0x3CC3, 0, 0x0FFFE800, 2048"
    })
    void anEraseZeroesItsSectorAndNothingBefore(int keyOffset, int command, int sector, int start, int length) {
        List<Integer> addresses = List.of(start - 4, start, start + length - 4);
        addresses.forEach(address -> memory(address).program(address, 7));
        unlock(FLASH_ACR + keyOffset, ONCE);
        assertThat(erase((command << 16) | STRT | sector)).isEqualTo(EOP);
        assertThat(addresses).map(this::word).containsExactly(7, 0, 0);
        assertThat(bench.read(CR)).isEqualTo((command << 16) | LOCKS | sector);
    }

    @Test
    void theSingleKeyLastsOneOperationAndWritingZeroOpensNoLock() {
        unlock(MKYR, ONCE);
        assertThat(bench.read(CR) & LOCKS).isEqualTo(0x5000);
        assertThat(program(PROGRAM_MAIN, TARGET, 1)).isEqualTo(EOP);
        assertThat(program(PROGRAM_MAIN, TARGET + 4, 2)).isEqualTo(FLSERR);
        assertThat(word(TARGET + 4)).isZero();
        assertThat(bench.onlyMessage("flash-locked")).contains("MNLCK");
    }

    @Test
    void aWrongKeyOrOneWhileAnAreaIsOpenIsABusError() {
        bench.write(MKYR, ONCE);
        bench.write(MKYR, MAIN_KEY);
        bench.write(MKYR, 0x1234);
        bench.write(MKYR, MAIN_KEY);
        bench.write(E2KYR, MANY);
        assertThat(bench.read(CR)).isEqualTo(LOCKS);
        assertThat(bench.writeErrors).isEqualTo(3);
        unlock(E2KYR, MANY);
        bench.write(MKYR, MAIN_KEY);
        assertThat(bench.writeErrors).isEqualTo(4);
        assertThat(bench.onlyMessage("flash-bad-unlock")).contains("0x8ACE0246");
    }

    @Test
    void eachHalfOfAWordCanBeProgrammedAndTheSizeMustMatch() {
        unlock(MKYR, MANY);
        bench.write(CR, PROGRAM_MAIN | HALF_WORDS);
        assertThat(store(TARGET, 0x1234_0000, 0xFFFF_0000)).isEqualTo(EOP);
        assertThat(store(TARGET, 0x5678, 0xFFFF)).isEqualTo(EOP);
        assertThat(word(TARGET)).isEqualTo(0x1234_5678);
        assertThat(store(TARGET + 4, 1, -1)).isEqualTo(PGPERR);
        assertThat(store(TARGET + 4, 1, 0xFF)).isEqualTo(PGPERR);
        assertThat(word(TARGET + 4)).isZero();
        assertThat(bench.codes()).containsExactly("flash-wrong-size");
    }

    @ParameterizedTest
    @CsvSource({"59, false", "60, true", "99, true", "100, false"})
    void anOperationNeedsTheCountInsideTheWindow(int ticks, boolean open) {
        unlock(MKYR, ONCE);
        bench.write(CNTR, 100);
        bench.write(UPCNTR, 40);
        bench.passTicks(ticks);
        assertThat(bench.read(CNTR)).isEqualTo(100 - ticks);
        assertThat(program(PROGRAM_MAIN, TARGET, 1)).isEqualTo(open ? EOP : PGWERR);
        assertThat(word(TARGET)).isEqualTo(open ? 1 : 0);
        assertThat(bench.codes()).isEqualTo(open ? List.of() : List.of("flash-window-closed"));
        assertThat(bench.read(CNTR)).isZero();
    }

    @Test
    void theCountHoldsWhileItIsOff() {
        bench.write(CNTR, 100);
        bench.passTicks(30);
        bench.write(CNTCR, 0);
        bench.passTicks(500);
        assertThat(bench.read(CNTR)).isEqualTo(70);
    }

    @Test
    void aCommandMustExistAndFitItsTarget() {
        unlock(E2KYR, MANY);
        assertThat(erase((0x1234 << 16) | STRT)).isEqualTo(OPERR);
        assertThat(erase((0x4BB4 << 16) | STRT | 6)).isEqualTo(FLSERR);
        assertThat(program(0xB44B << 16, TARGET, 1)).isEqualTo(FLSERR);
        assertThat(program(0xB44B << 16, 0x0FFF_F000, 1)).isEqualTo(FLSERR);
        assertThat(bench.codes()).containsExactly("flash-bad-command");
    }

    @Test
    void codeInFlashIsStalledForAsLongAsTheFlashIsBusy() {
        unlock(MKYR, MANY);
        bench.write(CR, ERASE_SECTOR | TARGET_SECTOR);
        bench.passTicks(bench.stalledCycles - 1);
        assertThat(bench.read(SR)).isEqualTo(BSY);
        assertThat(bench.bit(CR, 8)).isFalse();
        bench.passTicks(1);
        assertThat(bench.read(SR)).isEqualTo(EOP);
    }

    @Test
    void codeInRamRunsOnUntilItStoresToTheBusyFlash() {
        bench.programCounter = IN_RAM;
        unlock(MKYR, MANY);
        bench.write(CR, PROGRAM_MAIN);
        memory(TARGET).write(TARGET, 1, -1);
        assertThat(bench.stalledCycles).isZero();
        memory(TARGET).write(TARGET + 4, 2, -1);
        assertThat(bench.stalledCycles).isPositive();
        assertThat(erase(ERASE_SECTOR | TARGET_SECTOR)).isEqualTo(EOP | STAERR);
        assertThat(List.of(word(TARGET), word(TARGET + 4))).containsExactly(1, 2);
        assertThat(bench.codes()).containsExactly("flash-busy");
    }

    @Test
    void theSectorThatCodeRunsFromIsSilentlySpared() {
        memory(TARGET).program(TARGET, 7);
        bench.programCounter = TARGET + 0x3FE;
        unlock(MKYR, ONCE);
        assertThat(erase(ERASE_SECTOR | TARGET_SECTOR)).isEqualTo(EOP);
        assertThat(word(TARGET)).isEqualTo(7);
        assertThat(bench.codes()).containsExactly("flash-erases-itself");
    }

    @Test
    void protectionShowsAtOnceAndEachBitGuardsEightSectors() {
        programProtection(0x0FFF_E000, 0xAAAA);
        programProtection(0x0FFF_E014, 0xFF80_FF01);
        assertThat(bench.read(RPR)).isEqualTo(0xAAAA);
        assertThat(bench.read(WRPR)).isEqualTo(0x8001_0000);
        assertThat(List.of(127, 128, 135, 136))
                .map(sector -> erase(ERASE_SECTOR | sector))
                .containsExactly(EOP, WRPRTERR, WRPRTERR, EOP);
        assertThat(program(PROGRAM_MAIN, TARGET, 1)).isEqualTo(WRPRTERR);
        bench.programCounter = IN_RAM;
        assertThat(erase(ERASE_ALL)).isEqualTo(WRPRTERR);
        assertThat(bench.codes()).containsExactly("flash-write-protected");
    }

    @ParameterizedTest
    @CsvSource({"0x100, 0, false", "0x100, 1, true", "0x10000000, 0, true"})
    void codeInFlashNeedsAPermitForAMassErase(int programCounter, int permit, boolean erased) {
        memory(TARGET).program(TARGET, 7);
        programProtection(0x0FFF_E020, permit);
        bench.programCounter = programCounter;
        assertThat(erase(ERASE_ALL)).isEqualTo(erased ? EOP : WRPRTERR);
        assertThat(word(TARGET)).isEqualTo(erased ? 0 : 7);
    }

    @Test
    void aCustomerOptionLoadsAtResetAndTwoBanksAreReported() {
        unlock(IKYR, ONCE);
        program(0xC33C << 16, 0x0FFF_E808, 0x80);
        assertThat(bench.read(FLASH_ACR + 0x200)).isZero();
        bench.chip.pinReset();
        assertThat(bench.read(FLASH_ACR + 0x200)).isEqualTo(0x80);
        assertThat(bench.onlyMessage("peripheral-not-modelled")).contains("two banks");
    }

    @Test
    void anOperationInProgressSurvivesASaveAndRestore() {
        unlock(MKYR, ONCE);
        bench.write(CR, ERASE_SECTOR | TARGET_SECTOR);
        Bench restored = Bench.clocked();
        SavedState.of(bench).restore(restored);
        assertThat(restored.read(SR)).isEqualTo(BSY);
        restored.passTicks(bench.stalledCycles);
        assertThat(restored.read(SR)).isEqualTo(EOP);
        assertThat(restored.read(CR) & LOCKS).isEqualTo(LOCKS);
    }
}
