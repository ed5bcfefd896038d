/* Blinks, and sleeps between ticks. */
#include "board.h"
#include "job.h"

void job(void) {
    for (;;) {
        __WFI();
        pin_write(GPIOC, 0, ticks >> 8 & 1);
    }
}
