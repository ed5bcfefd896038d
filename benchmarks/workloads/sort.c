/* Sorting and searching through function pointers: newlib's qsort and bsearch, and a heap sort. */
#include <stdlib.h>
#include <string.h>

#include "workload.h"

struct record {
    int32_t key;
    uint16_t weight;
    char name[6];
};

typedef int comparison(const void *, const void *);

static struct record records[200];

static int by_key(const void *left, const void *right) {
    int32_t a = ((const struct record *)left)->key, b = ((const struct record *)right)->key;
    return (a > b) - (a < b);
}

static int by_weight(const void *left, const void *right) {
    int difference = ((const struct record *)right)->weight - ((const struct record *)left)->weight;
    return difference != 0 ? difference : by_key(left, right);
}

static int by_name(const void *left, const void *right) {
    return strcmp(((const struct record *)left)->name, ((const struct record *)right)->name);
}

static comparison *const comparisons[] = {by_key, by_weight, by_name};

static void swap(uint32_t first, uint32_t second) {
    struct record kept = records[first];
    records[first] = records[second];
    records[second] = kept;
}

static void sift_down(uint32_t parent, uint32_t count, comparison *compare) {
    for (uint32_t child; (child = 2 * parent + 1) < count; parent = child) {
        if (child + 1 < count && compare(&records[child], &records[child + 1]) < 0) {
            child++;
        }
        if (compare(&records[parent], &records[child]) >= 0) {
            return;
        }
        swap(parent, child);
    }
}

static void heap_sort(comparison *compare) {
    for (uint32_t parent = COUNT(records) / 2; parent-- > 0;) {
        sift_down(parent, COUNT(records), compare);
    }
    for (uint32_t last = COUNT(records) - 1; last > 0; last--) {
        swap(0, last);
        sift_down(0, last, compare);
    }
}

uint32_t run_round(uint32_t seed) {
    for (uint32_t index = 0; index < COUNT(records); index++) {
        records[index].key = (int32_t)next_random(&seed) - 0x800000;
        records[index].weight = next_random(&seed) % 100;
        for (int letter = 0; letter < 5; letter++) {
            records[index].name[letter] = (char)('a' + next_random(&seed) % 6);
        }
    }
    uint32_t choice = next_random(&seed);
    heap_sort(comparisons[choice % 3]);
    comparison *compare = comparisons[(choice + 1) % 3];
    qsort(records, COUNT(records), sizeof records[0], compare);
    uint32_t hash = 0;
    for (uint32_t index = 0; index < COUNT(records); index += 4) {
        const struct record *found = bsearch(&records[index], records, COUNT(records), sizeof records[0], compare);
        hash = combine(hash, (uint32_t)found->key);
    }
    return hash;
}
