#include "board.h"

enum { CLOCK_PLL = 1 };

uint32_t SystemCoreClock = 24000000;

void clock_init(void) {
    FLASH->ACR.V32 = WRITE_KEY | 2; /* the wait states that 72 MHz needs */
    RCC->RCCLOCK = RCC_UNLOCK;
    RCC->CFGR.BIT.HPRE = 0;
    RCC->CFGR.BIT.PPRE0 = 1;
    RCC->CFGR.BIT.PPRE1 = 1;

    /* 24 MHz / (2 + 1) * (21 + 15) / (1 + 1) / 2 */
    RCC->CFGR.BIT.PLLSRC = 0;
    RCC->CFGR.BIT.PLLXTPRE = 2;
    RCC->CFGR.BIT.PLLF = 21;
    RCC->CFGR.BIT.PLLK = 1;
    RCC->CR.BIT.PLLON = 1;
    while (!RCC->CR.BIT.PLLRDY) {
    }
    RCC->CR.BIT.SW = CLOCK_PLL;
    while (RCC->CR.BIT.SWS != CLOCK_PLL) {
    }
    RCC->RCCLOCK = 0;
    SystemCoreClock = HCLK_HZ;
}

void tick_init(uint32_t hertz) {
    SysTick_Config(SystemCoreClock / hertz);
}

static void delay_cycles(uint32_t cycles) {
    CoreDebug->DEMCR |= CoreDebug_DEMCR_TRCENA_Msk;
    DWT->CTRL |= DWT_CTRL_CYCCNTENA_Msk;
    uint32_t start = DWT->CYCCNT;
    IWDT->CLR = IWDT_FEED;
    while (DWT->CYCCNT - start < cycles) {
    }
}

void delay_ms(uint32_t milliseconds) {
    while (milliseconds--) {
        delay_cycles(SystemCoreClock / 1000);
    }
}

void delay_us(uint32_t microseconds) {
    delay_ms(microseconds / 1000);
    delay_cycles(SystemCoreClock / 1000 * (microseconds % 1000) / 1000);
}

void idle(void) {
    IWDT->CLR = IWDT_FEED;
    __WFI();
}

void idle_forever(void) {
    tick_init(5);
    for (;;) {
        idle();
    }
}
