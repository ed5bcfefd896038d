/* Stays in stop mode, with its clocks and its watchdog still, until a button pulls PB1 low. */
#include "board.h"

enum { BUTTON = 1, PORT_B = 1 };

int main(void) {
    clock_init();
    console_init();
    pin_pull(GPIOB, BUTTON, PULL_UP);
    pin_function(GPIOB, BUTTON, AF_GPIO);

    /* An event wakes the processor without a handler. */
    CLOCK_ENABLE(APB0ENR, EXTIEN);
    EXTI->CFGL.BIT.EXTI1 = PORT_B;
    EXTI->FTSR = 1 << BUTTON;
    EXTI->EMR = 1 << BUTTON;
    SCB->SCR |= SCB_SCR_SLEEPDEEP_Msk;

    for (;;) {
        console_print("stopping\n");
        console_flush();
        IWDT->CLR = IWDT_FEED;
        while (!(EXTI->PR.BIT.PR & 1 << BUTTON)) {
            __WFE();
        }
        EXTI->PR.BIT.PRC = 1 << BUTTON;
        console_print("awake\n");
    }
}
