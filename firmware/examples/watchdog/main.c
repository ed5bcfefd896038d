/* Sets the independent watchdog to 2.048 s, feeds it once, and on the next start says who reset the chip. */
#include "board.h"

enum { DIVIDE_BY_64 = 4, LONGEST = 0xFFF };

int main(void) {
    /* 4096 counts of 128 kHz / 64. The setting applies from the next feed. */
    IWDT->CR.V32 = WRITE_KEY | DIVIDE_BY_64 << IWDT_CR_IWDTPR_Pos | LONGEST;
    IWDT->CLR = IWDT_FEED;

    clock_init();
    console_init();
    if (RCC->RSTSTR.BIT.IWDTRSTF) {
        console_print("reset by the watchdog\n");
        idle_forever();
    }
    console_print("hanging\n");
    for (;;) {
    }
}
