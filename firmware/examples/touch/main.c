/* Scans touch channel 0 fifty times a second, and says when its count leaves its first value or returns to it. */
#include "board.h"

enum { THRESHOLD = 200 };

static int32_t scan(void) {
    TOUCHKEY->CR.BIT.TKGO_DONE = 1;
    while (!TOUCHKEY->FR.BIT.IFAVE) {
    }
    TOUCHKEY->FR.BIT.IFAVEC = 1;
    return TOUCHKEY->TK_BUFS0.BIT.TK0;
}

int main(void) {
    clock_init();
    console_init();
    CLOCK_ENABLE(APB1ENR, TKEN);
    TOUCHKEY->TKU[0] = 1;
    TOUCHKEY->TKCHANEL[0] = 1;
    TOUCHKEY->CR.BIT.TKCON = 1;

    const int32_t baseline = scan();
    tick_init(50);
    for (int was_touched = 0;;) {
        idle();
        int32_t change = scan() - baseline;
        int touched = change > THRESHOLD || change < -THRESHOLD;
        if (touched != was_touched) {
            console_print(touched ? "touched\n" : "released\n");
        }
        was_touched = touched;
    }
}
