package com.sh32sim.engine.internal.chip;

import static org.assertj.core.api.Assertions.assertThat;

import com.sh32sim.engine.Machine;
import com.sh32sim.engine.testing.Image;
import com.sh32sim.engine.testing.Outcome;
import com.sh32sim.engine.testing.Program;
import com.sh32sim.engine.testing.TestEngine;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Compiled firmware that programs flash and sleeps, in the ways of the vendor's library. */
class SystemFirmwareTest {
    private static final Image PROGRAM_FIELD_BY_FIELD = build("""
            int main(void) {
                clock_init();
                FLASH->E2KYR = 0x9BDF1357;
                FLASH->E2KYR = 0xB4B4B4B4;
                FLASH->CNTR = FLASH->UPCNTR = 0xFFFFFFFF;
                FLASH_CNTCR_CNTEN_BIT = 1;
                for (int half = 0; half < 200; half++) {
                    FLASH->SR.V32 = 0xFFFFFFFF;
                    FLASH->CR.BIT.PSIZE = 1;
                    FLASH->CR.BIT.CMD = 0xB44B;
                    FLASH_CR_STRT_BIT = 1;
                    HALF(0x0FFF0000 + 2 * half) = half + 1;
                    while (FLASH_SR_BSY_BIT || !FLASH_SR_EOP_BIT) {
                    }
                    FLASH->CR.V32 = 0;
                }
                FLASH_CR_E2LCK_BIT = 1;
                print_hex(WORD(0x0FFF0000 + 396), ' ');
                print_hex(FLASH->CR.V32, ' ');
                return 0;
            }
            """);

    private static final Image ERASE_FROM_BOTH_PLACES = build("""
            #define ERASE_AND_SEE_BUSY { \\
                FLASH->MKYR = 0x8ACE0246; \\
                FLASH->MKYR = 0xC3C3C3C3; \\
                FLASH->CR.V32 = 0xE6190100 | 128; \\
                int busy = FLASH->SR.BIT.BSY; \\
                while (FLASH->SR.BIT.BSY) { \\
                } \\
                return busy; \\
            }
            __attribute__((noipa)) static int from_flash(void) ERASE_AND_SEE_BUSY
            __attribute__((noipa, long_call, section(".data.code"))) static int from_ram(void) ERASE_AND_SEE_BUSY

            int main(void) {
                int in_flash = 0, in_ram = 0;
                FLASH->CNTR = FLASH->UPCNTR = 1;
                for (int turn = 0; turn < 0x40; turn++) {
                    in_flash += from_flash();
                    in_ram += from_ram();
                }
                print_hex(in_flash, ' ');
                print_hex(in_ram, ' ');
                return 0;
            }
            """);

    // TIM5 counts the bus clock and would interrupt after 1 ms. TIM6 counts the LSI for 10 ms.
    private static final String SLEEP_UNTIL_A_TIMER = """
            int main(void) {
                CLOCK_ENABLE(APB0ENR, TIM5EN);
                CLOCK_ENABLE(APB0ENR, TIM6EN);
                __disable_irq();
                NVIC_EnableIRQ(TIM5_IRQn);
                NVIC_EnableIRQ(TIM6_IRQn);
                TIM5->TPR = 24000 - 1;
                TIM6->TPR = 1280 - 1;
                TIM6->CR.BIT.CLKS = 3;
                TIM5->CR.V32 |= TIM_CR_IE_Msk | TIM_CR_STR_Msk;
                TIM6->CR.V32 |= TIM_CR_IE_Msk | TIM_CR_STR_Msk;
                SCR = %d;
                __WFI();
                return NVIC_GetPendingIRQ(TIM5_IRQn) ? 5 : 6;
            }
            """;
    private static final Image SLEEP = build(SLEEP_UNTIL_A_TIMER.formatted(0));
    private static final Image STOP = build(SLEEP_UNTIL_A_TIMER.formatted(4));

    private static Image build(String source) {
        return Program.c(source).withSdk().build();
    }

    private static void assertPrints(TestEngine engine, Image image, String text) {
        Machine machine = engine.boot(image);
        assertThat(TestEngine.finish(machine)).isEqualTo(new Outcome(0, text));
        assertThat(machine.diagnostics()).isEmpty();
    }

    private static void assertWakes(TestEngine engine, Image image, int timer, long millis) {
        Machine machine = engine.boot(image);
        assertThat(TestEngine.finish(machine)).isEqualTo(new Outcome(timer, ""));
        assertThat(machine.timeNs() / 1_000).isBetween(1_000 * millis, 1_000 * millis + 100);
    }

    @ParameterizedTest
    @EnumSource
    void theControlRegisterCanBeBuiltFieldByFieldThroughBitBandAliases(TestEngine engine) {
        assertPrints(engine, PROGRAM_FIELD_BY_FIELD, "00c800c7 0000d000 ");
    }

    @ParameterizedTest
    @EnumSource
    void onlyCodeInRamEverSeesTheFlashBusy(TestEngine engine) {
        assertPrints(engine, ERASE_FROM_BOTH_PLACES, "00000000 00000040 ");
    }

    @ParameterizedTest
    @EnumSource
    void aTimerOnTheBusClockEndsSleep(TestEngine engine) {
        assertWakes(engine, SLEEP, 5, 1);
    }

    @ParameterizedTest
    @EnumSource
    void onlyATimerOnASlowClockEndsStopMode(TestEngine engine) {
        assertWakes(engine, STOP, 6, 10 + 1);
    }
}
