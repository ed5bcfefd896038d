#include "board.h"

enum { TXD_PIN = 6, RXD_PIN = 7 };

static UART_TypeDef *console;

void console_init(void) {
    CLOCK_ENABLE(APB1ENR, UART0EN);

    /* Both lines idle high before the UART takes them, so that neither end sees a false start bit. */
    pin_output(GPIOB, TXD_PIN, 1);
    pin_pull(GPIOB, RXD_PIN, PULL_UP);
    pin_function(GPIOB, TXD_PIN, AF_UART);
    pin_function(GPIOB, RXD_PIN, AF_UART);
    console_open(UART0, 115200);
}

void console_open(UART_TypeDef *uart, uint32_t baud) {
    uint32_t halvings = RCC->CFGR.BIT.PPRE1;
    uint32_t pclk = SystemCoreClock >> (halvings < 4 ? halvings : 4);
    uint32_t clocks_per_bit = (pclk + baud / 2) / baud;
    uart->BRT.V32 = (clocks_per_bit / 16 - 1) | clocks_per_bit % 16 << UART_BRT_BFINE_Pos;
    uart->CR.V32 = 1 << UART_CR_SM_Pos | UART_CR_SBRTEN_Msk | UART_CR_TEN_Msk;
    console = uart;
}

void console_put(char character) {
    while (!console->FR.BIT.TI) {
    }
    console->TDR = (uint8_t)character;
}

char console_get(void) {
    /* Not before now, so that a program that never reads suffers no overrun. */
    console->CR.BIT.REN = 1;
    while (!console->FR.BIT.RI) {
        IWDT->CLR = IWDT_FEED;
    }
    return (char)console->RDR;
}

void console_print(const char *text) {
    while (*text) {
        console_put(*text++);
    }
}

void console_print_number(uint32_t number) {
    if (number >= 10) {
        console_print_number(number / 10);
    }
    console_put((char)('0' + number % 10));
}

void console_print_hex(uint32_t number, unsigned digits) {
    while (digits--) {
        console_put("0123456789ABCDEF"[digits < 8 ? number >> digits * 4 & 15 : 0]);
    }
}

void console_flush(void) {
    while (!console->FR.BIT.TC) {
    }
}
