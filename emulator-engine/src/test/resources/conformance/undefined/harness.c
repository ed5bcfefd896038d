/* Calls each case a few times, and prints the fault status and how far from the case the fault was. */
#include "core.h"
#include "semihosting.h"

enum { CASE_BYTES = 8, CALLS = 4 };

void cases(void);

static volatile uint32_t status, stacked_pc;

__attribute__((used)) static void abandon_case(struct frame *frame) {
    CFSR = status = CFSR;
    stacked_pc = frame->pc;
    frame->pc = frame->lr & ~1u;
}

__attribute__((naked)) void Fault_Handler(void) {
    __asm__("mov r0, sp; b abandon_case");
}

int main(void) {
    SHCSR = USGFAULTENA;
    for (uint32_t index = 0; index < CASES; index++) {
        uint32_t entry = (uint32_t)cases + index * CASE_BYTES;
        for (int call = 0; call < CALLS; call++) {
            status = 0;
            ((void (*)(void))entry)();
        }
        print_hex(status, ' ');
        print_hex(stacked_pc - (entry & ~1u), '\n');
    }
    return 0;
}
