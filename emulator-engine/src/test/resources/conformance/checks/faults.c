#include "check.h"

static volatile uint32_t words[4];

CASE(a_load_that_faults_mid_block_is_precise) {
    SHCSR = BUSFAULTENA;
    for (int call = 0; call < 8; call++) {
        uint32_t address = call < 7 ? (uint32_t)words : UNMAPPED + 8;
        uint32_t load = RUN("movs r2, #1; movs r3, #7; subs r2, #2; 1: ldr r3, [r1], #4; adds r2, #5; adr.w r0, 1b", 0, address);
        CHECK_TRACE(call < 7 ? "" : "B");
        CHECK(seen.frame.pc, call < 7 ? 0 : load);
    }
    CHECK(seen.cfsr, PRECISERR | BFARVALID);
    CHECK(seen.bfar, UNMAPPED + 8);
    CHECK(seen.frame.r1, UNMAPPED + 8);
    CHECK(seen.frame.r2, -1);
    CHECK(seen.frame.r3, 7);
    CHECK(seen.frame.xpsr >> 28, 8);
    CHECK(seen.shcsr, BUSFAULTENA | 1 << 1);
    CHECK(seen.hfsr, 0);
}

static void retry_with_good_address(struct frame *frame) {
    frame->r1 = (uint32_t)words;
}

CASE(a_load_that_faults_in_an_it_block_can_be_retried) {
    SHCSR = BUSFAULTENA;
    hooks[BUS_FAULT] = retry_with_good_address;
    words[0] = 100;
    CHECK(RUN("cmp r0, r0; ittet eq; addeq r0, #1; ldreq r2, [r1]; addne r0, #2; addeq r0, r2", 0, UNMAPPED), 101);
    CHECK_TRACE("B");
}

CASE(a_skipped_instruction_does_not_fault) {
    CHECK(RUN("cmp r0, r0; itt ne; ldrne r0, [r1]; strne r0, [r1]", 5, UNMAPPED), 5);
    CHECK_TRACE("");
}

/* Silicon may report a buffered store late; either way it is a BusFault. */
CASE(a_store_to_nothing_is_a_bus_fault) {
    SHCSR = BUSFAULTENA;
    RUN("str r0, [r1]; nop; dsb; nop", 0, UNMAPPED);
    CHECK_TRACE("B");
    CHECK(seen.cfsr == (PRECISERR | BFARVALID) || seen.cfsr == IMPRECISERR, 1);
}

CHIP_CASE(a_multiple_load_off_the_end_of_sram_keeps_its_base) {
    SHCSR = BUSFAULTENA;
    RUN("ldm r1!, {r0, r2, r3}", 0, 0x20003FF8);
    CHECK(seen.frame.r1, 0x20003FF8);
    CHECK(seen.bfar, 0x20004000);
    RUN("ldm r1, {r0, r1, r2}", 0, 0x20003FF8);
    CHECK(seen.frame.r1, 0x20003FF8);
    RUN("ldrd r1, r2, [r1]", 0, 0x20003FFC);
    CHECK(seen.frame.r1, 0x20003FFC);
    RUN("ldr r0, [r1]", 0, 0x20003FFE);
    CHECK_TRACE("BBBB");
}

CASE(fetching_from_nothing_is_a_bus_fault) {
    SHCSR = ALL_FAULTS;
    hooks[BUS_FAULT] = return_to_caller;
    CALL(UNMAPPED + 1);
    CHECK_TRACE("B");
    CHECK(seen.cfsr, IBUSERR);
    CHECK(seen.frame.pc, UNMAPPED);
}

#define CHECK_FAR(branch, distance) \
    CHECK(RUN("adr.w lr, 2f + 1; cmp r0, r0; 1:" branch " 1b + " #distance "; 2: adr.w r0, 1b", 0, 0) + distance, seen.frame.pc)

/* Only a branch that leaves the flash sets the high bits of an offset, and QEMU has memory there. */
CHIP_CASE(far_branches_reach_their_targets) {
    SHCSR = ALL_FAULTS;
    hooks[BUS_FAULT] = return_to_caller;
    CHECK_FAR("beq.w", 0x45A5A);
    CHECK_FAR("beq.w", 0x8A5A4);
    CHECK_FAR("b.w", 0x45A5A4);
    CHECK_FAR("b.w", 0x8A5A5A);
    CHECK_FAR("bl", 0x45A5A4);
    CHECK_FAR("bl", 0x8A5A5A);
}

CASE(peripheral_and_system_addresses_never_execute) {
    SHCSR = ALL_FAULTS;
    hooks[MEM_MANAGE] = return_to_caller;
    const uint32_t targets[] = {0x40000000, 0xA0000000, 0xE000ED00};
    for (int index = 0; index < 3; index++) {
        CALL(targets[index] + 1);
        CHECK(seen.cfsr, IACCVIOL);
        CHECK(seen.frame.pc, targets[index]);
    }
    CHECK_TRACE("MMM");
}

CASE(exc_return_in_thread_mode_is_only_an_address) {
    SHCSR = ALL_FAULTS;
    hooks[MEM_MANAGE] = return_to_caller;
    RUN("adr.w lr, 1f + 1; bx r0; 1:", RETURN_TO_MAIN_STACK, 0);
    CHECK(seen.cfsr, IACCVIOL);
    CHECK(seen.frame.pc, RETURN_TO_MAIN_STACK - 1);
}

#define CHECK_EVEN_TARGET(branch)                                                                     \
    CHECK(RUN("adr.w r0, 1f; add lr, r0, #1;" branch "; .balign 4; 1: nop", 0, words), seen.frame.pc); \
    CHECK(seen.cfsr, INVSTATE);                                                                       \
    CHECK(seen.frame.xpsr & THUMB_BIT, 0);                                                            \
    CHECK_TRACE("U")

CASE(a_branch_to_an_even_address_is_invstate) {
    SHCSR = USGFAULTENA;
    hooks[USAGE_FAULT] = return_to_caller;
    CHECK_EVEN_TARGET("bx r0");
    CHECK_EVEN_TARGET("blx r0");
    CHECK_EVEN_TARGET("push {r0}; pop {pc}");
    CHECK_EVEN_TARGET("str r0, [r1]; ldr pc, [r1]");
}

static void clear_thumb_bit(struct frame *frame) {
    frame->lr = frame->pc;
    frame->xpsr &= ~THUMB_BIT;
}

CASE(returning_to_a_frame_without_the_thumb_bit_is_invstate) {
    SHCSR = USGFAULTENA;
    hooks[SVCALL] = clear_thumb_bit;
    hooks[USAGE_FAULT] = return_to_caller;
    RUN(".balign 4; nop; svc 0", 0, 0);
    CHECK_TRACE("SU");
    CHECK(seen.cfsr, INVSTATE);
}

#define CHECK_UNALIGNED(access, offset)                \
    CHECK(RUN(access, 5, (uint32_t)words + offset), 5); \
    CHECK(seen.cfsr, UNALIGNED);                       \
    CHECK_TRACE("U")

CASE(multiple_and_exclusive_loads_and_stores_need_alignment) {
    SHCSR = USGFAULTENA;
    CHECK_UNALIGNED("ldm r1, {r0, r2}", 2);
    CHECK_UNALIGNED("stm r1, {r0, r2}", 1);
    CHECK_UNALIGNED("ldrd r0, r2, [r1]", 2);
    CHECK_UNALIGNED("strd r0, r2, [r1]", 3);
    CHECK_UNALIGNED("ldrex r0, [r1]", 2);
    CHECK_UNALIGNED("ldrexh r0, [r1]", 1);
}

CASE(unalign_trp_traps_single_accesses) {
    SHCSR = USGFAULTENA;
    for (int call = 0; call < 8; call++) {
        words[0] = words[1] = 0;
        CCR = call < 7 ? STKALIGN : STKALIGN | UNALIGN_TRP;
        MSR(basepri, 0); /* QEMU notices the change only at an MSR. */
        CHECK(RUN("ldr r0, [r1]", 5, (uint32_t)words + 2), call < 7 ? 0 : 5);
    }
    CHECK_TRACE("U");
    CHECK_UNALIGNED("ldrsh r0, [r1]", 1);
    CHECK_UNALIGNED("strh r0, [r1]", 3);
    CHECK_UNALIGNED("str r0, [r1]", 1);
    CHECK(words[0] | words[1], 0);
}

CASE(a_fault_whose_handler_is_disabled_is_forced) {
    ASM("udf 0");
    CHECK(seen.hfsr, FORCED);
    CHECK(seen.cfsr, UNDEFINSTR);
    RUN("ldr r0, [r1]", 0, UNMAPPED);
    CHECK(seen.hfsr, FORCED);
    CHECK(seen.cfsr, PRECISERR | BFARVALID);
    CHECK_TRACE("HH");
    CHECK(CFSR | HFSR, 0);
}

static void fault_again(struct frame *frame) {
    ASM("udf 0");
    frame->pc += 2;
}

CASE(a_fault_that_cannot_preempt_is_forced) {
    SHCSR = USGFAULTENA;
    ASM("cpsid i; udf 0; cpsie i");
    CHECK_TRACE("H");
    hooks[USAGE_FAULT] = fault_again;
    ASM("udf 0");
    CHECK_TRACE("UH");
    CHECK(seen.hfsr, FORCED);
}

static void resume(struct frame *frame) {}

CASE(a_masked_svc_is_forced_and_returns_past_itself) {
    hooks[HARD_FAULT] = resume;
    CHECK(RUN("cpsid i; svc 0; 1: adr.w r0, 1b", 0, 0), seen.frame.pc);
    CHECK_TRACE("H");
    CHECK(seen.hfsr, FORCED);
    CHECK(seen.cfsr, 0);
}

CASE(a_breakpoint_without_a_debugger_is_a_hard_fault) {
    CHECK(RUN("1: bkpt 0; adr.w r0, 1b", 0, 0), seen.frame.pc);
    CHECK_TRACE("H");
}

/* The usual handler would have cleared the status already. */
static void check_status_by_parts(void) {
    CHECK(HALF(0xE000ED2A), DIVBYZERO >> 16);
    CFSR = ~DIVBYZERO;
    BYTE(0xE000ED2A) = 0xFF;
    CHECK(CFSR, DIVBYZERO);
    BYTE(0xE000ED2B) = DIVBYZERO >> 24;
    CHECK(CFSR, 0);
    CCR = STKALIGN;
    note('!');
}

static void (*moved_vectors[32])(void) __attribute__((aligned(256)));

CASE(status_bits_clear_by_writing_ones_of_any_size) {
    moved_vectors[HARD_FAULT] = check_status_by_parts;
    VTOR = (uint32_t)moved_vectors;
    CCR |= DIV_0_TRP;
    RUN("dsb; isb; udiv r0, r0, r1", 1, 0);
    CHECK_TRACE("!");
}

static void check_vector_fault(void) {
    CHECK(HFSR & VECTTBL, VECTTBL);
    NVIC_ICER[1] = ~0u;
    note('!');
}

/* The table is the last 32 words of CRAM, so the vectors of IRQ 16 and up are in no memory. */
CHIP_CASE(a_vector_that_cannot_be_read_is_vecttbl) {
    VTOR = 0x10003F80;
    WORD(0x10003F80 + 4 * HARD_FAULT) = (uint32_t)check_vector_fault;
    enable_irq(32, 0);
    pend(IRQ(32));
    CHECK_TRACE("!");
}

/* QEMU stores the bit but does not act on it. */
CHIP_CASE(bfhfnmign_lets_faultmask_code_probe_memory) {
    CCR |= BFHFNMIGN;
    RUN("dsb; isb; cpsid f; ldr r0, [r1]; cpsie f", 0, UNMAPPED);
    CHECK_TRACE("");
}

#define CHECK_RUNS_OFF_CRAM(access, stop)                                                           \
    RUN("adr.w lr, 2f; 1: adds r0, #1;" access "; b 1b; 2:", 0, 0x10004000 - 100 * 12 - 4 * (stop)); \
    CHECK(seen.frame.r0, 101);                                                                      \
    CHECK(seen.frame.r1, 0x10004000 - 4 * (stop));                                                  \
    CHECK(seen.bfar, 0x10004000);                                                                   \
    CHECK_TRACE("B")

CHIP_CASE(a_hot_loop_faults_exactly_at_the_end_of_a_memory) {
    SHCSR = BUSFAULTENA;
    hooks[BUS_FAULT] = return_to_caller;
    CHECK_RUNS_OFF_CRAM("ldrb r2, [r1], #12", 0);
    CHECK_RUNS_OFF_CRAM("strh r2, [r1], #12", 0);
    CHECK_RUNS_OFF_CRAM("ldrd r2, r3, [r1], #12", 1);
    CHECK_RUNS_OFF_CRAM("ldm r1!, {r2, r3, r12}", 2);
    CHECK_RUNS_OFF_CRAM("stm r1!, {r2, r3, r12}", 1);
}
