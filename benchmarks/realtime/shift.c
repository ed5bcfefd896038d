/* Shifts bytes out on a clock pin and a data pin, by reading, changing and writing the port. */
#include "board.h"
#include "job.h"

void job(void) {
    for (uint32_t byte = 0;; byte++) {
        for (int bit = 7; bit >= 0; bit--) {
            GPIOC->ODR = (GPIOC->ODR & ~3u) | (byte >> bit & 1);
            GPIOC->ODR |= 2;
        }
    }
}
