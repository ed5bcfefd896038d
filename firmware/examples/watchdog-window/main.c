/* Feeds the window watchdog three times inside its window, and from then on from its last-chance interrupt. */
#include "board.h"

enum { DIVIDE_BY_32 = 5, RELOAD = 0xFF, WINDOW_OPENS = 0x7F };

void WWDT_Handler(void) {
    WWDT->CLR = WWDT_FEED;
    WWDT->SR.BIT.WWDTIF = 0;
    console_print("rescued\n");
}

int main(void) {
    clock_init();
    console_init();
    CLOCK_ENABLE(APB0ENR, WWDTEN);
    NVIC_EnableIRQ(WWDT_IRQn);

    /* A count takes 256 x 32 cycles of 36 MHz. So the window opens 29 ms after a feed, and shuts at 58 ms. */
    WWDT->WTR.V32 = WRITE_KEY | WINDOW_OPENS;
    WWDT->CR.V32 = WRITE_KEY | WWDT_CR_WWDTON_Msk | WWDT_CR_WWDTIE_Msk | DIVIDE_BY_32 << WWDT_CR_WWDTPR_Pos | RELOAD;

    tick_init(1000);
    for (int feeds = 0; feeds < 3; feeds++) {
        while (WWDT->SR.BIT.TCNT > WINDOW_OPENS) {
            idle();
        }
        WWDT->CLR = WWDT_FEED;
        console_print("fed\n");
    }
    idle_forever();
}
