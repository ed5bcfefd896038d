/* Answers each byte on UART0 in upper case, and toggles PC0 every 10 ms. */
#include "board.h"

volatile uint32_t answered;

void SysTick_Handler(void) {
    led_toggle();
}

void UART0_Handler(void) {
    uint8_t letter = UART0->RDR;
    UART0->TDR = letter >= 'a' && letter <= 'z' ? letter - 'a' + 'A' : letter;
    answered++;
}

int main(void) {
    clock_init();
    console_init();
    led_init();
    UART0->CR.BIT.RIE = 1;
    UART0->CR.BIT.REN = 1;
    NVIC_EnableIRQ(UART0_IRQn);
    tick_init(100);
    for (;;) {
        idle();
    }
}
