/* The vector table, and what runs before main. A program takes over a vector by defining NAME_Handler. */
#include "SH32F9001.h"

#define DECLARE(name) void name(void) __attribute__((weak, alias("Default_Handler")));
#define VECTOR(name) name,

typedef void (*Handler)(void);

/* From the linker script. */
extern uint32_t __stack_top[];
extern uint32_t __data_load[], __data_start[], __data_end[];
extern uint32_t __cram_load[], __cram_start[], __cram_end[];
extern uint32_t __bss_start[], __bss_end[];
extern Handler __init_array_start[], __init_array_end[];

int main(void);

/* Stays put until the watchdog resets the chip. */
void Default_Handler(void) {
    for (;;) {
    }
}

DECLARE(NMI_Handler)
DECLARE(HardFault_Handler)
DECLARE(MemManage_Handler)
DECLARE(BusFault_Handler)
DECLARE(UsageFault_Handler)
DECLARE(SVC_Handler)
DECLARE(DebugMon_Handler)
DECLARE(PendSV_Handler)
SH32F9001_HANDLERS(DECLARE)

/* Returns at once, so that a tick can serve just to wake the core. */
__attribute__((weak)) void SysTick_Handler(void) {
}

/* A program may define this. As with the vendor's start-up code, it runs before variables have their values. */
__attribute__((weak)) void SystemInit(void) {
}

static void copy(const uint32_t *from, uint32_t *to, const uint32_t *end) {
    while (to < end) {
        *to++ = *from++;
    }
}

void Reset_Handler(void) {
    SystemInit();
    copy(__data_load, __data_start, __data_end);
    copy(__cram_load, __cram_start, __cram_end);
    for (uint32_t *word = __bss_start; word < __bss_end; word++) {
        *word = 0;
    }
    for (Handler *constructor = __init_array_start; constructor < __init_array_end; constructor++) {
        (*constructor)();
    }
    main();
    Default_Handler();
}

__attribute__((used, section(".vectors"))) static const struct {
    uint32_t *stack;
    Handler handlers[57];
} vectors = {
    __stack_top,
    {
        Reset_Handler, NMI_Handler, HardFault_Handler, MemManage_Handler, BusFault_Handler, UsageFault_Handler,
        0, 0, 0, 0, SVC_Handler, DebugMon_Handler, 0, PendSV_Handler, SysTick_Handler,
        SH32F9001_HANDLERS(VECTOR)
    },
};
