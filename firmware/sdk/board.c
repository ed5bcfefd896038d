#include "board.h"

enum { CLOCK_PLL = 1 };
enum { AF_GPIO = 1, AF_UART = 2 };
enum { TXD_PIN = 1 << 6, LED_PIN = 1 << 0 };
enum { SYSTICK_ENABLE = 1, SYSTICK_INTERRUPT = 2, SYSTICK_FROM_HCLK = 4 };

#define BAUD 115200u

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
}

void tick_init(uint32_t hertz) {
    SysTick->LOAD = HCLK_HZ / hertz - 1;
    SysTick->VAL = 0;
    SysTick->CTRL = SYSTICK_ENABLE | SYSTICK_INTERRUPT | SYSTICK_FROM_HCLK;
}

void console_init(void) {
    RCC->RCCLOCK = RCC_UNLOCK;
    RCC->AHBENR.BIT.IOCLKEN = 1;
    RCC->APB1ENR.BIT.UART0EN = 1;
    RCC->RCCLOCK = 0;

    /* Both lines idle high before the UART takes them, so that neither end sees a false start bit. */
    GPIOB->ODR |= TXD_PIN;
    GPIOB->MODER |= TXD_PIN;
    GPIOB_CFG->PUPDR.BIT.PHDR7 = 1;
    GPIOB_CFG->AFRL.BIT.AFR6 = AF_UART;
    GPIOB_CFG->AFRL.BIT.AFR7 = AF_UART;

    uint32_t clocks_per_bit = (PCLK_HZ + BAUD / 2) / BAUD;
    UART0->BRT.BIT.SBRT = clocks_per_bit / 16 - 1;
    UART0->BRT.BIT.BFINE = clocks_per_bit % 16;
    UART0->CR.BIT.SM = 1;
    UART0->CR.BIT.SBRTEN = 1;
    UART0->CR.BIT.TEN = 1;
}

void console_print(const char *text) {
    while (*text) {
        while (!UART0->FR.BIT.TI) {
        }
        UART0->TDR = (uint8_t)*text++;
    }
}

void console_print_number(uint32_t number) {
    char digits[sizeof "4294967295"];
    char *first = &digits[sizeof digits - 1];
    *first = '\0';
    do {
        *--first = (char)('0' + number % 10);
        number /= 10;
    } while (number);
    console_print(first);
}

void led_init(void) {
    RCC->RCCLOCK = RCC_UNLOCK;
    RCC->AHBENR.BIT.IOCLKEN = 1;
    RCC->RCCLOCK = 0;

    GPIOC->MODER |= LED_PIN;
    GPIOC_CFG->AFRL.BIT.AFR0 = AF_GPIO; /* pins are closed after a reset */
}

void led_toggle(void) {
    GPIOC->ODR ^= LED_PIN;
}

void idle(void) {
    IWDT->CLR = IWDT_FEED;
    __WFI();
}
