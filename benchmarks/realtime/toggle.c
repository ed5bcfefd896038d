/* The fastest square wave that firmware can make. */
#include "board.h"
#include "job.h"

void job(void) {
    for (;;) {
        pin_write(GPIOC, 0, 1);
        pin_write(GPIOC, 0, 0);
    }
}
