/* Puts 12 kHz at 40% duty on PC7 with PCA0's 16-bit PWM. */
#include "board.h"

enum { SM_PWM = 3, FS_16_BITS = 1 };

#define PERIOD_COUNTS (HCLK_HZ / 12000)
#define DUTY_PERCENT 40

int main(void) {
    clock_init();
    CLOCK_ENABLE(AHBENR, PCA0EN);

    /* Both registers name the last count of their span. */
    PCA0->TOPR.V32 = PERIOD_COUNTS - 1;
    PCA0->CPR0.V32 = PERIOD_COUNTS * DUTY_PERCENT / 100 - 1;
    PCA0->CPM0.V32 = SM_PWM << PCA_CPM0_SM0_Pos | FS_16_BITS << PCA_CPM0_FS0_Pos | PCA_CPM0_ECOM0_Msk;
    pin_function(GPIOC, 7, AF_PCA);
    PCA0->CR.BIT.PR = 1;
    idle_forever();
}
