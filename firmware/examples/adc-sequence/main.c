/* Converts AN8 to AN11 (PD2 to PD5) in one sequence at a million samples a second, and prints the results. */
#include "board.h"

enum { SLOTS = 4, FIRST_CHANNEL = 8, FIRST_PIN = 2 };

int main(void) {
    clock_init();
    console_init();
    CLOCK_ENABLE(APB1ENR, ADCEN);
    for (unsigned slot = 0; slot < SLOTS; slot++) {
        pin_function(GPIOD, FIRST_PIN + slot, AF_ADC);
        ADC->SEQCHSEL0.V32 |= (FIRST_CHANNEL + slot) << 8 * slot;
    }

    /* PCLK1 / 2 is 18 MHz, and a slot takes 3 clocks to sample and 15 to convert. */
    ADC->ADCON2.V32 = 1 << ADC_ADCON2_TADC_Pos | 2 << ADC_ADCON2_TS_Pos | (SLOTS - 1) << ADC_ADCON2_ADMAXCH_Pos;
    ADC->ADCON1.BIT.ADON = 1;
    delay_us(10);

    ADC->ADCON1.BIT.ADSOC = 1;
    while (!ADC->ADINTF.BIT.ADIF) {
    }
    ADC->ADINTF.BIT.ADIFC = 1;

    const uint16_t results[SLOTS] = {ADC->ADDR0, ADC->ADDR1, ADC->ADDR2, ADC->ADDR3};
    for (unsigned slot = 0; slot < SLOTS; slot++) {
        console_print("AN");
        console_print_number(FIRST_CHANNEL + slot);
        console_put(' ');
        console_print_number(results[slot]);
        console_put('\n');
    }
    idle_forever();
}
