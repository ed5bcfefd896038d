/* Puts complementary 4 kHz square waves on PB8 and PB9 with PWM0. */
#include "board.h"

/* After a reset the unit counts half its bus clock. */
#define PERIOD_COUNTS (PCLK_HZ / 2 / 4000)

int main(void) {
    clock_init();
    CLOCK_ENABLE(APB0ENR, PWM0EN);

    PWM0->PWMLOCK = PWM_UNLOCK;
    PWM0->PWMPR = PERIOD_COUNTS;
    PWM0->PWMDR = PERIOD_COUNTS / 2;
    PWM0->CR.V32 = PWM_CR_EPWMA_Msk | PWM_CR_EPWMB_Msk | PWM_CR_PWMEN_Msk;
    PWM0->PWMLOCK = 0;

    pin_function(GPIOB, 8, AF_PWM);
    pin_function(GPIOB, 9, AF_PWM);
    idle_forever();
}
