/* Puts a 1 kHz square wave on PA0 with TIM5. */
#include "board.h"

#define WAVE_HZ 1000

int main(void) {
    clock_init();
    CLOCK_ENABLE(APB0ENR, TIM5EN);

    /* The pin toggles at each overflow, so a wave takes two. */
    TIM5->TPR = PCLK_HZ / (2 * WAVE_HZ) - 1;
    TIM5->CR.V32 = TIM_CR_TC_Msk | TIM_CR_STR_Msk;
    pin_function(GPIOA, 0, AF_TIM);
    idle_forever();
}
