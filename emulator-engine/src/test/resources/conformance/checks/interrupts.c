#include "check.h"

static void pend_irq_1(struct frame *frame) {
    pend(IRQ(1));
    note('.');
}

CASE(an_irq_waits_until_it_is_enabled) {
    pend(IRQ(3));
    CHECK(NVIC_ISPR[0], 1 << 3);
    CHECK(NVIC_ICPR[0], 1 << 3);
    CHECK_TRACE("");
    enable_irq(3, 0);
    CHECK_TRACE("d");
    CHECK(NVIC_ISPR[0], 0);
    CHECK(NVIC_ICER[0], 1 << 3);
    CHECK(seen.ipsr, IRQ(3));
}

CASE(clearing_or_disabling_an_irq_stops_it) {
    ASM("cpsid i");
    enable_irq(0, 0);
    enable_irq(1, 0);
    NVIC_ISPR[0] = 3;
    NVIC_ICPR[0] = 1;
    NVIC_ICER[0] = 2;
    ASM("dsb; cpsie i; isb");
    CHECK_TRACE("");
    CHECK(NVIC_ISPR[0], 2);
}

CASE(stir_pends_an_irq) {
    enable_irq(5, 0);
    NVIC_STIR = 5;
    BARRIER();
    CHECK_TRACE("f");
}

CHIP_CASE(there_are_42_irqs) {
    NVIC_ISER[1] = ~0u;
    CHECK(NVIC_ISER[1], 0x3FF);
    CHECK(WORD(0xE000E004), 1);
    pend(IRQ(41));
    CHECK(seen.ipsr, IRQ(41));
}

CHIP_CASE(a_priority_has_four_bits) {
    const int exceptions[] = {MEM_MANAGE, BUS_FAULT, USAGE_FAULT, SVCALL, PENDSV, SYSTICK, IRQ(0), IRQ(41)};
    for (int index = 0; index < 8; index++) {
        PRIORITY(exceptions[index]) = 0xFF;
        CHECK(PRIORITY(exceptions[index]), 0xF0);
    }
    MSR(basepri, 0xFF);
    CHECK(MRS(basepri), 0xF0);
}

CASE(priorities_take_any_access_size) {
    WORD(0xE000E404) = 0x40302010;
    HALF(0xE000E406) = 0x6050;
    PRIORITY(IRQ(4)) = 0x70;
    CHECK(WORD(0xE000E404), 0x60502070);
    CHECK(PRIORITY(IRQ(6)), 0x50);
    WORD(0xE000ED20) = 0xC0800000;
    CHECK(PRIORITY(PENDSV), 0x80);
    CHECK(PRIORITY(SYSTICK), 0xC0);
}

CASE(pending_exceptions_run_by_priority_and_then_by_number) {
    ASM("cpsid i");
    enable_irq(0, 0x80);
    enable_irq(1, 0x40);
    enable_irq(2, 0x80);
    PRIORITY(PENDSV) = 0xC0;
    PRIORITY(SYSTICK) = 0x80;
    NVIC_ISPR[0] = 7;
    ICSR = PENDSVSET | PENDSTSET;
    BARRIER();
    CHECK(ICSR & ~RETTOBASE, PENDSVSET | PENDSTSET | ISRPENDING | IRQ(1) << 12);
    ASM("cpsie i; isb");
    CHECK_TRACE("bTacP");
}

CASE(only_a_higher_priority_preempts) {
    hooks[IRQ(0)] = pend_irq_1;
    enable_irq(0, 0x80);
    enable_irq(1, 0x70);
    pend(IRQ(0));
    CHECK_TRACE("ab.");
    CHECK(seen.exc_return, RETURN_TO_HANDLER);
    CHECK(seen.frame.xpsr & 0x1FF, IRQ(0));
    CHECK(seen.icsr & (RETTOBASE | 0x1FF), IRQ(1));
    enable_irq(1, 0x80);
    pend(IRQ(0));
    CHECK_TRACE("a.b");
    CHECK(seen.icsr & (RETTOBASE | 0x1FF), RETTOBASE | IRQ(1));
}

static void check_both_active(struct frame *frame) {
    CHECK(NVIC_IABR[0], 3);
}

CASE(a_preempted_irq_stays_active) {
    hooks[IRQ(0)] = pend_irq_1;
    hooks[IRQ(1)] = check_both_active;
    enable_irq(0, 0x80);
    enable_irq(1, 0);
    pend(IRQ(0));
    CHECK_TRACE("ab.");
    CHECK(NVIC_IABR[0], 0);
}

CASE(a_subpriority_orders_but_does_not_preempt) {
    AIRCR = VECTKEY | 5 << 8;
    hooks[IRQ(0)] = pend_irq_1;
    enable_irq(0, 0x70);
    enable_irq(1, 0x40);
    pend(IRQ(0));
    CHECK_TRACE("a.b");
    hooks[IRQ(0)] = 0;
    NVIC_ISPR[0] = 3;
    BARRIER();
    CHECK_TRACE("ba");
}

CASE(aircr_needs_its_key) {
    AIRCR = VECTKEY | 3 << 8;
    AIRCR = 6 << 8 | SYSRESETREQ;
    CHECK(AIRCR, 0xFA050300);
}

static void mark_frame(struct frame *frame) {
    frame->r12 = 0x600D;
    pend(IRQ(1));
}

CASE(a_tail_chained_handler_inherits_the_frame) {
    hooks[IRQ(0)] = mark_frame;
    enable_irq(0, 0);
    enable_irq(1, 0);
    CHECK(RUN("str r0, [r1]; dsb; isb; mov r0, r12", 1, NVIC_ISPR), 0x600D);
    CHECK_TRACE("ab");
    CHECK(seen.frame.r12, 0x600D);
    CHECK(seen.exc_return, RETURN_TO_MAIN_STACK);
}

static void pend_self_once(struct frame *frame) {
    hooks[IRQ(0)] = 0;
    pend(IRQ(0));
    CHECK(NVIC_ISPR[0] & NVIC_IABR[0], 1);
    note('.');
}

CASE(an_irq_pended_in_its_own_handler_runs_again) {
    hooks[IRQ(0)] = pend_self_once;
    enable_irq(0, 0);
    pend(IRQ(0));
    CHECK_TRACE("a.a");
}

CASE(basepri_masks_an_equal_priority_until_it_is_rewritten) {
    enable_irq(0, 0x80);
    MSR(basepri, 0x80);
    pend(IRQ(0));
    CHECK_TRACE("");
    MSR(basepri, 0x90);
    CHECK_TRACE("a");
}

CASE(basepri_masks_by_group_and_follows_prigroup_at_once) {
    AIRCR = VECTKEY | 5 << 8;
    enable_irq(0, 0x80);
    MSR(basepri, 0xB0);
    pend(IRQ(0));
    CHECK_TRACE("");
    AIRCR = VECTKEY | 4 << 8;
    BARRIER();
    CHECK_TRACE("a");
}

CASE(raising_a_pending_priority_acts_at_once) {
    enable_irq(0, 0x80);
    PRIORITY(PENDSV) = 0x80;
    MSR(basepri, 0x80);
    pend(IRQ(0));
    pend(PENDSV);
    PRIORITY(IRQ(0)) = 0x70;
    BARRIER();
    CHECK_TRACE("a");
    PRIORITY(PENDSV) = 0x70;
    BARRIER();
    CHECK_TRACE("P");
}

static void lower_own_priority(struct frame *frame) {
    pend_irq_1(frame);
    PRIORITY(IRQ(0)) = 0xC0;
    BARRIER();
    note('.');
}

CASE(lowering_the_running_priority_acts_at_once) {
    hooks[IRQ(0)] = lower_own_priority;
    enable_irq(0, 0x40);
    enable_irq(1, 0x80);
    pend(IRQ(0));
    CHECK_TRACE("a.b.");
}

CASE(basepri_max_only_tightens) {
    MSR(basepri_max, 0x80);
    CHECK(MRS(basepri), 0x80);
    MSR(basepri_max, 0x90);
    MSR(basepri_max, 0);
    CHECK(MRS(basepri), 0x80);
    MSR(basepri_max, 0x40);
    CHECK(MRS(basepri_max), 0x40);
}

CASE(only_nmi_passes_primask_and_faultmask) {
    enable_irq(0, 0);
    MSR(primask, 1);
    pend(IRQ(0));
    pend(NMI);
    MSR(faultmask, 1);
    MSR(primask, 0);
    pend(NMI);
    CHECK_TRACE("NN");
    CHECK(MRS(faultmask), 1);
    ASM("cpsie f; isb");
    CHECK_TRACE("a");
}

static void set_both_masks(struct frame *frame) {
    ASM("cpsid if");
}

CASE(exception_return_clears_faultmask_but_not_primask) {
    hooks[SVCALL] = set_both_masks;
    ASM("svc 0");
    CHECK(MRS(faultmask), 0);
    CHECK(MRS(primask), 1);
}

static void check_faultmask_cannot_be_set(struct frame *frame) {
    ASM("cpsid f");
    CHECK(MRS(faultmask), 0);
}

/* QEMU lets CPS set it at any priority. */
CHIP_CASE(nmi_cannot_set_faultmask) {
    hooks[NMI] = check_faultmask_cannot_be_set;
    pend(NMI);
    CHECK_TRACE("N");
}

CASE(shcsr_shows_active_system_handlers) {
    ASM("svc 0");
    CHECK(seen.shcsr, 1 << 7);
    pend(PENDSV);
    CHECK(seen.shcsr, 1 << 10);
    pend(SYSTICK);
    CHECK(seen.shcsr, 1 << 11);
    CHECK(SHCSR, 0);
}

static void moved_handler(void) {
    note('!');
}

static void (*moved_vectors[64])(void) __attribute__((aligned(256)));

CASE(vtor_moves_the_table) {
    moved_vectors[SVCALL] = moved_handler;
    VTOR = (uint32_t)moved_vectors | 0x7F;
    BARRIER();
    CHECK(VTOR, moved_vectors);
    ASM("svc 0");
    CHECK_TRACE("!");
}

/* The block is ITETE EQ, and SVC is its first instruction: the stacked state is that of the three that remain. */
CASE(an_exception_in_an_it_block_stacks_and_restores_its_state) {
    CHECK(RUN("cmp r0, r0; itete eq; svceq 0; addne r0, #1; addeq r0, #2; addne r0, #4", 0, 0), 2);
    CHECK(seen.frame.xpsr & 0xFF00FC00, 0x60000000 | THUMB_BIT | (0x16 >> 2) << 10 | (0x16 & 3) << 25);
}

static void count_ticks_in_it_blocks(struct frame *frame) {
    frame->r12 += (frame->xpsr & 0x0600FC00) != 0;
    if (frame->r12 == 20) {
        SYST_CSR = 0;
    }
}

/* QEMU interrupts only between its own blocks. The loop ends with r0 = 3 * r1 if no IT block was disturbed. */
CHIP_CASE(interrupts_leave_it_blocks_as_if_unbroken) {
    hooks[SYSTICK] = count_ticks_in_it_blocks;
    SYST_RVR = 1008;
    SYST_CSR = SYST_ENABLE | SYST_TICKINT | SYST_CORE_CLOCK;
    CHECK(RUN("mov r12, #0; 1: adds r1, #1; cmp r0, r0; itete eq; addeq r0, #1; addne r0, #16; addeq r0, #2;"
              "addne r0, #64; cmp r12, #20; blo 1b; sub r0, r1; sub r0, r0, r1, lsl #1", 0, 0), 0);
}

/* Ticks are swept across an SVC. Those that come while its frame is being pushed take that frame over. */
static volatile uint32_t tick_pc, tick_exc_return;

static void record_tick(struct frame *frame) {
    SYST_CSR = 0;
    ICSR = PENDSTCLR;
    tick_pc = frame->pc;
    tick_exc_return = seen.exc_return;
}

CHIP_CASE(a_late_arrival_goes_first_without_a_second_frame) {
    uint32_t late_arrivals = 0, preemptions = 0;
    PRIORITY(SVCALL) = 0x80;
    hooks[SYSTICK] = record_tick;
    for (uint32_t delay = 1; delay < 32; delay++) {
        SYST_RVR = delay;
        SYST_CVR = 0;
        uint32_t after_svc = RUN("str r0, [r1]; .rept 6; adds r2, #1; .endr; svc 0; 1: adr.w r0, 1b",
            SYST_ENABLE | SYST_TICKINT | SYST_CORE_CLOCK, &SYST_CSR);
        CHECK_TRACE("TS");
        late_arrivals += tick_pc == after_svc && tick_exc_return == RETURN_TO_MAIN_STACK;
        preemptions += tick_exc_return == RETURN_TO_HANDLER;
    }
    CHECK(late_arrivals >= 11 && late_arrivals <= 13, 1);
    CHECK(preemptions >= 10, 1);
}

static void acknowledge_timer(struct frame *frame) {
    TIM5->TIMINTF.BIT.TFC = 1;
}

static void acknowledge_timer_next_time(struct frame *frame) {
    hooks[IRQ(TIM5_IRQn)] = acknowledge_timer;
}

CHIP_CASE(an_irq_whose_line_stays_high_runs_again) {
    const char twice[] = {'a' + TIM5_IRQn, 'a' + TIM5_IRQn, 0};
    RCC->RCCLOCK = RCC_UNLOCK;
    RCC->APB0ENR.BIT.TIM5EN = 1;
    TIM5->TPR = 100;
    TIM5->CR.BIT.IE = 1;
    TIM5->CR.BIT.STR = 1;
    while (!TIM5->TIMINTF.BIT.TF) {
    }
    TIM5->CR.BIT.STR = 0;
    NVIC_ICPR[1] = 1;
    CHECK(NVIC_ISPR[1], 1);
    hooks[IRQ(TIM5_IRQn)] = acknowledge_timer_next_time;
    enable_irq(TIM5_IRQn, 0);
    CHECK_TRACE(twice);
}
