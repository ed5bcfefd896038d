/* Sends 256 bytes from SRAM on UART1 (PB8) at 9600 baud through the DMA, and lights PC0 when that is done. */
#include "board.h"

enum { CHANNEL_2 = 1 << 2, POINTER_FIXED = 2, LINE = 32 };

static uint8_t message[256];

int main(void) {
    clock_init();
    led_init();
    for (unsigned index = 0; index < sizeof message; index++) {
        message[index] = index % LINE == LINE - 1 ? '\n' : 'A' + index % 26;
    }

    CLOCK_ENABLE(APB1ENR, UART1EN);
    pin_function(GPIOB, 8, AF_UART);
    console_open(UART1, 9600);
    UART1->CR.BIT.DMAT = 1;

    /* With STRMSEL 0, channel 2 moves a byte whenever UART1 has room for one. */
    CLOCK_ENABLE(AHBENR, DMAEN);
    DMA->SAR2 = (uint32_t)message;
    DMA->DAR2 = (uint32_t)&UART1->TDR;
    DMA->NPKT2 = sizeof message - 1;
    __DMB();
    DMA->CCR2.V32 = POINTER_FIXED << DMA_CCR_DPTYP_Pos | DMA_CCR_EN_Msk;
    DMA->CSR.BIT.SWTRG = CHANNEL_2;

    while (!(DMA->IFSR.BIT.TCIF & CHANNEL_2)) {
    }
    DMA->IFCR.BIT.CTCIF = CHANNEL_2;
    led_toggle();
    idle_forever();
}
