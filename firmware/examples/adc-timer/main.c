/* TIM7 starts the ADC on AN0 (PA0) and AN2 (PA2) ten times a second, and the DMA fetches each pair to be printed. */
#include "board.h"

enum { START_BY_TIM7 = 8, REQUEST_FROM_ADC = 4, POINTER_WRAPS = 3, SIZE_WORD = 2, CHANNEL_0 = 1 };

static volatile uint32_t pair[2];

void DMA_CH0_Handler(void) {
    DMA->IFCR.BIT.CTCIF = CHANNEL_0;
    console_print_number(pair[0]);
    console_put(' ');
    console_print_number(pair[1]);
    console_put('\n');
}

int main(void) {
    clock_init();
    console_init();

    CLOCK_ENABLE(APB1ENR, ADCEN);
    pin_function(GPIOA, 0, AF_ADC);
    pin_function(GPIOA, 2, AF_ADC);
    ADC->SEQCHSEL0.V32 = 2 << ADC_SEQCHSEL0_SEQCH1_Pos;
    ADC->ADCON2.V32 = 1 << ADC_ADCON2_TADC_Pos | 2 << ADC_ADCON2_TS_Pos | 1 << ADC_ADCON2_ADMAXCH_Pos;
    ADC->ADCON1.V32 = ADC_ADCON1_ADON_Msk | ADC_ADCON1_ADDE_Msk | START_BY_TIM7 << ADC_ADCON1_ADSTRS_Pos;

    /* One burst of two words. Both pointers wrap, since a reload does not rewind them. */
    CLOCK_ENABLE(AHBENR, DMAEN);
    DMA->SAR0 = (uint32_t)&ADC->ADDR0;
    DMA->DAR0 = (uint32_t)pair;
    DMA->CSR.BIT.RELOAD = CHANNEL_0;
    DMA->CCR0.V32 = REQUEST_FROM_ADC << DMA_CCR_STRMSEL_Pos | 1 << DMA_CCR_BURSTLEN_Pos |
                    SIZE_WORD << DMA_CCR_SSIZE_Pos | POINTER_WRAPS << DMA_CCR_SPTYP_Pos |
                    SIZE_WORD << DMA_CCR_DSIZE_Pos | POINTER_WRAPS << DMA_CCR_DPTYP_Pos |
                    DMA_CCR_TCIE_Msk | DMA_CCR_EN_Msk;
    NVIC_EnableIRQ(DMA_CH0_IRQn);

    CLOCK_ENABLE(APB0ENR, TIM7EN);
    TIM7->PSQ = PCLK_HZ / 10000 - 1;
    TIM7->TPR = 1000 - 1;
    TIM7->CR.V32 = TIM_CR_TRIGEN_Msk | TIM_CR_STR_Msk;
    idle_forever();
}
