#include "check.h"

#include <string.h>

CASE(entry_stacks_eight_words_and_return_restores_them) {
    uint32_t next = RUN("movs r2, #3; movs r3, #4; mov r12, #5; mov lr, #0xF8000000; msr apsr_nzcvq, lr; svc 0;"
                        "1: adr.w r0, 1b", 1, 2);
    const struct frame expected = {1, 2, 3, 4, 5, 0xF8000000, next, 0xF8000000 | THUMB_BIT};
    CHECK(memcmp((const void *)&seen.frame, &expected, sizeof expected), 0);
    CHECK(seen.exc_return, RETURN_TO_MAIN_STACK);
    CHECK(RUN("msr apsr_nzcvq, r0; svc 0; mrs r0, apsr", 0xA8000000, 0), 0xA8000000);
}

#define SVC_AT_ODD_WORD "mov r2, sp; bic r3, r2, #7; subs r3, #4; mov sp, r3; svc 0;"

CASE(a_frame_is_padded_to_eight_bytes) {
    uint32_t stack = RUN(SVC_AT_ODD_WORD "mov r0, sp; mov sp, r2", 0, 0);
    CHECK(stack, seen.frame.r3);
    CHECK(seen.frame_address, stack - 36);
    CHECK(seen.frame.xpsr & 0x3FF, 1 << 9);
    CHECK(RUN(SVC_AT_ODD_WORD "mrs r0, xpsr; mov sp, r2", 0, 0) & 0x3FF, 0);
}

CASE(without_stkalign_a_frame_is_not_padded) {
    CCR = 0;
    uint32_t stack = RUN(SVC_AT_ODD_WORD "mov r0, sp; mov sp, r2", 0, 0);
    CHECK(seen.frame_address, stack - 32);
    CHECK(seen.frame.xpsr & 0x3FF, 0);
}

static void call_supervisor(void) {
    CHECK(MRS(control), PROCESS_STACK);
    uint32_t stack = RUN("svc 0; mov r0, sp", 0, 0);
    CHECK(MRS(psp), stack);
    CHECK(PROCESS_STACK_TOP - stack < 64, 1);
    CHECK(seen.frame_address, stack - 32);
    CHECK(MRS(control), PROCESS_STACK);
}

static void check_main_stack_stays(struct frame *frame) {
    MSR(control, PROCESS_STACK);
    CHECK(MRS(control), 0);
    CHECK(RUN("mrs r0, msp; sub r0, sp, r0", 0, 0), 0);
}

CASE(a_thread_on_the_process_stack_has_handlers_on_the_main_stack) {
    hooks[SVCALL] = check_main_stack_stays;
    on_process_stack(call_supervisor, PROCESS_STACK_TOP);
    CHECK(seen.exc_return, RETURN_TO_PROCESS_STACK);
    CHECK(seen.control, 0);
}

CASE(stack_pointers_ignore_their_low_bits) {
    MSR(psp, PROCESS_STACK_TOP + 3);
    CHECK(MRS(psp), PROCESS_STACK_TOP);
}

static void move_frame_to_process_stack(struct frame *frame) {
    struct frame *copy = (struct frame *)PROCESS_STACK_TOP - 1;
    *copy = *frame;
    copy->xpsr = THUMB_BIT;
    MSR(psp, copy);
    forged_exc_return = RETURN_TO_PROCESS_STACK;
}

CASE(exc_return_chooses_the_stack) {
    hooks[SVCALL] = move_frame_to_process_stack;
    CHECK(RUN("mov r2, sp; svc 0; mrs r0, control; add r0, sp; msr control, r1; isb; mov sp, r2", 0, 0),
        PROCESS_STACK_TOP + PROCESS_STACK);
}

CASE(unprivileged_code_cannot_change_masks_or_control) {
    hooks[SVCALL] = regain_privilege;
    MSR(psp, PROCESS_STACK_TOP);
    MSR(control, UNPRIVILEGED);
    ASM("cpsid if");
    MSR(primask, 1);
    MSR(faultmask, 1);
    MSR(basepri, 0x80);
    MSR(psp, 0);
    MSR(control, PROCESS_STACK);
    CHECK(MRS(control), UNPRIVILEGED);
    CHECK(MRS(msp) | MRS(psp), 0);
    ASM("svc 0");
    CHECK(seen.control, UNPRIVILEGED);
    CHECK(MRS(primask) | MRS(faultmask) | MRS(basepri), 0);
    CHECK(MRS(psp), PROCESS_STACK_TOP);
}

CASE(unprivileged_code_cannot_reach_the_system_control_space) {
    SHCSR = BUSFAULTENA;
    hooks[SVCALL] = regain_privilege;
    MSR(control, UNPRIVILEGED);
    CHECK(RUN("ldr r0, [r1]", 5, &CPUID), 5);
    CHECK(seen.cfsr, PRECISERR | BFARVALID);
    CHECK(seen.bfar, &CPUID);
    RUN("str r0, [r1]", 1, NVIC_ISER);
    ASM("svc 0");
    CHECK_TRACE("BBS");
    CHECK(NVIC_ISER[0], 0);
}

CASE(ldrt_is_unprivileged_in_privileged_code) {
    SHCSR = BUSFAULTENA;
    CHECK(RUN("ldrt r0, [r1]", 5, &CPUID), 5);
    CHECK_TRACE("B");
}

CASE(usersetmpend_opens_stir) {
    SHCSR = BUSFAULTENA;
    enable_irq(0, 0);
    RUN("strt r0, [r1]; dsb; isb", 0, &NVIC_STIR);
    CCR |= USERSETMPEND;
    RUN("strt r0, [r1]; dsb; isb", 0, &NVIC_STIR);
    CHECK_TRACE("Ba");
}

CASE(msr_writes_only_the_flags_of_xpsr) {
    CHECK(RUN("msr xpsr_nzcvq, r0; mrs r0, xpsr", ~0u, 0), 0xF8000000);
}

CHIP_CASE(the_core_is_a_cortex_m3_r2p1) {
    CHECK(CPUID, 0x412FC231);
}
