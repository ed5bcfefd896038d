/* A switch-driven stack machine that follows Collatz sequences and keeps a histogram. */
#include "workload.h"

enum opcode { PUSH, GET, SET, LOAD, STORE, DUP, ADD, SUB, MUL, MOD, AND, XOR, SHR, LESS, JUMP, JUMP_IF_ZERO, HALT };
enum variable { START, VALUE, STEPS, LEFT, TOTAL, VARIABLES };
enum label { NEXT_START = 0, NEXT_STEP = 8, EVEN = 32, COUNT_STEP = 37, FINISHED = 48, DONE = 85 };

/* Not static, so that the compiler cannot specialise the machine for it. */
uint8_t program[] = {
    [NEXT_START] = GET, START, SET, VALUE, PUSH, 0, SET, STEPS,
    [NEXT_STEP] = PUSH, 1, GET, VALUE, LESS, JUMP_IF_ZERO, FINISHED,
    GET, VALUE, PUSH, 1, AND, JUMP_IF_ZERO, EVEN,
    GET, VALUE, PUSH, 3, MUL, PUSH, 1, ADD, JUMP, COUNT_STEP,
    [EVEN] = GET, VALUE, PUSH, 1, SHR,
    [COUNT_STEP] = SET, VALUE, GET, STEPS, PUSH, 1, ADD, SET, STEPS, JUMP, NEXT_STEP,
    [FINISHED] = GET, STEPS, PUSH, 13, MOD, DUP, LOAD, GET, START, XOR, STORE,
    GET, TOTAL, GET, STEPS, ADD, SET, TOTAL,
    GET, START, PUSH, 1, ADD, SET, START,
    GET, LEFT, PUSH, 1, SUB, DUP, SET, LEFT, JUMP_IF_ZERO, DONE, JUMP, NEXT_START,
    [DONE] = HALT,
};

static uint32_t histogram[16];

static uint32_t execute(uint32_t *variables) {
    uint32_t stack[8], *top = stack;
    for (const uint8_t *next = program;;) {
        switch (*next++) {
        case PUSH: *++top = *next++; break;
        case GET: *++top = variables[*next++]; break;
        case SET: variables[*next++] = *top--; break;
        case LOAD: *top = histogram[*top]; break;
        case STORE: histogram[top[-1]] = *top, top -= 2; break;
        case DUP: top[1] = *top, top++; break;
        case ADD: top[-1] += *top, top--; break;
        case SUB: top[-1] -= *top, top--; break;
        case MUL: top[-1] *= *top, top--; break;
        case MOD: top[-1] %= *top, top--; break;
        case AND: top[-1] &= *top, top--; break;
        case XOR: top[-1] ^= *top, top--; break;
        case SHR: top[-1] >>= *top, top--; break;
        case LESS: top[-1] = top[-1] < *top, top--; break;
        case JUMP: next = program + *next; break;
        case JUMP_IF_ZERO: next = *top-- == 0 ? program + *next : next + 1; break;
        default: return variables[TOTAL];
        }
    }
}

uint32_t run_round(uint32_t seed) {
    uint32_t variables[VARIABLES] = {[START] = 2 + seed % 50000, [LEFT] = 10};
    return combine(execute(variables), histogram[seed % COUNT(histogram)]);
}
