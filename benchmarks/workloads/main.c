/* Prints a checksum after each phase. The driver notes when each line arrives. */
#include "core.h"
#include "semihosting.h"
#include "workload.h"

#ifdef WITH_MPU
/* Read-only flash, and RAM that holds no code. There is no background region, so every access needs one of these. */
static void protect(void) {
    enum { SELECT = 1 << 4, ENABLE = 1, READ_ONLY = 6 << 24, READ_WRITE = 3 << 24, NO_EXECUTE = 1 << 28 };
    MPU_RBAR = 0x00000000 | SELECT | 0;
    MPU_RASR = READ_ONLY | (18 - 1) << 1 | ENABLE;
    MPU_RBAR = 0x20000000 | SELECT | 1;
    MPU_RASR = NO_EXECUTE | READ_WRITE | (14 - 1) << 1 | ENABLE;
    MPU_CTRL = MPU_ENABLE;
}
#endif

int main(void) {
#ifdef WITH_MPU
    protect();
#endif
    uint32_t checksum = 1;
    for (uint32_t phase = 0; phase < PHASES; phase++) {
        for (uint32_t round = 0; round < ROUNDS_PER_PHASE; round++) {
            checksum = combine(checksum, run_round(checksum + round));
        }
        print_hex(checksum, '\n');
    }
    return 0;
}
