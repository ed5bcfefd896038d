/* Bit twiddling: a bitwise CRC, population counts, interleaving, packed fields and a small block cipher. */
#include "workload.h"

struct header {
    uint32_t kind : 3, length : 11, urgent : 1, sequence : 13, parity : 4;
};

static struct header headers[32];

static uint32_t crc32_word(uint32_t crc, uint32_t word) {
    crc ^= word;
    for (int bit = 0; bit < 32; bit++) {
        crc = crc & 1 ? crc >> 1 ^ 0xEDB88320u : crc >> 1;
    }
    return crc;
}

static uint32_t count_ones(uint32_t word) {
    uint32_t count = 0;
    for (; word != 0; word &= word - 1) {
        count++;
    }
    return count;
}

static uint32_t spread(uint32_t half) {
    half = (half | half << 8) & 0x00FF00FF;
    half = (half | half << 4) & 0x0F0F0F0F;
    half = (half | half << 2) & 0x33333333;
    return (half | half << 1) & 0x55555555;
}

static uint32_t scramble(uint32_t left, uint32_t right, uint32_t key) {
    for (uint32_t pass = 0; pass < 12; pass++) {
        left = ((left >> 8 | left << 24) + right) ^ key;
        right = (right << 3 | right >> 29) ^ left;
        key = (key << (left & 15)) ^ (key >> 7) ^ pass;
    }
    return left ^ right;
}

uint32_t run_round(uint32_t seed) {
    uint32_t hash = 0;
    for (uint32_t index = 0; index < 256; index++) {
        uint32_t word = next_random(&seed) ^ seed << 20;
        struct header *header = &headers[index % COUNT(headers)];
        header->length += count_ones(word);
        header->kind ^= __builtin_clz(word | 1);
        header->sequence = header->sequence * 3 + header->urgent;
        header->urgent = word >> 9;
        header->parity = header->length ^ header->kind;
        hash = crc32_word(hash, spread(word & 0xFFFF) | spread(word >> 16) << 1);
        hash = scramble(hash, __builtin_bswap32(word), header->sequence + header->parity);
    }
    return hash;
}
