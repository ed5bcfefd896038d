/* Runs at 72 MHz from the 8 MHz crystal, and carries on from the internal oscillator if the crystal fails. */
#include "board.h"

enum { CLOCK_PLL = 1, PINS_FOR_CRYSTAL = 1 };

static volatile int crystal_failed;

/* The clock monitor has already moved the chip to the HSI. */
void NMI_Handler(void) {
    RCC->RCCLOCK = RCC_UNLOCK;
    RCC->CICLR.BIT.CSMC = 1;
    RCC->RCCLOCK = 0;
    crystal_failed = 1;
}

static void run_from_crystal(void) {
    CLOCK_ENABLE(AHBENR, SYSCFGEN);
    SYSCFG->SAFR.V32 = WRITE_KEY | SYSCFG_SAFR_IEN_CSM_Msk | PINS_FOR_CRYSTAL;
    FLASH->ACR.V32 = WRITE_KEY | 2;

    RCC->RCCLOCK = RCC_UNLOCK;
    RCC->CR.BIT.HSEON = 1;
    while (!RCC->CR.BIT.HSERDY) {
    }
    /* 8 MHz * (21 + 15) / (1 + 1) / 2, with both peripheral buses at half of that */
    RCC->CFGR.V32 = RCC_CFGR_PLLSRC_Msk | 21 << RCC_CFGR_PLLF_Pos | 1 << RCC_CFGR_PLLK_Pos |
                    1 << RCC_CFGR_PPRE0_Pos | 1 << RCC_CFGR_PPRE1_Pos;
    RCC->CR.BIT.PLLON = 1;
    while (!RCC->CR.BIT.PLLRDY) {
    }
    RCC->CR.BIT.SW = CLOCK_PLL;
    while (RCC->CR.BIT.SWS != CLOCK_PLL) {
    }
    RCC->RCCLOCK = 0;
    SystemCoreClock = HCLK_HZ;
}

int main(void) {
    run_from_crystal();
    console_init();
    console_print("72 MHz from the crystal\n");

    tick_init(100);
    while (!crystal_failed) {
        idle();
    }
    SystemCoreClock = 24000000;
    console_init();
    console_print("crystal failed: 24 MHz from the HSI\n");
    idle_forever();
}
