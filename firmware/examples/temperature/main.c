/* Prints the die's temperature each second, from the built-in sensor and the factory's calibration. It assumes 5 V. */
#include "board.h"

enum { SENSOR_CHANNEL = 25, SUPPLY_MILLIVOLTS = 5000, MICROVOLTS_PER_DEGREE = 5153, FULL_SCALE = 4096 };

typedef struct {
    int16_t sixteenths;
    uint16_t counts[2]; /* for each phase of the chopper */
} Calibration;

static const Calibration *const calibration = (const Calibration *)0x0FFFF070;

static int32_t sample(unsigned chop) {
    TPS->TPSCON.BIT.TPSCHOP = chop;
    delay_us(10);
    ADC->ADCON1.BIT.ADSOC = 1;
    while (!ADC->ADINTF.BIT.ADIF) {
    }
    ADC->ADINTF.BIT.ADIFC = 1;
    return ADC->ADDR0;
}

static int32_t tenths_of_a_degree(void) {
    int32_t half_counts = sample(0) - calibration->counts[0] + sample(1) - calibration->counts[1];
    int32_t microvolts = half_counts * (SUPPLY_MILLIVOLTS * 1000 / 64) / (2 * FULL_SCALE / 64);
    return calibration->sixteenths * 10 / 16 + microvolts * 10 / MICROVOLTS_PER_DEGREE;
}

int main(void) {
    clock_init();
    console_init();
    CLOCK_ENABLE(APB1ENR, AMOCEN);
    CLOCK_ENABLE(APB1ENR, ADCEN);
    TPS->TPSCON.BIT.TPSEN = 1;
    ADC->SEQCHSEL0.V32 = SENSOR_CHANNEL;
    ADC->ADCON2.V32 = 7 << ADC_ADCON2_TADC_Pos | 15 << ADC_ADCON2_TS_Pos;
    ADC->ADCON1.BIT.ADON = 1;

    tick_init(5);
    for (;;) {
        int32_t tenths = tenths_of_a_degree();
        if (tenths < 0) {
            console_put('-');
            tenths = -tenths;
        }
        console_print_number(tenths / 10);
        console_put('.');
        console_print_number(tenths % 10);
        console_print(" C\n");
        for (int tick = 0; tick < 5; tick++) {
            idle();
        }
    }
}
