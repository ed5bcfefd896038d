/* Blinks, and busy-waits on the count of ticks. */
#include "board.h"
#include "job.h"

void job(void) {
    for (int level = 0;; level = !level) {
        pin_write(GPIOC, 0, level);
        for (uint32_t start = ticks; ticks - start < 250;) {
        }
    }
}
