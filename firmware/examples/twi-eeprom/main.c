/* Writes 256 bytes to an AT24C02 through TWI1 at 400 kHz, reads them back, and prints how many match. */
#include <stdbool.h>

#include "board.h"

enum { SCL_PIN = 0, SDA_PIN = 1 };
enum { EEPROM = 0x50 << 1, READING = 1, SIZE = 256, PAGE = 8, MAX_POLLS = 1000 };
enum { WRITE_ADDRESS_ACK = 0x18 };

/* Gives the TWI its next orders, and waits for the status that comes of them. */
static uint32_t step(uint32_t orders) {
    TWI1->CR.V32 = TWI_CR_TWIEN_Msk | 3 << TWI_CR_CR_Pos | orders;
    TWI1->FR.V32 = TWI_FR_TWINTC_Msk;
    while (orders & TWI_CR_STO_Msk ? TWI1->CR.BIT.STO : !TWI1->FR.BIT.TWINT) {
    }
    return TWI1->STAT.V32;
}

static uint32_t send(unsigned byte) {
    TWI1->DR = (uint8_t)byte;
    return step(0);
}

/* The EEPROM ignores its address while it is writing, so this asks until it answers. */
static bool point_at(unsigned address) {
    for (unsigned poll = 0; poll < MAX_POLLS; poll++) {
        step(TWI_CR_STA_Msk);
        if (send(EEPROM) == WRITE_ADDRESS_ACK) {
            send(address);
            return true;
        }
        step(TWI_CR_STO_Msk);
    }
    return false;
}

static unsigned write_and_compare(void) {
    for (unsigned page = 0; page < SIZE && point_at(page); page += PAGE) {
        for (unsigned address = page; address < page + PAGE; address++) {
            send(address);
        }
        step(TWI_CR_STO_Msk);
    }

    unsigned matching = 0;
    if (point_at(0)) {
        step(TWI_CR_STA_Msk);
        send(EEPROM | READING);
        for (unsigned address = 0; address < SIZE; address++) {
            step(address + 1 < SIZE ? TWI_CR_AA_Msk : 0);
            matching += TWI1->DR == address;
        }
        step(TWI_CR_STO_Msk);
    }
    return matching;
}

int main(void) {
    clock_init();
    console_init();
    CLOCK_ENABLE(APB1ENR, TWI1EN);
    GPIOC_CFG->OTYPER = 1 << SCL_PIN | 1 << SDA_PIN;
    pin_function(GPIOC, SCL_PIN, AF_TWI1);
    pin_function(GPIOC, SDA_PIN, AF_TWI1);
    TWI1->BRT = (PCLK_HZ / 400000 - 16) / 2;

    console_print_number(write_and_compare());
    console_print(" of 256 bytes match\n");
    idle_forever();
}
