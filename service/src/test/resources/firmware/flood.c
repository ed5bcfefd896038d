/* Never rests: toggles PC0 as fast as it can, and keeps UART0 sending the bytes 0, 1, 2 and so on. */
#include "board.h"

int main(void) {
    clock_init();
    console_init();
    led_init();
    for (uint8_t next = 0;;) {
        IWDT->CLR = IWDT_FEED;
        led_toggle();
        if (UART0->FR.BIT.TI) {
            UART0->TDR = next++;
        }
    }
}
