/* Prints a line from EXTI0's interrupt at each rising edge on PA0. */
#include "board.h"

enum { LINE = 1 << 0 };

void EXTI0_Handler(void) {
    /* Clearing comes first, so that the request is gone by the time the handler returns. */
    EXTI->PR.BIT.PRC = LINE;
    console_print("edge\n");
}

int main(void) {
    clock_init();
    console_init();
    pin_pull(GPIOA, 0, PULL_UP);
    pin_function(GPIOA, 0, AF_GPIO);

    CLOCK_ENABLE(APB0ENR, EXTIEN);
    EXTI->RTSR = LINE;
    EXTI->IMR = LINE;
    NVIC_EnableIRQ(EXTI0_IRQn);
    idle_forever();
}
