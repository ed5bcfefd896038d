/*
 * Does everything that makes timing hard, in an order that SEED decides, and never ends. Handlers fold the place and
 * the cycle of each interrupt into the choices that follow, so the smallest slip grows.
 */
#include "core.h"
#include "semihosting.h"

enum { BRANCH_TO_SELF = 0xE7FE, MOVS_R0 = 0x2000, BX_LR = 0x4770, INPUT_PIN = 1 << 1 };

static volatile struct {
    uint32_t random, resets;
} kept __attribute__((section(".noinit")));

static volatile uint32_t ticks, history, shared, guarded[8] __attribute__((aligned(32)));
static volatile uint16_t ram_code[2];
static uint32_t samples[32], process_stack[96] __attribute__((aligned(8)));

static uint32_t below(uint32_t limit) {
    kept.random = kept.random * 1664525 + 1013904223 + history;
    return (kept.random >> 8) % limit;
}

__attribute__((used)) static void handle(struct frame *frame) {
    uint32_t exception = MRS(ipsr);
    history = history * 31 + (frame->pc ^ frame->xpsr ^ frame->r0 ^ frame->r3 ^ DWT_CYCCNT ^ CFSR);
    if (exception == SYSTICK) {
        ticks++;
        SCR &= history & 0x300 ? ~0u : ~SLEEPONEXIT;
        ICSR = history & 0x400 ? PENDSVSET : 0;
        frame->pc += HALF(frame->pc) == BRANCH_TO_SELF ? 2 : 0;
    } else if (exception == IRQ(TIM5_IRQn)) {
        TIM5->TIMINTF.BIT.TFC = 1;
        led_toggle();
    } else if (exception == SVCALL) {
        MSR(control, 0);
    } else if (exception <= USAGE_FAULT) {
        CFSR = ~0u;
        frame->pc += HALF(frame->pc) >= 0xE800 ? 4 : 2;
    }
    shared++;
}

__attribute__((naked)) void Irq_Handler(void) {
    __asm__("tst lr, #4; ite eq; mrseq r0, msp; mrsne r0, psp; b handle");
}
void Fault_Handler(void) __attribute__((alias("Irq_Handler")));
void SVC_Handler(void) __attribute__((alias("Irq_Handler")));
void PendSV_Handler(void) __attribute__((alias("Irq_Handler")));
void SysTick_Handler(void) __attribute__((alias("Irq_Handler")));

__attribute__((noinline)) uint32_t compute(uint32_t value) {
    for (uint32_t step = below(200); step > 0; step--) {
        uint32_t *sample = &samples[value % 32];
        value = *sample > value ? value / (step + 1) + *sample : (uint32_t)((uint64_t)value * *sample >> 20) + step;
        *sample = value ^ step << 24;
    }
    return value;
}

static void change_clocks(void) {
    FLASH->ACR.V32 = WRITE_KEY | below(8) << 8 | (2 + below(2));
    RCC->RCCLOCK = RCC_UNLOCK;
    RCC->CFGR.BIT.HPRE = below(2);
    RCC->CR.BIT.SW = below(2);
    RCC->RCCLOCK = 0;
}

static void run_guarded(void) {
    MPU_RBAR = 16;
    MPU_RASR = 3 << 24 | 31 << 1 | 1;
    MPU_RBAR = (uint32_t)guarded | 17;
    MPU_RASR = (1 + below(3)) << 24 | 4 << 1 | 1;
    MPU_CTRL = below(4) != 0;
    MSR(control, below(2));
    guarded[below(8)] = compute(guarded[0]);
    ASM("svc 0");
}

static void provoke_fault(void) {
    CCR = STKALIGN | (below(2) ? DIV_0_TRP : 0);
    for (uint32_t pass = 0; pass < 6; pass++) {
        uint32_t address = below(6) != 0 ? (uint32_t)samples : 0x70000000, value = pass;
        __asm__ volatile("ldr %0, [%1]; udiv %0, %0, %2" : "+&r"(value) : "r"(address), "r"(below(4)) : "memory");
        samples[pass] += value;
    }
}

static void run_from_ram(void) {
    ram_code[0] = MOVS_R0 | below(256);
    ram_code[1] = BX_LR;
    BARRIER();
    for (uint32_t call = below(12); call > 0; call--) {
        samples[call] += ((uint32_t(*)(void))((uint32_t)ram_code + 1))();
    }
}

static void compute_on_process_stack(void) {
    __asm__ volatile("msr psp, %0; movs r0, #2; msr control, r0; isb; bl compute; movs r0, #0; msr control, r0; isb"
        ::"r"(process_stack + 96) : "r0", "r1", "r2", "r3", "r12", "lr", "cc", "memory");
}

static void wait_somehow(void) {
    uint32_t tick = ticks, start = DWT_CYCCNT, delay = below(3000), level = GPIOC->IDR & INPUT_PIN;
    switch (below(11)) {
    case 0: while (ticks == tick) {} break;
    case 1: while ((SYST_CSR & SYST_COUNTFLAG) == 0) {} break;
    case 2: while (DWT_CYCCNT - start < delay) {} break;
    case 3: while (SYST_CVR > 200 && ticks == tick) {} break;
    case 4: while ((GPIOC->IDR & INPUT_PIN) == level && ticks - tick < 3) {} break;
    case 5: __asm__ volatile("1: subs %0, #1; bhs 1b" : "+l"(delay)::"cc"); break;
    case 6: ASM("b ."); break;
    case 7: ASM("wfe; wfe"); break;
    case 8: ASM("cpsid i; wfi; cpsie i"); break;
    case 9:
        SCR = SLEEPONEXIT;
        ASM("wfi");
        break;
    default:
        ASM("cpsid i");
        while (!TIM5->TIMINTF.BIT.TF) {}
        ASM("cpsie i");
    }
}

static void talk(void) {
    char letter[] = {UART0->FR.BIT.RI ? (char)UART0->RDR : (char)('a' + below(26)), 0};
    console_print(letter);
    print(letter);
    BYTE(0xE0000000) = letter[0];
}

static void act(void) {
    switch (below(16)) {
    case 0: change_clocks(); break;
    case 1: run_guarded(); break;
    case 2: provoke_fault(); break;
    case 3: run_from_ram(); break;
    case 4: compute_on_process_stack(); break;
    case 5: talk(); break;
    case 6:
        SYST_RVR = 700 + below(3000);
        PRIORITY(SYSTICK) = 0x20 + below(0xE0);
        break;
    case 7:
        MSR(basepri, 0x20 + below(0xE0));
        compute(shared);
        MSR(basepri, 0);
        break;
    case 8:
        for (uint32_t count = below(100); count > 0; count--) {
            __atomic_fetch_add(&shared, count, __ATOMIC_RELAXED);
            GPIOC->ODR = count & 1;
        }
        break;
    case 9:
    case 10: compute(history); break;
    default: wait_somehow();
    }
}

int main(void) {
    kept.random += SEED + kept.resets++;
    clock_init();
    console_init();
    led_init();
    UART0->CR.BIT.REN = 1;
    GPIOC_CFG->AFRL.BIT.AFR1 = 1;
    RCC->RCCLOCK = RCC_UNLOCK;
    RCC->APB0ENR.BIT.TIM5EN = 1;
    TIM5->TPR = 1500 + below(2000);
    TIM5->CR.BIT.IE = 1;
    TIM5->CR.BIT.STR = 1;
    PRIORITY(IRQ(TIM5_IRQn)) = 0x80;
    PRIORITY(PENDSV) = 0xF0;
    NVIC_EnableIRQ(TIM5_IRQn);
    SHCSR = MEMFAULTENA | BUSFAULTENA;
    DEMCR = TRCENA;
    DWT_CTRL |= 1;
    WORD(0xE0000FB0) = 0xC5ACCE55;
    WORD(0xE0000E80) = WORD(0xE0000E00) = 1;
    tick_init(30000);
    for (uint32_t left = 400 + below(400); left > 0; left--) {
        act();
    }
    AIRCR = VECTKEY | SYSRESETREQ;
    for (;;) {
    }
}
