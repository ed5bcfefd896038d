#include "check.h"

enum { COUNTING = SYST_ENABLE | SYST_CORE_CLOCK, INTERRUPTING = COUNTING | SYST_TICKINT, PERIOD = 4000 };

static void start(uint32_t control) {
    SYST_RVR = PERIOD - 1;
    SYST_CVR = 0;
    SYST_CSR = control;
}

static void spin(uint32_t iterations) {
    RUN("1: subs r0, #1; bne 1b", iterations, 0);
}

static void await_pending_tick(void) {
    while ((ICSR & PENDSTSET) == 0) {
    }
}

CASE(enabling_at_zero_reloads_without_firing) {
    start(INTERRUPTING);
    spin(20);
    CHECK(SYST_CVR > PERIOD / 2, 1);
    CHECK(SYST_CSR & (SYST_COUNTFLAG | 7), INTERRUPTING);
    CHECK_TRACE("");
}

CASE(writing_the_count_reloads_without_firing) {
    start(INTERRUPTING);
    while (SYST_CVR == 0 || SYST_CVR > PERIOD / 2) {
    }
    SYST_CVR = 5;
    spin(20);
    CHECK(SYST_CVR > PERIOD / 2, 1);
    CHECK(SYST_CSR & SYST_COUNTFLAG, 0);
    CHECK_TRACE("");
}

CASE(reading_csr_or_writing_the_count_clears_countflag) {
    ASM("cpsid i");
    start(INTERRUPTING);
    await_pending_tick();
    CHECK(SYST_CSR & SYST_COUNTFLAG, SYST_COUNTFLAG);
    CHECK(SYST_CSR & SYST_COUNTFLAG, 0);
    ICSR = PENDSTCLR;
    await_pending_tick();
    SYST_CVR = 0;
    CHECK(SYST_CSR & SYST_COUNTFLAG, 0);
}

CASE(without_tickint_only_the_flag_is_set) {
    start(COUNTING);
    while ((SYST_CSR & SYST_COUNTFLAG) == 0) {
    }
    CHECK(ICSR & PENDSTSET, 0);
    CHECK_TRACE("");
}

CASE(a_stopped_counter_holds_its_24_bits) {
    SYST_RVR = ~0u;
    CHECK(SYST_RVR, 0xFFFFFF);
    SYST_CSR = COUNTING;
    spin(50);
    SYST_CSR = SYST_CORE_CLOCK;
    uint32_t count = SYST_CVR;
    spin(50);
    CHECK(SYST_CVR, count);
    CHECK(count >> 12, 0xFFF);
}

CASE(a_reload_of_zero_ends_the_ticks_at_the_next_wrap) {
    start(INTERRUPTING);
    spin(20);
    SYST_RVR = 0;
    spin(10 * PERIOD);
    CHECK_TRACE("T");
    CHECK(SYST_CVR, 0);
}

CASE(wfi_sleeps_until_a_handler_has_run) {
    start(INTERRUPTING);
    CHECK(RUN("wfi; 1: adr.w r0, 1b", 0, 0), seen.frame.pc);
    CHECK_TRACE("T");
}

CASE(wfi_under_primask_wakes_and_the_handler_waits) {
    ASM("cpsid i");
    start(INTERRUPTING);
    ASM("wfi");
    CHECK(ICSR & PENDSTSET, PENDSTSET);
    ASM("wfi");
    CHECK(SYST_CVR > PERIOD / 2 || SYST_CVR == 0, 1);
    CHECK_TRACE("");
    ASM("cpsie i; isb");
    CHECK_TRACE("T");
}

/* QEMU wakes for a masked IRQ too, as the architecture allows. */
CHIP_CASE(wfi_ignores_what_basepri_masks) {
    enable_irq(0, 0x80);
    MSR(basepri, 0x80);
    pend(IRQ(0));
    start(INTERRUPTING);
    ASM("wfi");
    CHECK_TRACE("T");
}

/* The tick ends a WFE that blocks, and so shows in the trace. QEMU's WFE never blocks. */
static void consume_event(void) {
    start(INTERRUPTING);
    ASM("sev; wfe");
}

CHIP_CASE(wfe_blocks_once_the_event_is_consumed) {
    consume_event();
    CHECK_TRACE("");
    ASM("wfe");
    CHECK_TRACE("T");
}

CASE(wfe_does_not_block_after_a_handler) {
    consume_event();
    ASM("svc 0; wfe");
    CHECK_TRACE("S");
}

CASE(sevonpend_makes_a_disabled_irq_an_event) {
    SCR = SEVONPEND;
    consume_event();
    pend(IRQ(0));
    ASM("wfe");
    CHECK_TRACE("");
}

CHIP_CASE(an_irq_is_an_event_only_under_sevonpend_and_as_it_becomes_pending) {
    consume_event();
    pend(IRQ(0));
    SCR = SEVONPEND;
    pend(IRQ(0));
    ASM("wfe");
    CHECK_TRACE("T");
}

CHIP_CASE(sevonpend_wakes_wfe_under_primask) {
    SCR = SEVONPEND;
    ASM("cpsid i");
    consume_event();
    ASM("wfe");
    CHECK(ICSR & PENDSTSET, PENDSTSET);
    CHECK_TRACE("");
}

static volatile uint32_t ticks;

static void stay_awake_after_three(struct frame *frame) {
    if (++ticks == 3) {
        SCR = 0;
    }
}

/* QEMU ignores the bit. */
CHIP_CASE(sleeponexit_keeps_the_thread_asleep) {
    ticks = 0;
    hooks[SYSTICK] = stay_awake_after_three;
    SCR = SLEEPONEXIT;
    start(INTERRUPTING);
    ASM("wfi");
    CHECK_TRACE("TTT");
}

/* QEMU has no cycle counter. */
static void count_cycles(void) {
    DEMCR = TRCENA;
    DWT_CTRL |= 1;
}

static uint32_t cycles_between_ticks(uint32_t control) {
    count_cycles();
    ASM("cpsid i");
    start(control);
    uint32_t woken[3];
    for (int tick = 0; tick < 3; tick++) {
        woken[tick] = RUN("wfi; ldr r0, [r1]", 0, &DWT_CYCCNT);
        ICSR = PENDSTCLR;
    }
    return woken[2] - woken[1];
}

CHIP_CASE(the_period_is_the_reload_plus_one) {
    CHECK(cycles_between_ticks(INTERRUPTING), PERIOD);
}

CHIP_CASE(the_reference_clock_is_an_eighth_of_the_cores) {
    CHECK(cycles_between_ticks(SYST_ENABLE | SYST_TICKINT), 8 * PERIOD);
}

#define ELAPSED(counter, adds) \
    RUN("mov r3, r3; mov r3, r3; ldr r2, [r1]; .rept " #adds "; adds r3, #1; .endr; ldr r0, [r1]; subs r0, r2", 0, counter)

/* The first load takes 2 cycles, and each addition 1. */
CHIP_CASE(counters_read_mid_block_give_the_value_at_that_cycle) {
    count_cycles();
    start(COUNTING);
    spin(2);
    CHECK(ELAPSED(&DWT_CYCCNT, 1), 3);
    CHECK(ELAPSED(&DWT_CYCCNT, 17), 19);
    CHECK(ELAPSED(&SYST_CVR, 1), -3);
    CHECK(ELAPSED(&SYST_CVR, 17), -19);
}

CHIP_CASE(cyccnt_can_be_stopped_and_written_and_wraps) {
    count_cycles();
    DWT_CTRL &= ~1u;
    DWT_CYCCNT = -100;
    spin(100);
    CHECK(DWT_CYCCNT, -100);
    DWT_CTRL |= 1;
    spin(100);
    CHECK(DWT_CYCCNT - 200 < 30, 1);
}
