/* Shows a pattern on two segment lines of an LCD with four commons, at 64 frames a second. */
#include "board.h"

#define COM(n) (1u << ((n) - 1))
#define SEG(n) (1u << ((n) - 1))

static void start_watch_crystal(void) {
    CLOCK_ENABLE(AHBENR, SYSCFGEN);
    SYSCFG->SAFR.V32 |= WRITE_KEY | SYSCFG_SAFR_OSCXCFG_Msk;
    CLOCK_ENABLE(CR, LSEON);
    while (!RCC->CR.BIT.LSERDY) {
        IWDT->CLR = IWDT_FEED;
    }
}

int main(void) {
    clock_init();
    start_watch_crystal();
    CLOCK_ENABLE(APB1ENR, LCDEN);

    for (unsigned pin = 4; pin <= 7; pin++) {
        pin_function(GPIOB, pin, AF_LCD); /* COM1 to COM4 */
    }
    pin_function(GPIOC, 0, AF_LCD); /* SEG5 */
    pin_function(GPIOC, 1, AF_LCD); /* SEG6 */
    LCD->LCDSHARE.BIT.LCDCOM = COM(1) | COM(2) | COM(3) | COM(4);
    LCD->LCDSHARE.BIT.LCDSEG1 = SEG(5) | SEG(6);

    /* The buffers count from 0, and the segment lines from 1. */
    LCD->LCD_BUFS1.BIT.LCDBUF4 = COM(1) | COM(3) | COM(4);
    LCD->LCD_BUFS1.BIT.LCDBUF5 = COM(1) | COM(2) | COM(4);
    LCD->CR.V32 = LCD_CR_LCLK_Msk | LCD_CR_EN_Msk;
    idle_forever();
}
