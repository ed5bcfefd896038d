/* Echoes UART1 (PB8, PB9) at 9600 baud for ever with a DMA channel that reloads itself, while the core sleeps. */
#include "board.h"

enum { CHANNEL_3 = 1 << 3, POINTER_FIXED = 2 };

int main(void) {
    clock_init();
    CLOCK_ENABLE(APB1ENR, UART1EN);
    pin_pull(GPIOB, 9, PULL_UP);
    pin_function(GPIOB, 8, AF_UART);
    pin_function(GPIOB, 9, AF_UART);
    console_open(UART1, 9600);

    /* With STRMSEL 0, channel 3 moves each byte that UART1 receives. */
    CLOCK_ENABLE(AHBENR, DMAEN);
    DMA->SAR3 = (uint32_t)&UART1->RDR;
    DMA->DAR3 = (uint32_t)&UART1->TDR;
    DMA->NPKT3 = 256 - 1;
    DMA->CSR.BIT.RELOAD = CHANNEL_3;
    DMA->CCR3.V32 = POINTER_FIXED << DMA_CCR_SPTYP_Pos | POINTER_FIXED << DMA_CCR_DPTYP_Pos | DMA_CCR_EN_Msk;

    UART1->CR.V32 |= UART_CR_DMAR_Msk | UART_CR_REN_Msk;
    idle_forever();
}
