/* Fills and verifies a sector of flash and one of EEPROM, and counts its starts in a further EEPROM sector. */
#include "board.h"
#include "flash.h"

#define SPARE_FLASH 0x20000u
#define START_COUNT (EEPROM_START + FLASH_SECTOR_BYTES)

static uint32_t word_at(uint32_t address) {
    return *(const volatile uint32_t *)address;
}

static void fill(const char *name, uint32_t sector, uint32_t first_value) {
    uint32_t errors = flash_erase_sector(sector);
    for (uint32_t offset = 0; offset < FLASH_SECTOR_BYTES; offset += 4) {
        errors |= flash_program_word(sector + offset, first_value + offset);
        errors |= word_at(sector + offset) != first_value + offset;
    }
    console_print(name);
    console_print(errors ? " failed\n" : " verified\n");
}

int main(void) {
    clock_init();
    console_init();

    uint32_t starts = word_at(START_COUNT) + 1;
    flash_erase_sector(START_COUNT);
    flash_program_word(START_COUNT, starts);
    console_print("start ");
    console_print_number(starts);
    console_put('\n');

    fill("flash", SPARE_FLASH, 0x12345678);
    fill("EEPROM", EEPROM_START, 0x98765432);
    idle_forever();
}
