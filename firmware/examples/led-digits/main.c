/* Shows 1234 on four common-cathode digits with the LED driver. */
#include "board.h"

enum { A = 1, B = 2, C = 4, D = 8, E = 16, F = 32, G = 64 };

#define DIGITS 4
#define FRAME_HZ 200

int main(void) {
    clock_init();
    CLOCK_ENABLE(APB1ENR, LEDEN);

    for (unsigned digit = 0; digit < DIGITS; digit++) {
        pin_function(GPIOB, 4 + digit, AF_LED); /* COM1 to COM4 */
    }
    for (unsigned segment = 0; segment < 8; segment++) {
        pin_function(GPIOC, segment, AF_LED); /* SEG1 to SEG8: a to g, and the point */
    }
    LED->LEDSHARE.BIT.LEDCOM = (1 << DIGITS) - 1;
    LED->LEDSHARE.BIT.LEDSEG1 = 0xFF;

    LED->LED_BUFS0.BIT.LEDCOM1 = B | C;
    LED->LED_BUFS0.BIT.LEDCOM2 = A | B | D | E | G;
    LED->LED_BUFS1.BIT.LEDCOM3 = A | B | C | D | G;
    LED->LED_BUFS1.BIT.LEDCOM4 = B | C | F | G;

    LED->CR.BIT.DISCOM = PCLK_HZ / 256 / DIGITS / FRAME_HZ;
    LED->CR.BIT.LEDDZ = 32;
    LED->CR.BIT.EN = 1;
    idle_forever();
}
