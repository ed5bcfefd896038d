/* Shows how a crash is reported. A read through a wild pointer faults; the fault handler makes the same mistake, and
   a fault inside HardFault locks the core up. */
#include "board.h"

static volatile uint32_t *const wild_pointer = (volatile uint32_t *)0x30000000;

__attribute__((noinline)) static uint32_t read_sensor(void) {
    return *wild_pointer;
}

static void say(const char *line) {
    console_print(line);
    console_flush();
}

void HardFault_Handler(void) {
    say("HardFault\n");
    console_print_number(read_sensor());
}

int main(void) {
    clock_init();
    console_init();
    say("reading the sensor\n");
    console_print_number(read_sensor());
    return 0;
}
