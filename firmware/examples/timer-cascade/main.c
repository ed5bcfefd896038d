/* Joins TIM5 and TIM6 into 32 bits, and toggles PC0 from their interrupt every 100 ms. */
#include "board.h"

void TIM5_Handler(void) {
    TIM5->TIMINTF.V32 = TIM_TIMINTF_TFC_Msk;
    led_toggle();
}

int main(void) {
    clock_init();
    led_init();
    CLOCK_ENABLE(APB0ENR, TIM5EN);
    CLOCK_ENABLE(APB0ENR, TIM6EN);

    /* CASCEN comes first: until then TPR has only 16 bits. */
    TIM5->CR.V32 = TIM_CR_CASCEN_Msk | TIM_CR_IE_Msk;
    TIM5->TPR = PCLK_HZ / 10 - 1;
    NVIC_EnableIRQ(TIM5_IRQn);
    TIM5->CR.BIT.STR = 1;
    for (;;) {
        idle();
    }
}
