/* The vector table, and what runs before main. A program takes over a vector by defining NAME_Handler. */
#include <stdint.h>

/* In the order of their IRQ numbers. */
#define INTERRUPTS(X) \
    X(WWDT) X(BOD) X(RCC) X(EXTI0) X(EXTI1) X(EXTI2) X(EXTI3) X(EXTI4) X(DMA_CH0) X(DMA_CH1) X(DMA_CH2_7) X(ADC) \
    X(PWM0) X(PWM1) X(PWM2) X(PWM3) X(PCA0) X(PCA1) X(PCA2) X(PCA3) X(EXTI9_5) X(UART0) X(TWI0) X(TWI1) X(SPI0) \
    X(SPI1) X(UART1) X(UART2) X(UART3) X(UART4) X(EXTI15_10) X(UART5) X(TIM5) X(TIM6) X(TIM7) X(TIM8) X(PCA4) \
    X(PCA5) X(PCA6) X(PCA7) X(LED) X(TouchKey)

#define DECLARE(name) void name##_Handler(void) __attribute__((weak, alias("Default_Handler")));
#define VECTOR(name) name##_Handler,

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

DECLARE(NMI)
DECLARE(HardFault)
DECLARE(MemManage)
DECLARE(BusFault)
DECLARE(UsageFault)
DECLARE(SVC)
DECLARE(DebugMon)
DECLARE(PendSV)
INTERRUPTS(DECLARE)

/* Returns at once, so that a tick can serve just to wake the core. */
__attribute__((weak)) void SysTick_Handler(void) {
}

static void copy(const uint32_t *from, uint32_t *to, const uint32_t *end) {
    while (to < end) {
        *to++ = *from++;
    }
}

void Reset_Handler(void) {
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
        INTERRUPTS(VECTOR)
    },
};
