/* Runs at 72 MHz, and prints a line after each phase of virtual time. The driver notes when each line arrives. */
#include "board.h"
#include "job.h"

volatile uint32_t ticks;

static void semihost(uint32_t operation, const void *argument) {
    register uint32_t r0 __asm__("r0") = operation;
    register const void *r1 __asm__("r1") = argument;
    __asm__ volatile("bkpt 0xAB" : "+r"(r0) : "r"(r1) : "memory");
}

void SysTick_Handler(void) {
    enum { SYS_WRITE0 = 0x04, SYS_EXIT = 0x18, APPLICATION_EXIT = 0x20026 };
    static uint32_t ticks_in_phase, phases;
    IWDT->CLR = IWDT_FEED;
    ticks++;
    if (++ticks_in_phase == MILLISECONDS_PER_PHASE * (TICK_HZ / 1000)) {
        ticks_in_phase = 0;
        semihost(SYS_WRITE0, "phase\n");
        if (++phases == PHASES) {
            semihost(SYS_EXIT, (const void *)APPLICATION_EXIT);
        }
    }
}

int main(void) {
    clock_init();
    /* The caches make the firmware as fast as it can be, which is the hardest case. */
    FLASH->ACR.V32 = WRITE_KEY | 2 | FLASH_ACR_PRFTEN_Msk | FLASH_ACR_ICEN_Msk | FLASH_ACR_DCEN_Msk;
    pin_output(GPIOC, 0, 0);
    pin_output(GPIOC, 1, 0);
    tick_init(TICK_HZ);
    job();
}
