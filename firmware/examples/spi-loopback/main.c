/* Sends eight bytes through SPI1 at 1125 kHz, in mode 3 with the lowest bit first, and prints what comes back. */
#include "board.h"

enum { MISO_PIN = 1, MOSI_PIN = 2, SCK_PIN = 3, SELECT_PIN = 10, COUNT = 8 };

static const uint8_t message[COUNT] = {0xC5, 0x01, 0x80, 0x3C, 0x00, 0xFF, 0x12, 0x7E};

static void spi_init(void) {
    CLOCK_ENABLE(APB1ENR, SPI1EN);
    pin_output(GPIOA, SELECT_PIN, 1);
    pin_pull(GPIOA, MISO_PIN, PULL_UP);
    for (unsigned pin = MISO_PIN; pin <= SCK_PIN; pin++) {
        pin_function(GPIOA, pin, AF_SPI1);
    }
    /* 36 MHz / 2^(4 + 1) */
    SPI1->CR.V32 = 4 << SPI_CR_SPR_Pos | SPI_CR_MSTR_Msk | SPI_CR_SSDIS_Msk | SPI_CR_CPOL_Msk | SPI_CR_CPHA_Msk |
                   SPI_CR_DIR_Msk | SPI_CR_SPIEN_Msk;
}

int main(void) {
    uint8_t answer[COUNT];
    clock_init();
    console_init();
    spi_init();

    /* Keeping the transmitter full leaves no gap between the bytes. */
    pin_write(GPIOA, SELECT_PIN, 0);
    for (unsigned sent = 0, received = 0; received < COUNT;) {
        if (sent < COUNT && SPI1->FR.BIT.SPTI) {
            SPI1->TDR = message[sent++];
        }
        if (SPI1->FR.BIT.SPRI) {
            answer[received++] = (uint8_t)SPI1->RDR;
        }
    }
    pin_write(GPIOA, SELECT_PIN, 1);

    for (unsigned index = 0; index < COUNT; index++) {
        console_print_hex(answer[index], 2);
        console_put(index + 1 < COUNT ? ' ' : '\n');
    }
    idle_forever();
}
