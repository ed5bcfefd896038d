#include "check.h"

static volatile uint32_t bad_return;

static void forge_return(struct frame *frame) {
    forged_exc_return = bad_return;
}

static void return_properly(struct frame *frame) {
    forged_exc_return = RETURN_TO_MAIN_STACK;
}

CASE(a_reserved_exc_return_is_invpc) {
    SHCSR = USGFAULTENA;
    hooks[SVCALL] = forge_return;
    hooks[USAGE_FAULT] = return_properly;
    for (bad_return = 0xFFFFFFF3; bad_return > 0xFFFFFFF0; bad_return += 4) {
        ASM("svc 0");
        CHECK_TRACE("SU");
        CHECK(seen.cfsr, INVPC);
        CHECK(seen.exc_return, bad_return);
        CHECK(seen.shcsr, USGFAULTENA | 1 << 3);
    }
}

CASE(returning_to_handler_mode_with_a_threads_frame_is_invpc) {
    SHCSR = USGFAULTENA;
    hooks[SVCALL] = forge_return;
    hooks[USAGE_FAULT] = return_properly;
    bad_return = RETURN_TO_HANDLER;
    ASM("svc 0");
    CHECK_TRACE("SU");
    CHECK(seen.cfsr, INVPC);
}

static void pend_nmi(struct frame *frame) {
    pend(NMI);
    note('.');
}

static void return_to_handler(struct frame *frame) {
    forged_exc_return = RETURN_TO_HANDLER;
}

CASE(returning_to_thread_mode_from_a_nested_handler_is_invpc) {
    hooks[SVCALL] = pend_nmi;
    hooks[NMI] = return_properly;
    hooks[HARD_FAULT] = return_to_handler;
    ASM("svc 0");
    CHECK_TRACE("SNH.");
    CHECK(seen.cfsr, INVPC);
    CHECK(seen.hfsr, FORCED);
}

static void visit_thread_mode(struct frame *frame) {
    CCR |= NONBASETHRDENA;
    frame->xpsr &= ~0x1FFu;
    forged_exc_return = RETURN_TO_MAIN_STACK;
}

static void become_pendsv_again(struct frame *frame) {
    frame->xpsr |= PENDSV;
    forged_exc_return = RETURN_TO_HANDLER;
}

static void run_in_thread_mode(struct frame *frame) {
    hooks[SVCALL] = visit_thread_mode;
    ASM("svc 0");
    CHECK(MRS(ipsr), 0);
    CHECK(SHCSR, 1 << 10);
    hooks[SVCALL] = become_pendsv_again;
    ASM("svc 0");
    CHECK(MRS(ipsr), PENDSV);
}

CASE(nonbasethrdena_allows_thread_mode_under_an_active_handler) {
    PRIORITY(PENDSV) = 0x80;
    hooks[PENDSV] = run_in_thread_mode;
    pend(PENDSV);
    CHECK_TRACE("PSS");
}

static volatile uint32_t good_stack;

static void restore_process_stack(struct frame *frame) {
    MSR(psp, good_stack);
}

static void break_process_stack(struct frame *frame) {
    good_stack = (uint32_t)frame;
    MSR(psp, UNMAPPED);
}

static void call_supervisor(void) {
    ASM("svc 0");
}

CASE(unstacking_from_nothing_is_unstkerr) {
    SHCSR = BUSFAULTENA;
    hooks[SVCALL] = break_process_stack;
    hooks[BUS_FAULT] = restore_process_stack;
    on_process_stack(call_supervisor, PROCESS_STACK_TOP);
    CHECK_TRACE("SB");
    CHECK(seen.cfsr, UNSTKERR);
    CHECK(seen.frame_address, UNMAPPED);
    CHECK(seen.exc_return, RETURN_TO_PROCESS_STACK);
}

CASE(stacking_to_nothing_is_stkerr_and_leaves_the_exception_pending) {
    SHCSR = BUSFAULTENA;
    PRIORITY(SVCALL) = 0x80;
    svc_on_broken_stack(BUS_FAULT, UNMAPPED + 64);
    CHECK_TRACE("BS");
    CHECK(stacking_fault.cfsr, STKERR);
    CHECK(stacking_fault.frame_address, UNMAPPED + 32);
    CHECK(stacking_fault.shcsr, BUSFAULTENA | 1 << 15 | 1 << 1);
}
