#include "flash.h"

#define MAIN_KEY 0x8ACE0246u
#define EEPROM_KEY 0x9BDF1357u
#define FOR_ONE_OPERATION 0xC3C3C3C3u

enum { ERASE_MAIN = 0xE619, PROGRAM_MAIN = 0x6E91, ERASE_EEPROM = 0x4BB4, PROGRAM_EEPROM = 0xB44B };

/* In cycles. Code that strays into the middle of an operation finds the window shut, and does no harm. */
enum { WINDOW = 100000 };

static void begin(int in_eeprom, uint32_t command, uint32_t sector) {
    volatile uint32_t *keyhole = in_eeprom ? &FLASH->E2KYR : &FLASH->MKYR;
    *keyhole = in_eeprom ? EEPROM_KEY : MAIN_KEY;
    *keyhole = FOR_ONE_OPERATION;
    FLASH->UPCNTR = WINDOW;
    FLASH->CNTR = WINDOW;
    FLASH->CNTCR = 1;
    FLASH->CR.V32 = command << FLASH_CR_CMD_Pos | FLASH_CR_STRT_Msk | sector;
}

static uint32_t finish(void) {
    while (FLASH->SR.BIT.BSY) {
    }
    uint32_t flags = FLASH->SR.V32;
    FLASH->SR.V32 = flags << 16;
    FLASH->CR.V32 = 0;
    FLASH->CNTR = 0;
    return flags & ~FLASH_SR_EOP_Msk;
}

uint32_t flash_erase_sector(uint32_t address) {
    int in_eeprom = address >= EEPROM_START;
    uint32_t offset = in_eeprom ? address - EEPROM_START : address;
    if (offset / FLASH_SECTOR_BYTES > FLASH_CR_SNB_Msk) {
        return FLASH_SR_FLSERR_Msk;
    }
    begin(in_eeprom, in_eeprom ? ERASE_EEPROM : ERASE_MAIN, offset / FLASH_SECTOR_BYTES);
    return finish();
}

uint32_t flash_program_word(uint32_t address, uint32_t word) {
    int in_eeprom = address >= EEPROM_START;
    begin(in_eeprom, in_eeprom ? PROGRAM_EEPROM : PROGRAM_MAIN, 0);
    *(volatile uint32_t *)address = word;
    return finish();
}
