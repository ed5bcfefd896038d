#pragma once
#include <stdint.h>

/* One round of work. Its result depends on all that it computed, and seeds the next round. */
uint32_t run_round(uint32_t seed);

static inline uint32_t next_random(uint32_t *state) {
    *state = *state * 1664525u + 1013904223u;
    return *state >> 8;
}

static inline uint32_t combine(uint32_t hash, uint32_t value) {
    return (hash << 5 | hash >> 27) * 9 + value;
}

#define COUNT(array) (sizeof(array) / sizeof((array)[0]))
