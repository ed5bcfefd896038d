/* Puts a 500 kHz square wave on PC7 with PCA0's frequency output. */
#include "board.h"

enum { SM_FREQUENCY = 2 };

#define WAVE_HZ 500000

int main(void) {
    clock_init();
    CLOCK_ENABLE(AHBENR, PCA0EN);

    PCA0->CPR0.BIT.CPH0 = HCLK_HZ / (2 * WAVE_HZ) - 1;
    PCA0->CPM0.V32 = SM_FREQUENCY << PCA_CPM0_SM0_Pos | PCA_CPM0_ECOM0_Msk;
    pin_function(GPIOC, 7, AF_PCA);
    PCA0->CR.BIT.PR = 1;
    idle_forever();
}
