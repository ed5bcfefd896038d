/* Counts its starts in a NOR flash on SPI1, by clearing one more bit of a byte each time. */
#include "board.h"

enum { MISO_PIN = 1, SCK_PIN = 3, SELECT_PIN = 10 };
enum { PROGRAM = 0x02, READ = 0x03, READ_STATUS = 0x05, WRITE_ENABLE = 0x06, ERASE_SECTOR = 0x20, READ_ID = 0x9F };
enum { STATUS_BUSY = 1, COUNTER_ADDRESS = 0x000100 };

static uint8_t exchange(uint8_t byte) {
    SPI1->TDR = byte;
    while (!SPI1->FR.BIT.SPRI) {
    }
    return (uint8_t)SPI1->RDR;
}

/* Selects the flash and clocks out the last `count` bytes of `request`. Gives the last four that came in. */
static uint32_t talk(uint64_t request, unsigned count) {
    uint32_t answer = 0;
    pin_write(GPIOA, SELECT_PIN, 0);
    while (count--) {
        answer = answer << 8 | exchange((uint8_t)(request >> 8 * count));
    }
    pin_write(GPIOA, SELECT_PIN, 1);
    return answer;
}

static void change(uint64_t request, unsigned count) {
    talk(WRITE_ENABLE, 1);
    talk(request, count);
    while (talk(READ_STATUS << 8, 2) & STATUS_BUSY) {
        delay_us(500);
    }
}

static uint64_t at_counter(uint32_t command) {
    return command << 24 | COUNTER_ADDRESS;
}

int main(void) {
    clock_init();
    console_init();
    CLOCK_ENABLE(APB1ENR, SPI1EN);
    pin_output(GPIOA, SELECT_PIN, 1);
    for (unsigned pin = MISO_PIN; pin <= SCK_PIN; pin++) {
        pin_function(GPIOA, pin, AF_SPI1);
    }
    SPI1->CR.V32 = SPI_CR_MSTR_Msk | SPI_CR_SSDIS_Msk | SPI_CR_SPIEN_Msk;

    console_print("flash ");
    console_print_hex(talk((uint32_t)READ_ID << 24, 4), 6);

    uint8_t unused = (uint8_t)talk(at_counter(READ) << 8, 5);
    if (unused == 0) {
        change(at_counter(ERASE_SECTOR), 4);
        unused = 0xFF;
    }
    change(at_counter(PROGRAM) << 8 | unused >> 1, 5);

    console_print(", start ");
    console_print_number(8 - __builtin_popcount(talk(at_counter(READ) << 8, 5) & 0xFF));
    console_print(" of 8\n");
    idle_forever();
}
