/* The SH32F9001 registers that the examples use. A register is REG.V32 whole, or REG.BIT.FIELD by field. */
#ifndef SH32F9001_H
#define SH32F9001_H

#include <stdint.h>

/* The fields fill all 32 bits, or the compiler may narrow the access. */
#define REGISTER(...)             \
    union {                       \
        uint32_t V32;             \
        struct {                  \
            uint32_t __VA_ARGS__; \
        } BIT;                    \
    }

/* FLASH.ACR and some other registers take a write only with this in its upper half. */
#define WRITE_KEY 0x5AA50000u
#define RCC_UNLOCK 0x33CCu
#define IWDT_FEED 0xAAAAu

typedef enum {
    UART0_IRQn = 21,
    TIM5_IRQn = 32,
} IRQn_Type;

typedef volatile struct {
    REGISTER(LATENCY : 3, : 29) ACR;
} FLASH_TypeDef;

typedef volatile struct {
    REGISTER(SW : 3, SWS : 3, : 1, PLLON : 1, PLLRDY : 1, : 23) CR;
    REGISTER(HPRE : 3, PPRE0 : 3, PPRE1 : 3, : 1, PLLK : 3, PLLF : 6, PLLSRC : 1, PLLXTPRE : 2, : 10) CFGR;
    uint32_t unused_08[6];
    REGISTER(: 2, IOCLKEN : 1, : 29) AHBENR;
    REGISTER(UART0EN : 1, : 31) APB1ENR;
    REGISTER(TIM5EN : 1, : 31) APB0ENR;
    uint32_t unused_2c[4];
    uint16_t RCCLOCK;
} RCC_TypeDef;

typedef volatile struct {
    uint32_t unused_00[4];
    REGISTER(: 14, PHDR7 : 1, : 17) PUPDR;
    uint32_t unused_14;
    REGISTER(AFR0 : 4, : 20, AFR6 : 4, AFR7 : 4) AFRL;
} GPIO_CFG_TypeDef;

typedef volatile struct {
    uint16_t MODER, unused_02;
    uint16_t IDR, unused_06;
    uint16_t ODR, unused_0a;
} GPIO_TypeDef;

typedef volatile struct {
    REGISTER(STR : 1, : 5, IE : 1, : 25) CR;
    uint32_t TCNT;
    uint32_t TPR;
    uint32_t PSQ;
    REGISTER(TF : 1, : 15, TFC : 1, : 15) TIMINTF;
} TIMER_TypeDef;

typedef volatile struct {
    uint32_t unused_00;
    uint16_t CLR;
} IWDT_TypeDef;

typedef volatile struct {
    REGISTER(RI : 1, TI : 1, TC : 1, : 29) FR;
    uint32_t unused_04;
    uint8_t TDR, unused_09[3];
    uint8_t RDR, unused_0d[3];
    uint32_t unused_10;
    REGISTER(SBRT : 15, : 1, BFINE : 4, : 12) BRT;
    REGISTER(: 1, SBRTEN : 1, : 1, RIE : 1, TIE : 1, : 8, SM : 2, : 2, REN : 1, TEN : 1, : 13) CR;
} UART_TypeDef;

typedef volatile struct {
    uint32_t CTRL;
    uint32_t LOAD;
    uint32_t VAL;
} SysTick_Type;

#undef REGISTER

#define TIM5 ((TIMER_TypeDef *)0x40000400)
#define IWDT ((IWDT_TypeDef *)0x40007C00)
#define UART0 ((UART_TypeDef *)0x40020000)
#define GPIOB_CFG ((GPIO_CFG_TypeDef *)0x40040820)
#define GPIOC_CFG ((GPIO_CFG_TypeDef *)0x40040840)
#define GPIOB ((GPIO_TypeDef *)0x40040A20)
#define GPIOC ((GPIO_TypeDef *)0x40040A40)
#define RCC ((RCC_TypeDef *)0x40043C00)
#define FLASH ((FLASH_TypeDef *)0x40044800)
#define SysTick ((SysTick_Type *)0xE000E010)

static inline void NVIC_EnableIRQ(IRQn_Type irq) {
    volatile uint32_t *set_enable = (volatile uint32_t *)0xE000E100;
    set_enable[irq / 32] = 1u << irq % 32;
}

static inline void __WFI(void) {
    __asm volatile("wfi" ::: "memory");
}

#endif
