/* Takes PA4 from the debug port for UART0, and answers each byte at 9600 baud with that byte plus 0x55. */
#include "board.h"

enum { TXD_PIN = 3, RXD_PIN = 4 };

int main(void) {
    clock_init();
    CLOCK_ENABLE(AHBENR, SYSCFGEN);
    CLOCK_ENABLE(APB1ENR, UART0EN);

    /* No debugger can connect from here to the next reset. */
    SYSCFG->SAFR.V32 = WRITE_KEY | SYSCFG_SAFR_SWJCFG_Msk;
    pin_pull(GPIOA, RXD_PIN, PULL_UP);
    pin_function(GPIOA, RXD_PIN, AF_UART);
    pin_function(GPIOA, TXD_PIN, AF_UART);
    GPIOA_CFG->LCKR.V32 = WRITE_KEY | 1u << TXD_PIN | 1u << RXD_PIN;

    console_open(UART0, 9600);
    for (;;) {
        console_put((char)(console_get() + 0x55));
    }
}
