/* Dims two rows of four LEDs: to 1 and 1/2 in one frame, and to 1/4 and 1/8 in the next. */
#include "board.h"

#define SLOTS 4

static const uint8_t duties[SLOTS] = {0xFF, 0x7F, 0x3F, 0x1F};

/* The driver takes the duties as a slot begins, so they are always written one slot ahead. */
static void prepare_next_slot(void) {
    static unsigned slot;

    LED->LED_BUFS6.V32 = duties[slot] * 0x01010101u;
    slot = (slot + 1) % SLOTS;
}

void LED_Handler(void) {
    LED->FR.V32 = LED_FR_COMIFC_Msk;
    prepare_next_slot();
}

int main(void) {
    clock_init();
    CLOCK_ENABLE(APB1ENR, LEDEN);

    pin_function(GPIOB, 4, AF_LED); /* COM1 */
    pin_function(GPIOB, 5, AF_LED); /* COM2 */
    for (unsigned segment = 0; segment < 4; segment++) {
        pin_function(GPIOC, segment, AF_LED); /* SEG1 to SEG4 */
    }
    LED->LEDSHARE.BIT.LEDCOM = 0x3;
    LED->LEDSHARE.BIT.LEDSEG1 = 0xF;

    prepare_next_slot();
    NVIC_EnableIRQ(LED_IRQn);
    /* A slot of 256 x 225 bus cycles lasts 1.6 ms. */
    LED->CR.V32 = 225 << LED_CR_DISCOM_Pos | 9 << LED_CR_LEDDZ_Pos | LED_CR_MODE_Msk | LED_CR_LEDCY_Msk |
                  LED_CR_IE_Msk | LED_CR_EN_Msk;
    for (;;) {
        idle();
    }
}
