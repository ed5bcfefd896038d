/*
 * A pre-emptive scheduler: tasks on the process stack pass messages down a chain of queues, and PendSV switches
 * between them when one blocks and at each 1 kHz tick. Queues keep their order, so no result depends on timing.
 */
#include "core.h"
#include "workload.h"

enum { TASKS = 4, STACK_WORDS = 128, QUEUE_LENGTH = 8, MESSAGES = 256, CYCLES_PER_TICK = 24000 };

struct task {
    uint32_t *stack_pointer;
    struct task *next;
    uint32_t ticks;
};

struct queue {
    uint32_t messages[QUEUE_LENGTH];
    uint32_t written, read;
};

static struct task tasks[TASKS];
static struct queue inboxes[TASKS];
static uint32_t stacks[TASKS][STACK_WORDS] __attribute__((aligned(8)));
static uint32_t handler_stack[STACK_WORDS] __attribute__((aligned(8)));
static struct task *current;

__attribute__((used)) static uint32_t *switch_task(uint32_t *stack_pointer) {
    current->stack_pointer = stack_pointer;
    current = current->next;
    return current->stack_pointer;
}

__attribute__((naked)) void PendSV_Handler(void) {
    __asm__("mrs r0, psp; stmdb r0!, {r4-r11}; mov r4, lr; bl switch_task; mov lr, r4;"
            "ldmia r0!, {r4-r11}; msr psp, r0; bx lr");
}

void SysTick_Handler(void) {
    current->ticks++;
    ICSR = PENDSVSET;
}

static void yield(void) {
    ICSR = PENDSVSET;
    BARRIER();
}

static int try_send(struct queue *queue, uint32_t message) {
    MSR(basepri, 0x80);
    int fits = queue->written - queue->read < QUEUE_LENGTH;
    if (fits) {
        queue->messages[queue->written++ % QUEUE_LENGTH] = message;
    }
    MSR(basepri, 0);
    return fits;
}

static int try_receive(struct queue *queue, uint32_t *message) {
    MSR(basepri, 0x80);
    int waiting = queue->written != queue->read;
    if (waiting) {
        *message = queue->messages[queue->read++ % QUEUE_LENGTH];
    }
    MSR(basepri, 0);
    return waiting;
}

static void worker(uint32_t number) {
    for (uint32_t message;;) {
        while (!try_receive(&inboxes[number], &message)) {
            yield();
        }
        for (uint32_t state = message, step = 0; step < 16 * number; step++) {
            message = combine(message, next_random(&state));
        }
        while (!try_send(&inboxes[(number + 1) % TASKS], message)) {
            yield();
        }
    }
}

/* The caller becomes task 0, and keeps its stack. */
static void start_scheduler(void) {
    for (uint32_t number = 0; number < TASKS; number++) {
        struct frame *frame = (struct frame *)(stacks[number] + STACK_WORDS) - 1;
        *frame = (struct frame){.r0 = number, .pc = (uint32_t)worker & ~1u, .xpsr = 1 << 24};
        tasks[number] = (struct task){(uint32_t *)frame - 8, &tasks[(number + 1) % TASKS], 0};
    }
    current = tasks;
    MSR(psp, MRS(msp));
    MSR(control, 2);
    MSR(msp, handler_stack + STACK_WORDS);
    PRIORITY(PENDSV) = PRIORITY(SYSTICK) = 0xFF;
    SYST_RVR = CYCLES_PER_TICK - 1;
    SYST_CSR = SYST_ENABLE | SYST_TICKINT | SYST_CORE_CLOCK;
}

uint32_t run_round(uint32_t seed) {
    if (current == 0) {
        start_scheduler();
    }
    uint32_t hash = 0, message;
    for (uint32_t sent = 0, received = 0; received < MESSAGES;) {
        if (sent < MESSAGES && try_send(&inboxes[1], seed + sent)) {
            sent++;
        } else if (try_receive(&inboxes[0], &message)) {
            hash = combine(hash, message);
            received++;
        } else {
            yield();
        }
    }
    return hash;
}
