/* Answers each byte that UART0 receives with that byte plus 0x55, at 9600 baud on the debug port's pins. */
#include "board.h"

enum { TXD_PIN = 3, RXD_PIN = 4 };

int main(void) {
    clock_init();
    CLOCK_ENABLE(AHBENR, SYSCFGEN);
    CLOCK_ENABLE(APB1ENR, UART0EN);

    /* PA4 belongs to the debugger until this. */
    SYSCFG->SAFR.V32 = WRITE_KEY | SYSCFG_SAFR_SWJCFG_Msk;
    pin_output(GPIOA, TXD_PIN, 1);
    pin_pull(GPIOA, RXD_PIN, PULL_UP);
    pin_function(GPIOA, TXD_PIN, AF_UART);
    pin_function(GPIOA, RXD_PIN, AF_UART);
    console_open(UART0, 9600);

    for (;;) {
        console_put((char)(console_get() + 0x55));
    }
}
