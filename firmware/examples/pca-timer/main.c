/* Toggles PC0 every 5 ms from the interrupt of PCA0's software timer. */
#include "board.h"

enum { CPS_BUS_12 = 2, SM_TIMER = 1 };

#define PERIOD_COUNTS (HCLK_HZ / 12 / 200)

void PCA0_Handler(void) {
    PCA0->PCAINTF.V32 = PCA_PCAINTF_CCF0C_Msk;
    led_toggle();
}

int main(void) {
    clock_init();
    led_init();
    CLOCK_ENABLE(AHBENR, PCA0EN);

    PCA0->CMD.BIT.CPS = CPS_BUS_12;
    PCA0->TOPR.V32 = PERIOD_COUNTS - 1;
    PCA0->CPR0.V32 = PERIOD_COUNTS - 1;
    PCA0->CPM0.V32 = SM_TIMER << PCA_CPM0_SM0_Pos | PCA_CPM0_ECOM0_Msk | PCA_CPM0_MAT0_Msk | PCA_CPM0_ECCF0_Msk;
    NVIC_EnableIRQ(PCA0_IRQn);
    PCA0->CR.BIT.PR = 1;
    for (;;) {
        idle();
    }
}
