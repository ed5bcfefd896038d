/* Runs a function from write-protected CRAM, and prints where it is. */
#include "board.h"

__attribute__((section(".cram"), noipa)) static uint32_t where_am_i(void) {
    return (uint32_t)where_am_i;
}

int main(void) {
    clock_init();
    console_init();

    /* The start-up code has copied the function, so its 2 KB sector can be locked. */
    CLOCK_ENABLE(AHBENR, SYSCFGEN);
    SYSCFG->CRAMLOCK.V32 = WRITE_KEY | 1;

    console_print("running at 0x");
    console_print_hex(where_am_i(), 8);
    console_put('\n');
    idle_forever();
}
