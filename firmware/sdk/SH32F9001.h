/* The SH32F9001 registers that the examples use. A register is REG.V32 whole, or REG.BIT.FIELD by field. */
#ifndef SH32F9001_H
#define SH32F9001_H

#include <stdint.h>

#define REGISTER(fields) \
    union {              \
        uint32_t V32;    \
        struct {         \
            fields       \
        } BIT;           \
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
    REGISTER(uint32_t LATENCY : 3;) ACR;
} FLASH_TypeDef;

typedef volatile struct {
    REGISTER(uint32_t SW : 3; uint32_t SWS : 3; uint32_t : 1; uint32_t PLLON : 1; uint32_t PLLRDY : 1;) CR;
    REGISTER(uint32_t HPRE : 3; uint32_t PPRE0 : 3; uint32_t PPRE1 : 3; uint32_t : 1; uint32_t PLLK : 3;
             uint32_t PLLF : 6; uint32_t PLLSRC : 1; uint32_t PLLXTPRE : 2;) CFGR;
    uint32_t unused_08[6];
    REGISTER(uint32_t : 2; uint32_t IOCLKEN : 1;) AHBENR;
    REGISTER(uint32_t UART0EN : 1;) APB1ENR;
    REGISTER(uint32_t TIM5EN : 1;) APB0ENR;
    uint32_t unused_2c[4];
    uint16_t RCCLOCK;
} RCC_TypeDef;

typedef volatile struct {
    uint32_t unused_00[4];
    REGISTER(uint32_t : 14; uint32_t PHDR7 : 1;) PUPDR;
    uint32_t unused_14;
    REGISTER(uint32_t AFR0 : 4; uint32_t : 20; uint32_t AFR6 : 4; uint32_t AFR7 : 4;) AFRL;
} GPIO_CFG_TypeDef;

typedef volatile struct {
    uint16_t MODER, unused_02;
    uint16_t IDR, unused_06;
    uint16_t ODR, unused_0a;
} GPIO_TypeDef;

typedef volatile struct {
    REGISTER(uint32_t STR : 1; uint32_t : 5; uint32_t IE : 1;) CR;
    uint32_t TCNT;
    uint32_t TPR;
    uint32_t PSQ;
    REGISTER(uint32_t TF : 1; uint32_t : 15; uint32_t TFC : 1;) TIMINTF;
} TIMER_TypeDef;

typedef volatile struct {
    uint32_t unused_00;
    uint16_t CLR;
} IWDT_TypeDef;

typedef volatile struct {
    REGISTER(uint32_t RI : 1; uint32_t TI : 1; uint32_t TC : 1;) FR;
    uint32_t unused_04;
    uint8_t TDR, unused_09[3];
    uint8_t RDR, unused_0d[3];
    uint32_t unused_10;
    REGISTER(uint32_t SBRT : 15; uint32_t : 1; uint32_t BFINE : 4;) BRT;
    REGISTER(uint32_t : 1; uint32_t SBRTEN : 1; uint32_t : 1; uint32_t RIE : 1; uint32_t TIE : 1; uint32_t : 8;
             uint32_t SM : 2; uint32_t : 2; uint32_t REN : 1; uint32_t TEN : 1;) CR;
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
