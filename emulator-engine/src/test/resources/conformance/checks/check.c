#include "check.h"

#include <string.h>

enum { ROUNDS = 5 };

extern const struct test_case __start_cases[], __stop_cases[];

volatile struct entry seen;
hook *volatile hooks[EXCEPTION_COUNT];
volatile uint32_t forged_exc_return;
uint32_t process_stack[128] __attribute__((aligned(512)));

static const struct test_case *running;
static char trace[32];
static volatile uint32_t trace_length, failures;

static void fail(int line) {
    char digits[] = {'0' + line / 100, '0' + line / 10 % 10, '0' + line % 10, 0};
    failures++;
    print(running->name);
    print(": line ");
    print(digits);
    print(" gave ");
}

void check(int line, uint32_t actual, uint32_t expected) {
    if (actual != expected) {
        fail(line);
        print_hex(actual, ' ');
        print("instead of ");
        print_hex(expected, '\n');
    }
}

void check_trace(int line, const char *expected) {
    trace[trace_length] = 0;
    if (strcmp(trace, expected) != 0) {
        fail(line);
        print("the trace '");
        print(trace);
        print("'\n");
    }
    trace_length = 0;
}

void note(char event) {
    if (trace_length < sizeof trace - 1) {
        trace[trace_length++] = event;
    }
}

static void skip_instruction(struct frame *frame) {
    frame->pc += HALF(frame->pc) >= 0xE800 ? 4 : 2;
}

/* A frame that could not be pushed cannot be read either. */
__attribute__((used)) static uint32_t handle(struct frame *frame, uint32_t exc_return) {
    uint32_t exception = MRS(ipsr);
    int fault = exception >= HARD_FAULT && exception <= USAGE_FAULT;
    note(exception < 16 ? "..NHMBU....S..PT"[exception] : 'a' + exception - 16);
    seen = (struct entry){(uint32_t)frame >> 28 == 2 ? *frame : (struct frame){0}, (uint32_t)frame, exc_return,
        exception, MRS(control), ICSR, SHCSR, CFSR, HFSR, BFAR, MMFAR};
    if (fault) {
        CFSR = seen.cfsr;
        HFSR = seen.hfsr;
    }
    if (hooks[exception] != 0) {
        hooks[exception](frame);
    } else if (fault) {
        skip_instruction(frame);
    }
    if (forged_exc_return != 0) {
        exc_return = forged_exc_return;
        forged_exc_return = 0;
    }
    return exc_return;
}

__attribute__((naked)) void Irq_Handler(void) {
    __asm__("tst lr, #4; ite eq; mrseq r0, msp; mrsne r0, psp; mov r1, lr; bl handle; bx r0");
}
#define SAME_HANDLER(name) void name(void) __attribute__((alias("Irq_Handler")))
SAME_HANDLER(NMI_Handler);
SAME_HANDLER(Fault_Handler);
SAME_HANDLER(SVC_Handler);
SAME_HANDLER(PendSV_Handler);
SAME_HANDLER(SysTick_Handler);

void return_to_caller(struct frame *frame) {
    frame->pc = frame->lr & ~1u;
    frame->xpsr |= THUMB_BIT;
}

void regain_privilege(struct frame *frame) {
    MSR(control, 0);
}

void pend(int exception) {
    if (exception >= IRQ(0)) {
        NVIC_ISPR[(exception - 16) / 32] = 1u << (exception - 16) % 32;
    } else {
        ICSR = exception == NMI ? NMIPENDSET : exception == PENDSV ? PENDSVSET : PENDSTSET;
    }
    BARRIER();
}

void enable_irq(int number, uint8_t priority) {
    PRIORITY(IRQ(number)) = priority;
    NVIC_ISER[number / 32] = 1u << number % 32;
    BARRIER();
}

__attribute__((naked)) void on_process_stack(void (*function)(void), uint32_t stack_top) {
    __asm__("push {r4, lr}; msr psp, r1; movs r1, #2; msr control, r1; isb; blx r0;"
            "movs r1, #0; msr control, r1; isb; pop {r4, pc}");
}

struct entry stacking_fault;

__attribute__((naked)) static void call_supervisor(void) {
    __asm__("mov r4, lr; svc 0");
}

__attribute__((naked)) static void resume_caller(void) {
    __asm__("bx r4");
}

static void replace_lost_frame(struct frame *lost) {
    struct frame *frame = (struct frame *)PROCESS_STACK_TOP - 1;
    *frame = (struct frame){.pc = (uint32_t)resume_caller & ~1u, .xpsr = THUMB_BIT};
    MSR(psp, frame);
    stacking_fault = seen;
}

void svc_on_broken_stack(int fault, uint32_t stack_top) {
    hooks[fault] = replace_lost_frame;
    on_process_stack(call_supervisor, stack_top);
}

static void put_core_at_rest(void) {
    MPU_CTRL = 0;
    SYST_CSR = 0;
    SYST_CVR = 0;
    for (uint32_t region = 0; region < 8; region++) {
        MPU_RNR = region;
        MPU_RASR = 0;
    }
    NVIC_ICER[0] = NVIC_ICER[1] = NVIC_ICPR[0] = NVIC_ICPR[1] = ~0u;
    ICSR = PENDSVCLR | PENDSTCLR;
    for (int exception = MEM_MANAGE; exception < EXCEPTION_COUNT; exception++) {
        PRIORITY(exception) = 0;
    }
    VTOR = SCR = SHCSR = 0;
    CFSR = HFSR = ~0u;
    AIRCR = VECTKEY;
    CCR = STKALIGN;
    MSR(basepri, 0);
    ASM("cpsie if; clrex");
    memset((void *)hooks, 0, sizeof hooks);
    memset((void *)&seen, 0, sizeof seen);
    trace_length = 0;
}

int main(void) {
    for (running = __start_cases; running < __stop_cases; running++) {
        if (running->chip_only && ON_QEMU) {
            continue;
        }
        failures = 0;
        for (int round = 0; round < ROUNDS && failures == 0; round++) {
            running->run();
            put_core_at_rest();
        }
        if (failures == 0) {
            print(running->name);
            print(": passed\n");
        }
    }
    return 0;
}
