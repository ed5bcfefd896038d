/* Times the pulses on PC7 with PCA0, and prints how long each high and each low lasted. */
#include "board.h"

enum { CPS_BUS_12 = 2, SM_CAPTURE = 0, FS_EITHER_EDGE = 3 };

/* At this rate, 16 bits hold a little over 10 ms. */
#define COUNTS_PER_US (HCLK_HZ / 12 / 1000000)

static volatile uint16_t high_counts, low_counts;
static volatile uint32_t edges;

void PCA0_Handler(void) {
    static uint16_t previous;
    uint16_t now = PCA0->CPR0.V32;

    PCA0->PCAINTF.V32 = PCA_PCAINTF_CCF0C_Msk;
    /* TCP0 tells a rising edge, which ends a low. */
    *(PCA0->CPM0.BIT.TCP0 ? &low_counts : &high_counts) = now - previous;
    previous = now;
    edges++;
}

static void print_width(const char *label, uint16_t counts) {
    console_print(label);
    console_print_number(counts / COUNTS_PER_US);
    console_print(" us");
}

int main(void) {
    clock_init();
    console_init();
    pin_pull(GPIOC, 7, PULL_DOWN);
    pin_function(GPIOC, 7, AF_PCA);
    CLOCK_ENABLE(AHBENR, PCA0EN);

    PCA0->CMD.BIT.CPS = CPS_BUS_12;
    PCA0->CPM0.V32 = SM_CAPTURE << PCA_CPM0_SM0_Pos | FS_EITHER_EDGE << PCA_CPM0_FS0_Pos | PCA_CPM0_ECOM0_Msk |
                     PCA_CPM0_ECCF0_Msk;
    PCA0->CR.BIT.PR = 1;
    NVIC_EnableIRQ(PCA0_IRQn);

    /* Three edges enclose a high and a low. */
    for (;;) {
        for (edges = 0; edges < 3;) {
            IWDT->CLR = IWDT_FEED;
        }
        uint16_t high = high_counts, low = low_counts;
        print_width("high ", high);
        print_width(", low ", low);
        console_print("\n");
    }
}
