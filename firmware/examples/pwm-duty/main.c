/* Puts 12 kHz at 60% duty on PB8 with output B of PWM0. */
#include "board.h"

enum { TCK_UNDIVIDED = 4 };

#define PERIOD_COUNTS (PCLK_HZ / 12000)
#define DUTY_PERCENT 60

int main(void) {
    clock_init();
    CLOCK_ENABLE(APB0ENR, PWM0EN);
    pin_function(GPIOB, 8, AF_PWM);

    PWM0->PWMLOCK = PWM_UNLOCK;
    PWM0->PWMPR = PERIOD_COUNTS;
    PWM0->PWMDR = PERIOD_COUNTS * DUTY_PERCENT / 100;
    /* Without PWMSB, output B would be low for the duty time. */
    PWM0->CR.V32 = TCK_UNDIVIDED << PWM_CR_TCK_Pos | PWM_CR_PWMSB_Msk | PWM_CR_EPWMB_Msk | PWM_CR_PWMEN_Msk;
    PWM0->PWMLOCK = 0;
    idle_forever();
}
