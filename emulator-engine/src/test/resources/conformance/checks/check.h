/*
 * Firmware that checks itself. Each case starts in privileged Thread mode on the main stack, with the NVIC, the system
 * control block, SysTick and the MPU at rest, and runs several times so that it gets translated.
 */
#pragma once
#include "core.h"
#include "semihosting.h"

/* A case that must pass on QEMU too. */
#define CASE(name) DECLARE_CASE(name, 0)
/* A case in which QEMU differs from a Cortex-M3 r2p1 or from this chip. */
#define CHIP_CASE(name) DECLARE_CASE(name, 1)

struct test_case {
    const char *name;
    void (*run)(void);
    int chip_only;
};

#define DECLARE_CASE(name, chip_only)                                                                              \
    static void name(void);                                                                                        \
    __attribute__((used, section("cases"))) static const struct test_case case_##name = {#name, name, chip_only}; \
    static void name(void)

#define CHECK(actual, expected) check(__LINE__, (uint32_t)(actual), (uint32_t)(expected))
void check(int line, uint32_t actual, uint32_t expected);

/*
 * The trace has a character for each entry to a handler: N for NMI; H, M, B and U for the faults; S for SVCall, P for
 * PendSV, T for SysTick; a for IRQ 0, b for IRQ 1 and so on. Checking the trace empties it.
 */
#define CHECK_TRACE(expected) check_trace(__LINE__, expected)
void check_trace(int line, const char *expected);
void note(char event);

/* What the latest handler saw on entry. A fault handler then clears the status and skips the instruction. */
extern volatile struct entry {
    struct frame frame;
    uint32_t frame_address, exc_return, ipsr, control, icsr, shcsr, cfsr, hfsr, bfar, mmfar;
} seen;

/* Runs in an exception's handler. It replaces the skipping of a faulting instruction. */
typedef void hook(struct frame *frame);
extern hook *volatile hooks[EXCEPTION_COUNT];
/* If a hook sets this, its handler returns through it. */
extern volatile uint32_t forged_exc_return;

/* A hook for a fault on fetching: goes back to the caller, in Thumb state. */
void return_to_caller(struct frame *frame);
/* A hook that makes Thread mode privileged again. */
void regain_privilege(struct frame *frame);

void pend(int exception);
void enable_irq(int number, uint8_t priority);
/* Calls a function in Thread mode on the process stack. */
void on_process_stack(void (*function)(void), uint32_t stack_top);

/* Calls SVC with an unusable process stack, and resumes on a good one once that fault's handler has run. */
void svc_on_broken_stack(int fault, uint32_t stack_top);
extern struct entry stacking_fault;

extern uint32_t process_stack[128];
#define PROCESS_STACK_TOP ((uint32_t)(process_stack + 128))

/* No memory or device answers here, on the chip or on QEMU. */
#define UNMAPPED 0x70000000u
#define ALL_FAULTS (MEMFAULTENA | BUSFAULTENA | USGFAULTENA)
#define THUMB_BIT (1u << 24)
#define RETURN_TO_HANDLER 0xFFFFFFF1u
#define RETURN_TO_MAIN_STACK 0xFFFFFFF9u
#define RETURN_TO_PROCESS_STACK 0xFFFFFFFDu
enum { UNPRIVILEGED = 1, PROCESS_STACK = 2 };

/* Runs assembly with a value in r0 and another in r1, and gives r0. It may change r0 to r3, r12 and lr. */
#define RUN(text, first, second)                                                                         \
    ({                                                                                                   \
        uint32_t first_ = (uint32_t)(first), second_ = (uint32_t)(second);                               \
        register uint32_t r0_ __asm__("r0") = first_, r1_ __asm__("r1") = second_;                       \
        __asm__ volatile(text : "+r"(r0_), "+r"(r1_)::"r2", "r3", "r12", "lr", "cc", "memory");          \
        first_ = r0_;                                                                                    \
        first_;                                                                                          \
    })
#define CALL(address) RUN("blx r0", address, 0)
