/* Runs each generated case on many inputs, and prints one hash of all the registers, flags and memory that it left. */
#include "core.h"
#include "semihosting.h"

enum { REGISTERS = 14, WINDOW_WORDS = 64, RANDOM_RUNS = 24 };

#define FLASH_ACR WORD(0x40044800)
#define WINDOW (&WORD(0x20002000))
#define FRAME (&WORD(0x20002280))
#define APSR FRAME[REGISTERS]
#define ENTRY FRAME[REGISTERS + 1]

extern const uint32_t cases[];
void run_case(void);

static const uint32_t edges[] = {
    0,          1,          2,          31,         32,         33,         64,         0x7F,
    0x80,       0xFF,       0x100,      0x120,      0x7FFF,     0x8000,     0xFFFF,     0x10000,
    0x40000000, 0x7FFFFFFF, 0x80000000, 0x80000001, 0xFFFF8000, 0xFFFFFF80, 0xFFFFFFFE, 0xFFFFFFFF,
};
#define EDGES (sizeof edges / sizeof edges[0])

static uint32_t state, hash;

static uint32_t next_random(void) {
    state ^= state << 13;
    state ^= state >> 17;
    state ^= state << 5;
    return state;
}

static void absorb(const volatile uint32_t *words, int count) {
    uint32_t sum = hash;
    while (count-- > 0) {
        sum = (sum ^ sum >> 15 ^ *words++) * 0x2C1B3C6D;
    }
    hash = sum;
}

static void run_on_random_operands(void) {
    for (int word = 0; word < WINDOW_WORDS; word++) {
        WINDOW[word] = next_random();
    }
    for (int run = 0; run < RANDOM_RUNS; run++) {
        for (int index = 0; index < REGISTERS; index++) {
            FRAME[index] = next_random() & 256 ? next_random() : edges[next_random() % EDGES];
        }
        APSR = next_random();
        run_case();
        absorb(FRAME, REGISTERS + 1);
        absorb(WINDOW, WINDOW_WORDS);
    }
}

/* Every pair of edge values in r0 and r1, with all flags clear and all set. */
static void run_on_all_edge_pairs(void) {
    for (uint32_t run = 0; run < 2 * EDGES * EDGES; run++) {
        FRAME[0] = edges[run / 2 % EDGES];
        FRAME[1] = edges[run / 2 / EDGES];
        FRAME[2] = edges[next_random() % EDGES];
        FRAME[3] = edges[next_random() % EDGES];
        APSR = -(run & 1);
        run_case();
        absorb(FRAME, 4);
        absorb(&APSR, 1);
    }
}

/* These change no result, but they change the code that the translator makes. */
static void vary_the_chip(void) {
    if (VARIANT & 1) {
        FLASH_ACR = 0x5AA50002;
    }
    if (VARIANT & 2) {
        MPU_RASR = 3 << 24 | 31 << 1 | 1;
        MPU_CTRL = MPU_ENABLE;
    }
}

int main(void) {
    if (!ON_QEMU) {
        vary_the_chip();
    }
    for (const uint32_t *next = cases; *next != 0; next++) {
        ENTRY = state = hash = *next;
        if (EDGE_PAIRS) {
            run_on_all_edge_pairs();
        } else {
            run_on_random_operands();
        }
        print_hex(hash, '\n');
    }
    return 0;
}
