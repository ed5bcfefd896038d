/* What the examples share: a 72 MHz clock, a console on UART0 and an LED on PC0. */
#ifndef BOARD_H
#define BOARD_H

#include "SH32F9001.h"

#define HCLK_HZ 72000000u
#define PCLK_HZ 36000000u

/* Runs the core at HCLK_HZ and both peripheral buses at PCLK_HZ, from the internal oscillator. */
void clock_init(void);

/* Starts the SysTick interrupt, at 5 Hz or more. */
void tick_init(uint32_t hertz);

/* 115200 baud, 8N1, sending on PB6 and receiving on PB7. */
void console_init(void);
void console_print(const char *text);
void console_print_number(uint32_t number);

void led_init(void);
void led_toggle(void);

/* Feeds the watchdog and waits for an interrupt. The watchdog cannot be stopped, so one must come within a second. */
void idle(void);

#endif
