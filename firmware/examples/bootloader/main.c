/* Takes an application over UART0, programs it into flash at 0x8000 and starts it. */
#include "board.h"
#include "flash.h"

#define APPLICATION 0x8000u
#define ROOM (0x40000u - APPLICATION)

static uint32_t receive_word(void) {
    uint32_t word = 0;
    for (unsigned shift = 0; shift < 32; shift += 8) {
        word |= (uint32_t)(uint8_t)console_get() << shift;
    }
    return word;
}

/* The sender gives the length, waits for "send", and then gives that many bytes. Both come as little-endian words. */
static uint32_t update(uint32_t length) {
    uint32_t errors = 0;
    for (uint32_t offset = 0; offset < length; offset += FLASH_SECTOR_BYTES) {
        IWDT->CLR = IWDT_FEED;
        errors |= flash_erase_sector(APPLICATION + offset);
    }
    /* An erase stalls the processor for longer than a byte takes. Programming a word does not. */
    console_print("send\n");
    for (uint32_t offset = 0; offset < length; offset += 4) {
        errors |= flash_program_word(APPLICATION + offset, receive_word());
    }
    return errors;
}

static void start(const volatile uint32_t *vectors) {
    SCB->VTOR = (uint32_t)vectors;
    __asm volatile("msr msp, %0; bx %1" : : "r"(vectors[0]), "r"(vectors[1]) : "memory");
}

int main(void) {
    const volatile uint32_t *vectors = (const volatile uint32_t *)APPLICATION;
    clock_init();
    console_init();
    for (;;) {
        /* A length of 0 starts what is already there. */
        console_print("length?\n");
        uint32_t length = receive_word();
        if (length > ROOM || (length && update(length)) || !vectors[1]) {
            console_print("refused\n");
        } else {
            console_flush();
            start(vectors);
        }
    }
}
