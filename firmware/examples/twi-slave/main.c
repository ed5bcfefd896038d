/* Is an I2C slave at address 0x3B on TWI0: keeps the bytes that a master writes, and reads them back in reverse. */
#include "board.h"

enum { SCL_PIN = 13, SDA_PIN = 14, OWN_ADDRESS = 0x3B };
enum { BUS_ERROR = 0x00, ADDRESSED_FOR_WRITE = 0x60, RECEIVED = 0x80, ADDRESSED_FOR_READ = 0xA8, SENT = 0xB8 };

static uint8_t stack[4];
static unsigned depth;

void TWI0_Handler(void) {
    /* With AA clear, the next byte written is refused and the next one read is the last. */
    unsigned willing = 1;
    switch (TWI0->STAT.V32) {
    case ADDRESSED_FOR_WRITE:
        depth = 0;
        break;
    case RECEIVED:
        stack[depth++] = TWI0->DR;
        willing = depth < sizeof stack;
        break;
    case ADDRESSED_FOR_READ:
    case SENT:
        TWI0->DR = depth ? stack[--depth] : 0;
        willing = depth > 0;
        break;
    case BUS_ERROR:
        TWI0->CR.BIT.STO = 1;
        break;
    }
    TWI0->CR.BIT.AA = willing;
    TWI0->FR.V32 = TWI_FR_TWINTC_Msk;
}

int main(void) {
    clock_init();
    CLOCK_ENABLE(APB1ENR, TWI0EN);
    pin_function(GPIOA, SCL_PIN, AF_TWI0);
    pin_function(GPIOA, SDA_PIN, AF_TWI0);
    GPIOA_CFG->OTYPER = 1 << SCL_PIN | 1 << SDA_PIN;

    TWI0->ADDR.BIT.ADDR = OWN_ADDRESS;
    TWI0->CR.V32 = TWI_CR_TWIEN_Msk | TWI_CR_TWINTE_Msk | TWI_CR_AA_Msk;
    NVIC_EnableIRQ(TWI0_IRQn);
    idle_forever();
}
