/* Computes for ever, in a loop that cannot be skipped as idle. */
#include "board.h"

volatile uint32_t noise = 1;

int main(void) {
    clock_init();
    for (;;) {
        IWDT->CLR = IWDT_FEED;
        noise = noise * 1664525 + 1013904223;
    }
}
