/* Computes the CRC-32 of a text in one go, and again in pieces with other work between them. Both are zlib's. */
#include "board.h"

enum { PIECE = 16 };

static const char text[] = "The quick brown fox jumps over the lazy dog";

/* Carries on from an earlier remainder, and returns the new one, unconverted so that it can be carried on too. */
static uint32_t update(uint32_t remainder, const char *bytes, uint32_t count) {
    CRC->INIT = remainder;
    CRC->CR.V32 = CRC_CR_RBITW_Msk | CRC_CR_RELOAD_Msk;
    while (count--) {
        CRC->DR.BIT.DR8 = (uint8_t)*bytes++;
    }
    return CRC->DR.V32;
}

static void print_result(const char *label, uint32_t remainder) {
    CRC->INIT = remainder;
    CRC->CR.V32 = CRC_CR_RBITR_Msk | CRC_CR_COMPLR_Msk | CRC_CR_RELOAD_Msk;
    console_print(label);
    console_print_hex(CRC->DR.V32, 8);
    console_put('\n');
}

int main(void) {
    clock_init();
    console_init();
    CLOCK_ENABLE(AHBENR, CRCEN);

    const uint32_t length = sizeof text - 1;
    print_result("whole  ", update(~0u, text, length));

    uint32_t remainder = ~0u;
    for (uint32_t done = 0; done < length; done += PIECE) {
        remainder = update(remainder, text + done, length - done < PIECE ? length - done : PIECE);
        update(0, "another user of the unit", 24);
    }
    print_result("pieces ", remainder);
    idle_forever();
}
