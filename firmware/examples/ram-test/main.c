/* Tests all of SRAM and CRAM with March-C, 64 bytes at a time, while the program runs on in that same SRAM. */
#include "board.h"

enum { BLOCK_CODE = 2, BLOCK_BYTES = 16 << BLOCK_CODE, RAM_BYTES = 0x4000, START = 0x59A6 };

/* The test parks each block's contents in the last block, so the stack must start below that. */
__asm(".global __stack_top\n.set __stack_top, 0x20004000 - 64");

static int passes(uint32_t address, int is_backup) {
    RAMBIST->ADDR.V32 = address;
    RAMBIST->CSR.V32 = (is_backup ? RAMBIST_CSR_MOD_Msk : 0) | START; /* clears ERR too */
    while (RAMBIST->CSR.BIT.BSY) {
    }
    return !RAMBIST->CSR.BIT.ERR;
}

static void test(const char *name, uint32_t base) {
    uint32_t good = 0;
    /* Nothing may be parked in the last block until it has passed. */
    if (passes(base, 1)) {
        good++;
        for (uint32_t offset = 0; offset < RAM_BYTES - BLOCK_BYTES; offset += BLOCK_BYTES) {
            good += passes(base + offset, 0);
        }
    }
    console_print(name);
    console_print_number(good);
    console_print(" of 256 blocks pass\n");
}

int main(void) {
    clock_init();
    console_init();

    RAMBIST->CFG.V32 = BLOCK_CODE;
    test("SRAM: ", 0x20000000);
    test("CRAM: ", 0x10000000);
    idle_forever();
}
