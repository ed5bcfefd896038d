/*
 * Runs each case of random bits unprivileged, on a stack in CRAM. Any exception ends a run, and SysTick makes sure that
 * one comes. Progress is kept across resets, because a case may lock the core up or stray into an exit.
 */
#include "core.h"
#include "semihosting.h"

enum { CASE_BYTES = 16, RUNS = 8, CRAM = 0x10000000, STACK = CRAM + 0x2000, FINISHED = 5 };

extern const char cases[];

static struct {
    uint32_t run, hash;
} kept __attribute__((section(".noinit")));

static uint32_t operand(void) {
    uint32_t random = (kept.hash = kept.hash * 1664525 + 1013904223) >> 8;
    switch (random % 8) {
    case 0: return kept.hash;
    case 1: return random >> 16;
    case 2: return (uint32_t)cases + random / 8 % (CASES * CASE_BYTES);
    case 3: return CRAM + (random >> 10);
    default: return CRAM + (random >> 10 & ~3u);
    }
}

__attribute__((naked)) static void jump_to_case(void) {
    __asm__("pop {pc}");
}

__attribute__((used)) static void start_next_run(uint32_t *r4_to_r11) {
    uint32_t *stack = (uint32_t *)MRS(psp);
    for (int index = 0; index < 8; index++) {
        kept.hash = kept.hash * 31 + r4_to_r11[index] + ((uint32_t)stack - CRAM < 0x3FE0 ? stack[index] : 0);
        r4_to_r11[index] = operand();
    }
    kept.hash += (uint32_t)stack + CFSR;
    if (kept.run == CASES * RUNS) {
        _exit(FINISHED);
    }
    struct frame *frame = (struct frame *)STACK - 1;
    *frame = (struct frame){operand(), operand(), operand(), operand(), operand(), operand(),
        (uint32_t)jump_to_case & ~1u, (kept.hash & 0xF8000000) | 1 << 24};
    WORD(STACK) = (uint32_t)cases + kept.run++ / RUNS * CASE_BYTES + 1;
    MSR(psp, frame);
    MSR(control, 1);
    CFSR = ~0u;
    SYST_CVR = 0;
    ICSR = PENDSTCLR;
}

__attribute__((naked)) void Fault_Handler(void) {
    __asm__("push {r4-r11}; mov r0, sp; bl start_next_run; pop {r4-r11}; mvn lr, #2; bx lr");
}
void SVC_Handler(void) __attribute__((alias("Fault_Handler")));
void SysTick_Handler(void) __attribute__((alias("Fault_Handler")));

int main(void) {
    SYST_RVR = 600;
    SYST_CSR = SYST_ENABLE | SYST_TICKINT | SYST_CORE_CLOCK;
    ASM("svc 0");
    return 0;
}
