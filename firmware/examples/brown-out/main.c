/* Reports the supply falling below 3.0 V and rising above it, and is held in reset below 2.3 V. */
#include "board.h"

enum { BROWN_OUT_AT_3V0 = 6, BOTH_WAYS = 2, RESET_AT_2V3 = 3 };

void BOD_Handler(void) {
    SYSCFG->PWRSR.BIT.BODIF = 0;
    console_print(SYSCFG->PWRSR.BIT.BODF ? "supply low\n" : "supply good\n");
}

int main(void) {
    clock_init();
    console_init();
    console_print(RCC->RSTSTR.BIT.LVRSTF ? "back from a low-voltage reset\n" : "watching\n");

    CLOCK_ENABLE(AHBENR, SYSCFGEN);
    SYSCFG->PWRCR.V32 = BROWN_OUT_AT_3V0 << SYSCFG_PWRCR_VBOD_Pos | BOTH_WAYS << SYSCFG_PWRCR_BODMD_Pos |
                        SYSCFG_PWRCR_BODIE_Msk | SYSCFG_PWRCR_BODEN_Msk | RESET_AT_2V3 << SYSCFG_PWRCR_VLVR_Pos |
                        SYSCFG_PWRCR_LVREN_Msk;
    NVIC_EnableIRQ(BOD_IRQn);
    idle_forever();
}
