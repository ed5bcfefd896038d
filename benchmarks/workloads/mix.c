/* What control firmware does all day: linked lists, small matrices, a state machine over text, and a CRC. */
#include "workload.h"

enum { ITEMS = 48, ORDER = 9, TEXT_LENGTH = 400 };

struct item {
    struct item *next;
    int16_t value, id;
};

enum token { BLANK, SIGN, INTEGER, FRACTION, HEX, WORD, QUOTED, BAD, TOKENS };

static struct item items[ITEMS];
static int16_t left[ORDER][ORDER], right[ORDER][ORDER];
static int32_t product[ORDER][ORDER];
static char text[TEXT_LENGTH + 1];

static uint16_t crc16(uint16_t crc, uint16_t data) {
    for (int bit = 0; bit < 16; bit++, data <<= 1) {
        crc = (crc ^ data) & 0x8000 ? crc << 1 ^ 0x1021 : crc << 1;
    }
    return crc;
}

static struct item *reverse(struct item *list) {
    struct item *reversed = 0;
    while (list != 0) {
        struct item *rest = list->next;
        list->next = reversed;
        reversed = list;
        list = rest;
    }
    return reversed;
}

static struct item *merge_sort(struct item *list, int count) {
    if (count == 1) {
        list->next = 0;
        return list;
    }
    struct item *second = list, *merged, **tail = &merged;
    for (int skipped = 0; skipped < count / 2; skipped++) {
        second = second->next;
    }
    struct item *first = merge_sort(list, count / 2);
    second = merge_sort(second, count - count / 2);
    while (first != 0 && second != 0) {
        struct item **smaller = first->value <= second->value ? &first : &second;
        *tail = *smaller;
        tail = &(*smaller)->next;
        *smaller = *tail;
    }
    *tail = first != 0 ? first : second;
    return merged;
}

static uint16_t lists(uint16_t crc, uint32_t *seed) {
    for (int index = 0; index < ITEMS; index++) {
        items[index] = (struct item){index + 1 < ITEMS ? &items[index + 1] : 0, (int16_t)next_random(seed), index};
    }
    struct item *list = merge_sort(items, ITEMS);
    for (int id = 0; id < ITEMS; id += 2) {
        struct item *found = list;
        while (found->id != id) {
            found = found->next;
        }
        crc = crc16(crc, found->next != 0 ? found->next->value : 0);
        list = reverse(list);
    }
    return crc;
}

static uint16_t matrices(uint16_t crc, uint32_t *seed) {
    for (int row = 0; row < ORDER; row++) {
        for (int column = 0; column < ORDER; column++) {
            right[column][row] = left[row][column] >> 2;
            left[row][column] = (int16_t)next_random(seed) >> 3;
        }
    }
    for (int row = 0; row < ORDER; row++) {
        int32_t peak = 0;
        for (int column = 0; column < ORDER; column++) {
            int32_t sum = product[row][column] / 4;
            for (int term = 0; term < ORDER; term++) {
                sum += left[row][term] * right[term][column];
            }
            product[row][column] = sum;
            peak = sum > peak ? sum : -sum > peak ? -sum : peak;
        }
        crc = crc16(crc, (uint16_t)(peak >> 4));
    }
    return crc;
}

static enum token advance(enum token token, char symbol) {
    int digit = symbol >= '0' && symbol <= '9', letter = symbol >= 'a' && symbol <= 'z';
    switch (token) {
    case BLANK: return digit ? INTEGER : letter ? WORD : symbol == '-' ? SIGN : symbol == '"' ? QUOTED : BAD;
    case SIGN: return digit ? INTEGER : BAD;
    case INTEGER: return digit ? INTEGER : symbol == '.' ? FRACTION : symbol == 'x' ? HEX : BAD;
    case FRACTION: return digit ? FRACTION : BAD;
    case HEX: return digit || (letter && symbol <= 'f') ? HEX : BAD;
    case WORD: return digit || letter ? WORD : BAD;
    case QUOTED: return symbol == '"' ? WORD : QUOTED;
    default: return BAD;
    }
}

static uint16_t tokens(uint16_t crc, uint32_t *seed) {
    for (int edit = 0; edit < 8; edit++) {
        text[next_random(seed) % TEXT_LENGTH] = "0123456789012345..xabcst-\"      "[next_random(seed) % 32];
    }
    uint16_t counts[TOKENS] = {0};
    enum token token = BLANK;
    for (int index = 0; index < TEXT_LENGTH; index++) {
        if (text[index] <= ' ') {
            counts[token]++;
            token = BLANK;
        } else {
            token = advance(token, text[index]);
        }
    }
    for (int kind = 0; kind < TOKENS; kind++) {
        crc = crc16(crc, counts[kind]);
    }
    return crc;
}

uint32_t run_round(uint32_t seed) {
    uint16_t crc = tokens(matrices(lists(0xFFFF, &seed), &seed), &seed);
    return seed ^ crc;
}
