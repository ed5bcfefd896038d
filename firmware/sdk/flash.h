/* Erases and programs the main flash and the EEPROM. Erased memory reads 0. */
#pragma once

#include "SH32F9001.h"

#ifdef __cplusplus
extern "C" {
#endif

#define FLASH_SECTOR_BYTES 1024u
#define EEPROM_START 0x0FFF0000u

/* Both take an address in either memory, and return the error flags of FLASH.SR: 0 if all went well. */
uint32_t flash_erase_sector(uint32_t address);
uint32_t flash_program_word(uint32_t address, uint32_t word);

#ifdef __cplusplus
}
#endif
