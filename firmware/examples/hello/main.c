/* Prints one line on UART0. */
#include "board.h"

int main(void) {
    clock_init();
    console_init();
    console_print("Hello, world!\n");
    idle_forever();
}
