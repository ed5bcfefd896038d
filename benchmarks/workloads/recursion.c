/* Deep and branching recursion: Fibonacci numbers, the queens puzzle, a search tree and Hanoi's towers. */
#include "workload.h"

#define RECURSIVE __attribute__((noinline)) static

struct node {
    struct node *smaller, *larger;
    uint32_t key;
};

static struct node nodes[128];
static uint32_t moves;

RECURSIVE uint32_t fibonacci(uint32_t n) {
    return n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2);
}

RECURSIVE uint32_t queens(uint32_t board, uint32_t columns, uint32_t rising, uint32_t falling) {
    uint32_t solutions = columns == board;
    for (uint32_t open = board & ~(columns | rising | falling); open != 0; open &= open - 1) {
        uint32_t square = open & -open;
        solutions += queens(board, columns | square, (rising | square) << 1, (falling | square) >> 1);
    }
    return solutions;
}

RECURSIVE struct node *insert(struct node *tree, struct node *leaf) {
    if (tree == 0) {
        return leaf;
    }
    if (leaf->key < tree->key) {
        tree->smaller = insert(tree->smaller, leaf);
    } else {
        tree->larger = insert(tree->larger, leaf);
    }
    return tree;
}

RECURSIVE uint32_t walk(const struct node *tree) {
    return tree == 0 ? 1 : combine(walk(tree->smaller), tree->key) ^ walk(tree->larger);
}

RECURSIVE void hanoi(uint32_t discs, uint32_t from, uint32_t to, uint32_t spare) {
    if (discs > 0) {
        hanoi(discs - 1, from, spare, to);
        moves = combine(moves, from * 3 + to);
        hanoi(discs - 1, spare, to, from);
    }
}

uint32_t run_round(uint32_t seed) {
    struct node *tree = 0;
    for (uint32_t index = 0; index < COUNT(nodes); index++) {
        nodes[index] = (struct node){.key = next_random(&seed)};
        tree = insert(tree, &nodes[index]);
    }
    uint32_t size = next_random(&seed) & 1;
    hanoi(9 + size, 0, 1, 2);
    return walk(tree) + fibonacci(16 - size) + queens((128u << size) - 1, 0, 0, 0) + moves;
}
