/* Counts TIM5's interrupts, one every 9 x 1001 clocks, on the 24 MHz that the chip starts with. */
#include "board.h"

volatile uint32_t overflows;

void TIM5_Handler(void) {
    TIM5->TIMINTF.BIT.TFC = 1;
    overflows++;
}

int main(void) {
    CLOCK_ENABLE(APB0ENR, TIM5EN);
    TIM5->PSQ = 8;
    TIM5->TPR = 1000;

    /* An interrupt needs both switches: the peripheral's and the NVIC's. */
    TIM5->CR.V32 = TIM_CR_IE_Msk | TIM_CR_STR_Msk;
    NVIC_EnableIRQ(TIM5_IRQn);
    for (;;) {
        idle();
    }
}
