/* Registers by address, and a start-up that takes the same steps in the same order as the vendor's library. */
#include "core.h"

#define KEY 0x5AA50000u
#define FLASH_ACR WORD(0x40044800)
#define SAFR WORD(0x40043808)
#define CRAMLOCK WORD(0x4004380C)
#define RCC_CR WORD(0x40043C00)
#define RCC_CFGR WORD(0x40043C04)
#define AHBENR WORD(0x40043C20)
#define APB1ENR WORD(0x40043C24)
#define APB0ENR WORD(0x40043C28)
#define RSTSTR WORD(0x40043C2C)
#define RSTCLR WORD(0x40043C30)
#define RCCLOCK HALF(0x40043C3C)
#define HSERFB BYTE(0x40043C44)
#define IWDT_CR WORD(0x40007C00)
#define IWDT_CLR HALF(0x40007C04)

#define GPIOA_PUPDR WORD(0x40040810)
#define GPIOA_AFRL WORD(0x40040818)
#define GPIOA_LCKR WORD(0x40040800)
#define GPIOA_MODER HALF(0x40040A00)
#define GPIOA_ODR HALF(0x40040A08)
#define GPIOC_AFRL WORD(0x40040858)
#define GPIOC_MODER HALF(0x40040A40)
#define GPIOC_ODR 0x40040A48
#define GPIOC_BSRR 0x40040A4C

#define UART0_FR WORD(0x40020000)
#define UART0_TDR BYTE(0x40020008)
#define UART0_RDR BYTE(0x4002000C)
#define UART0_BRT WORD(0x40020014)
#define UART0_CR WORD(0x40020018)

#define TIM5_CR WORD(0x40000400)
#define TIM5_TCNT WORD(0x40000404)
#define TIM5_TPR WORD(0x40000408)
#define TIM5_PSQ WORD(0x4000040C)
#define TIM5_INTF 0x40000410

#define BIT_BAND(address, bit) WORD(0x42000000 + ((address) - 0x40000000) * 32 + (bit) * 4)
#define SET_FIELD(reg, lsb, width, value) ((reg) = ((reg) & ~(((1u << (width)) - 1) << (lsb))) | (value) << (lsb))

static inline int start_crystal(void) {
    SAFR = KEY | 1;
    SET_FIELD(RCC_CFGR, 25, 2, 0);
    HSERFB = 3;
    RCC_CR |= 1 << 9;
    for (int tries = 0; tries < 0x3FFF && !(RCC_CR & 1 << 10); tries++) {
        IWDT_CLR = 0xAAAA;
    }
    return (RCC_CR & 1 << 10) != 0;
}

static inline void run_at_72_mhz(int try_crystal) {
    FLASH_ACR = KEY | 2;
    RCCLOCK = 0x33CC;
    AHBENR |= 1 << 4;
    int crystal = try_crystal && start_crystal();
    if (!crystal) {
        SAFR = KEY;
        RCC_CR |= 1 << 13;
        while (!(RCC_CR & 1 << 14)) {
        }
    }
    SET_FIELD(RCC_CFGR, 19, 1, crystal);
    SET_FIELD(RCC_CFGR, 20, 2, crystal ? 0 : 2);
    SET_FIELD(RCC_CFGR, 13, 6, 21);
    SET_FIELD(RCC_CFGR, 10, 3, 1);
    RCC_CR |= 1 << 7;
    while (!(RCC_CR & 1 << 8)) {
    }
    SET_FIELD(RCC_CR, 0, 3, 1);
    while ((RCC_CR >> 3 & 7) != 1) {
    }
    SET_FIELD(RCC_CFGR, 0, 3, 0);
    SET_FIELD(RCC_CFGR, 3, 3, 1);
    SET_FIELD(RCC_CFGR, 6, 3, 1);
    RCCLOCK = 0;
}

/* GPIO, SYSCFG, UART0 and TIM5. */
static inline void open_gates(void) {
    RCCLOCK = 0x33CC;
    AHBENR |= 1 << 2 | 1 << 4;
    APB1ENR |= 1;
    APB0ENR |= 1;
    RCCLOCK = 0;
}
