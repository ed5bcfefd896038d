/* Prints a checksum after each phase. The driver notes when each line arrives. */
#include "semihosting.h"
#include "workload.h"

int main(void) {
    uint32_t checksum = 1;
    for (uint32_t phase = 0; phase < PHASES; phase++) {
        for (uint32_t round = 0; round < ROUNDS_PER_PHASE; round++) {
            checksum = combine(checksum, run_round(checksum + round));
        }
        print_hex(checksum, '\n');
    }
    return 0;
}
