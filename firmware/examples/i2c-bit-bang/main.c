/* Reads a thermometer ten times a second over I2C made by hand on two GPIO pins, and prints each new reading. */
#include <stdbool.h>

#include "board.h"

enum { SCL = 0, SDA = 1 };
enum { SENSOR = 0x48 << 1, READING = 1, TEMPERATURE_REGISTER = 0x05, NO_ANSWER = -1 };

/* The pins are open drain: 1 lets go. The wait gives a little under 100 kHz. */
static void set(unsigned pin, int level) {
    pin_write(GPIOD, pin, level);
    delay_us(4);
}

static void raise_clock(void) {
    set(SCL, 1);
    while (!pin_read(GPIOD, SCL)) {
        /* The slave is stretching the clock. */
    }
}

/* A start is SDA falling while SCL is high, and a stop is SDA rising. */
static void condition(int final_level) {
    set(SCL, 0);
    set(SDA, !final_level);
    raise_clock();
    set(SDA, final_level);
}

/* Sends eight bits and an acknowledge bit, and gives the nine that were on the wire. */
static unsigned shift(unsigned bits) {
    unsigned seen = 0;
    for (unsigned mask = 0x100; mask; mask >>= 1) {
        set(SCL, 0);
        set(SDA, bits & mask);
        raise_clock();
        seen = seen << 1 | pin_read(GPIOD, SDA);
    }
    return seen;
}

static bool send(unsigned byte) {
    return !(shift(byte << 1 | 1) & 1);
}

static int read_register(unsigned number) {
    int value = NO_ANSWER;
    condition(0);
    if (send(SENSOR) && send(number)) {
        condition(0);
        if (send(SENSOR | READING)) {
            value = (int)(shift(0x1FF) >> 1);
        }
    }
    condition(1);
    return value;
}

int main(void) {
    clock_init();
    console_init();
    GPIOD_CFG->OTYPER = 1 << SCL | 1 << SDA;
    pin_output(GPIOD, SCL, 1);
    pin_output(GPIOD, SDA, 1);

    for (int shown = NO_ANSWER - 1;; delay_ms(100)) {
        int degrees = read_register(TEMPERATURE_REGISTER);
        if (degrees == shown) {
            continue;
        }
        shown = degrees;
        if (degrees == NO_ANSWER) {
            console_print("no answer\n");
        } else {
            console_print_number((uint32_t)degrees);
            console_print(" C\n");
        }
    }
}
