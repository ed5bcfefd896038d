/*
 * Over 100 KB of code with no hot spot: 1,024 different handlers, each called as often as any other. A handler's
 * number decides its constants and which kinds of statement it is made of.
 */
#include "workload.h"

static uint32_t words[64];
static uint16_t halves[64];
static uint8_t bytes[64];

__attribute__((noinline)) static uint32_t clamp(uint32_t value, uint32_t limit) {
    return value > limit ? value % limit : value;
}

__attribute__((always_inline)) static inline uint32_t statement(uint32_t identity, uint32_t value) {
    uint32_t shape = (identity * 0x9E3779B1u ^ identity * identity * 0x85EBCA6Bu) >> 7;
    uint32_t slot = shape >> 3 & 63, constant = shape >> 9 & 255, shift = 1 + (shape >> 17) % 23;
    switch (shape & 7) {
    case 0: return words[slot] += value ^ value >> shift;
    case 1: return value >> shift & 1 ? value + halves[slot]++ : value * 5 - constant;
    case 2: return value + (bytes[value >> shift & 63] ^= constant);
    case 3: return value ^ clamp(value >> shift, constant + 3);
    case 4: return halves[slot] < (value & 0xFFFF) ? (halves[slot] = value >> shift) + value : ~value;
    case 5: return value * (2 * constant + 1) + words[value >> shift & 63];
    case 6:
        for (uint32_t left = value >> shift & 3; left > 0; left--) {
            value += words[(slot + left) & 63];
        }
        return value;
    default: return (value << shift | value >> (32 - shift)) - bytes[slot];
    }
}

#define FOUR_STATEMENTS(identity, value) \
    statement(identity, statement(identity + 1, statement(identity + 2, statement(identity + 3, value))))
#define DEFINE(digits)                                                              \
    static uint32_t handler_##digits(uint32_t value) {                              \
        return FOUR_STATEMENTS(8 * digits, FOUR_STATEMENTS(8 * digits + 4, value)); \
    }
#define NAME(digits) handler_##digits,

/* Each level appends an octal digit. */
#define EACH_8(f, n) f(n##0) f(n##1) f(n##2) f(n##3) f(n##4) f(n##5) f(n##6) f(n##7)
#define EACH_32(f, n, a, b, c, d) EACH_8(f, n##a) EACH_8(f, n##b) EACH_8(f, n##c) EACH_8(f, n##d)
#define EACH_64(f, n) EACH_32(f, n, 0, 1, 2, 3) EACH_32(f, n, 4, 5, 6, 7)
#define EACH_256(f, n, a, b, c, d) EACH_64(f, n##a) EACH_64(f, n##b) EACH_64(f, n##c) EACH_64(f, n##d)
#define EACH_512(f, n) EACH_256(f, n, 0, 1, 2, 3) EACH_256(f, n, 4, 5, 6, 7)
#define EACH_HANDLER(f) EACH_512(f, 00) EACH_512(f, 01)

EACH_HANDLER(DEFINE)

static uint32_t (*const handlers[])(uint32_t) = {EACH_HANDLER(NAME)};

uint32_t run_round(uint32_t seed) {
    uint32_t value = seed;
    for (uint32_t call = 0; call < COUNT(handlers); call++) {
        value = combine(value, handlers[next_random(&seed) % COUNT(handlers)](value));
    }
    return value;
}
