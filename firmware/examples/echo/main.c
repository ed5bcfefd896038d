/* Prints "ready", then sends back each byte that UART0 receives. Its interrupt does all the work. */
#include "board.h"

/* The indexes wrap by themselves. */
static uint8_t queue[256];
static uint8_t next_in, next_out;

void UART0_Handler(void) {
    if (UART0->FR.BIT.RI) {
        queue[next_in++] = UART0->RDR;
    }
    if (next_out != next_in && UART0->FR.BIT.TI) {
        UART0->TDR = queue[next_out++];
    }
    /* TI stays set while the transmitter has room, so it may interrupt only while something waits. */
    UART0->CR.BIT.TIE = next_out != next_in;
}

int main(void) {
    clock_init();
    console_init();
    console_print("ready\n");

    UART0->CR.BIT.RIE = 1;
    UART0->CR.BIT.REN = 1;
    NVIC_EnableIRQ(UART0_IRQn);
    idle_forever();
}
