/* What the examples share: a 72 MHz clock, pins, a console, an LED on PC0 and ways to wait. */
#pragma once

#include "SH32F9001.h"

#ifdef __cplusplus
extern "C" {
#endif

/* After clock_init. */
#define HCLK_HZ 72000000u
#define PCLK_HZ 36000000u

/* FLASH.ACR and some other registers take a write only with this in its upper half. */
#define WRITE_KEY 0x5AA50000u
#define RCC_UNLOCK 0x33CCu
#define PWM_UNLOCK 0x5AA5u
#define IWDT_FEED 0xAAAAu
#define WWDT_FEED 0x5555u

/* HCLK in hertz. A program that sets the clock itself updates this, for the console and the delays. */
extern uint32_t SystemCoreClock;

/* Runs the core at HCLK_HZ and both peripheral buses at PCLK_HZ, from the internal oscillator. */
void clock_init(void);

/* Gives a peripheral its clock, as in CLOCK_ENABLE(APB0ENR, TIM5EN). Leaves RCC locked. */
#define CLOCK_ENABLE(reg, field)   \
    do {                           \
        RCC->RCCLOCK = RCC_UNLOCK; \
        RCC->reg.BIT.field = 1;    \
        RCC->RCCLOCK = 0;          \
    } while (0)

typedef enum {
    AF_CLOSED = 0,
    AF_GPIO = 1,
    AF_UART = 2,
    AF_SPI0 = 3,
    AF_TWI0 = 3,
    AF_SPI1 = 4,
    AF_TWI1 = 4,
    AF_PCA = 5,
    AF_TIM = 6,
    AF_PWM = 7,
    AF_ADC = 8,
    AF_LED = 8,
    AF_LCD = 9,
    AF_TOUCH = 10,
} PinFunction;

typedef enum { PULL_NONE, PULL_UP, PULL_DOWN } PinPull;

/* These three turn the ports' clock on, and leave RCC locked. Pins are closed after a reset. */
void pin_function(GPIO_TypeDef *port, unsigned pin, PinFunction function);
void pin_pull(GPIO_TypeDef *port, unsigned pin, PinPull pull);
void pin_output(GPIO_TypeDef *port, unsigned pin, int level);

static inline void pin_write(GPIO_TypeDef *port, unsigned pin, int level) {
    port->BSRR.V32 = 1u << (level ? pin : pin + 16);
}

static inline int pin_read(GPIO_TypeDef *port, unsigned pin) {
    return port->IDR >> pin & 1;
}

/* Opens the console on UART0 at 115200 baud, sending on PB6 and receiving on PB7. */
void console_init(void);

/* Opens the console, 8N1, on any UART. The caller gives it its clock and its pins. */
void console_open(UART_TypeDef *uart, uint32_t baud);

/* printf and getchar use the console too. These keep a program some kilobytes smaller. */
void console_put(char character);
char console_get(void);
void console_print(const char *text);
void console_print_number(uint32_t number);
void console_print_hex(uint32_t number, unsigned digits);

/* Waits until the last character has left the pin. */
void console_flush(void);

void led_init(void);
void led_toggle(void);

/* Starts the SysTick interrupt, at 5 Hz or more. */
void tick_init(uint32_t hertz);

/* These count the processor's cycles, and feed the watchdog meanwhile. */
void delay_us(uint32_t microseconds);
void delay_ms(uint32_t milliseconds);

/* Feeds the watchdog and waits for an interrupt. The watchdog cannot be stopped, so one must come within a second. */
void idle(void);

/* Leaves the rest to the peripherals and their handlers. Takes SysTick, to wake up and feed the watchdog. */
__attribute__((noreturn)) void idle_forever(void);

#ifdef __cplusplus
}
#endif
