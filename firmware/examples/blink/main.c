/* Blinks the LED on PC0 at 5 Hz: SysTick toggles it every 100 ms. */
#include "board.h"

void SysTick_Handler(void) {
    led_toggle();
}

int main(void) {
    clock_init();
    led_init();

    tick_init(10);
    for (;;) {
        idle();
    }
}
