#include "check.h"

#define FLAGS(text, first, second) (RUN(text "; mrs r0, apsr", first, second) >> 28)
#define CARRY_CLEAR "mov r2, #0; msr apsr_nzcvq, r2;"
#define CARRY_SET "mov r2, #0x20000000; msr apsr_nzcvq, r2;"
enum { V = 1, C = 2, Z = 4, N = 8 };

CASE(narrow_alu_instructions_in_an_it_block_set_no_flags) {
    CHECK(FLAGS(CARRY_SET "itttt cs; addcs.n r0, r0, r1; lslcs.n r0, r0, #1; mulcs.n r0, r1; movcs.n r0, #0", -5, 1), C);
    CHECK(FLAGS(CARRY_SET "it cs; cmpcs.n r0, r1", 1, 2), N);
    CHECK(FLAGS(CARRY_SET "it cs; cmncs.n r0, r1", -1, 1), Z | C);
    CHECK(FLAGS(CARRY_SET "it cs; tstcs.n r0, r1", 1, 2), Z | C);
}

CASE(flags_set_in_an_it_block_decide_its_later_instructions) {
    CHECK(RUN("cmp r0, r0; itte eq; cmpeq r0, r1; addeq r0, #10; addne r0, #100", 1, 2), 101);
}

#define CHECK_SHIFT(carry, operation, value, amount, result, flags) \
    CHECK(RUN(carry operation " r0, r1", value, amount), result);   \
    CHECK(FLAGS(carry operation " r0, r1", value, amount), flags)

CASE(register_shifts_by_0_by_32_and_by_more) {
    CHECK_SHIFT(CARRY_SET, "lsls", 2, 0, 2, C);
    CHECK_SHIFT(CARRY_CLEAR, "lsls", 1, 32, 0, Z | C);
    CHECK_SHIFT(CARRY_SET, "lsls", -1, 33, 0, Z);
    CHECK_SHIFT(CARRY_SET, "lsls", 2, 256, 2, C);
    CHECK_SHIFT(CARRY_CLEAR, "lsrs", 0x80000000, 32, 0, Z | C);
    CHECK_SHIFT(CARRY_SET, "lsrs", -1, 33, 0, Z);
    CHECK_SHIFT(CARRY_CLEAR, "asrs", 0x80000000, 200, -1, N | C);
    CHECK_SHIFT(CARRY_SET, "asrs", 0x7FFFFFFF, 32, 0, Z);
    CHECK_SHIFT(CARRY_CLEAR, "rors", 0x80000000, 0, 0x80000000, N);
    CHECK_SHIFT(CARRY_CLEAR, "rors", 0x80000000, 64, 0x80000000, N | C);
}

CASE(carry_and_overflow_at_the_minimum) {
    CHECK(FLAGS(CARRY_SET "adcs r0, r1", 0x7FFFFFFF, 0), N | V);
    CHECK(FLAGS(CARRY_SET "adcs r0, r1", 0x80000000, -1), N | C);
    CHECK(FLAGS(CARRY_CLEAR "adcs r0, r1", 0x80000000, 0x80000000), Z | C | V);
    CHECK(FLAGS(CARRY_CLEAR "sbcs r0, r1", 0x80000000, 0), C | V);
    CHECK(FLAGS(CARRY_CLEAR "sbcs r0, r1", 0, 0x80000000), 0);
    CHECK(FLAGS(CARRY_SET "sbcs r0, r1", 0, 0x80000000), N | V);
}

CASE(dividing_the_minimum_by_minus_one_gives_the_minimum) {
    CHECK(RUN("sdiv r0, r0, r1", 0x80000000, -1), 0x80000000);
}

CASE(pc_reads_as_the_address_plus_4) {
    CHECK(RUN(".balign 4; 1: mov r0, pc; adr.w r1, 1b; subs r0, r1", 0, 0), 4);
    CHECK(RUN(".balign 4; nop; 1: mov r0, pc; adr.w r1, 1b; subs r0, r1", 0, 0), 4);
}

CASE(division_by_zero_gives_0_unless_trapped) {
    CHECK(RUN("udiv r0, r0, r1", 7, 0), 0);
    CHECK(RUN("sdiv r0, r0, r1", -7, 0), 0);
    CHECK_TRACE("");
    SHCSR = USGFAULTENA;
    CCR |= DIV_0_TRP;
    CHECK(RUN("dsb; isb; udiv r0, r0, r1", 7, 0), 7);
    CHECK(RUN("dsb; isb; sdiv r0, r0, r1", -7, 0), -7);
    CHECK(seen.cfsr, DIVBYZERO);
    CHECK_TRACE("UU");
}

CASE(saturation_sets_q_until_it_is_written) {
    CHECK(RUN(CARRY_CLEAR "ssat r0, #8, r0; ssat r1, #8, r1; mrs r0, apsr", 128, 0), 1 << 27);
    CHECK(RUN("usat r0, #8, r0;" CARRY_CLEAR "mrs r0, apsr", -1, 0), 0);
}

static volatile uint32_t word;

CASE(strex_succeeds_once_after_ldrex) {
    word = 1;
    CHECK(RUN("ldrex r2, [r1]; adds r2, #1; strex r0, r2, [r1]", 9, &word), 0);
    CHECK(RUN("strex r0, r1, [r1]", 9, &word), 1);
    CHECK(word, 2);
}

CASE(strex_fails_after_clrex_or_an_exception) {
    word = 1;
    CHECK(RUN("ldrex r2, [r1]; clrex; strex r0, r1, [r1]", 9, &word), 1);
    CHECK(RUN("ldrex r2, [r1]; svc 0; strex r0, r1, [r1]", 9, &word), 1);
    CHECK(word, 1);
}

static void load_exclusive(struct frame *frame) {
    RUN("ldrex r0, [r1]", 0, &word);
}

CASE(exception_return_clears_the_monitor) {
    hooks[SVCALL] = load_exclusive;
    CHECK(RUN("svc 0; strex r0, r1, [r1]", 9, &word), 1);
}

#define SRAM_BIT(address, bit) WORD(0x22000000 + ((uint32_t)(address) - 0x20000000) * 32 + (bit) * 4)

CASE(the_bit_band_alias_reaches_one_bit_of_sram) {
    word = 0x0000FF00;
    SRAM_BIT(&word, 31) = 1;
    SRAM_BIT(&word, 9) = 0xFFFFFFFE;
    BYTE(&SRAM_BIT(&word, 0)) = 3;
    HALF(&SRAM_BIT(&word, 17)) = 1;
    CHECK(word, 0x8002FD01);
    CHECK(SRAM_BIT(&word, 8), 1);
    CHECK(SRAM_BIT(&word, 9), 0);
    CHECK(BYTE(&SRAM_BIT(&word, 31)), 1);
}

CHIP_CASE(the_bit_band_alias_of_missing_memory_faults) {
    SHCSR = BUSFAULTENA;
    CHECK(RUN("ldr r0, [r1]", 5, &SRAM_BIT(0x20004000, 0)), 5);
    CHECK_TRACE("B");
}

enum { MOVS_R0 = 0x2000, ADDS_R0 = 0x3000, BX_LR = 0x4770, NOP = 0xBF00, STRH_R1_AT_R2 = 0x8011 };

static void check_rewriting(volatile uint16_t *code) {
    code[1] = BX_LR;
    for (uint32_t version = 0; version < 6; version++) {
        code[0] = MOVS_R0 | version;
        BARRIER();
        for (int call = 0; call < 8; call++) {
            CHECK(CALL((uint32_t)code + 1), version);
        }
    }
}

static volatile uint16_t ram_code[8] __attribute__((aligned(4)));

CASE(code_in_sram_can_be_rewritten) {
    check_rewriting(ram_code);
}

CHIP_CASE(code_in_cram_can_be_rewritten) {
    check_rewriting(&HALF(0x10000100));
}

CASE(every_kind_of_store_rewrites_code) {
    for (uint32_t kind = 0; kind < 6; kind++) {
        uint32_t pair = BX_LR << 16 | MOVS_R0 | 1;
        ram_code[0] = MOVS_R0;
        ram_code[1] = BX_LR;
        BARRIER();
        for (int call = 0; call < 8; call++) {
            CHECK(CALL((uint32_t)ram_code + 1), 0);
        }
        switch (kind) {
        case 0: RUN("strb r0, [r1]", pair, ram_code); break;
        case 1: RUN("str r0, [r1]", pair, ram_code); break;
        case 2: RUN("strd r0, r1, [r1]", pair, ram_code); break;
        case 3: RUN("stm r1, {r0, r1}", pair, ram_code); break;
        case 4: RUN("ldrex r2, [r1]; strex r2, r0, [r1]", pair, ram_code); break;
        default: SRAM_BIT(ram_code, 0) = 1;
        }
        BARRIER();
        CHECK(CALL((uint32_t)ram_code + 1), 1);
    }
}

CASE(code_in_ram_can_rewrite_its_own_next_instructions) {
    const uint16_t code[] = {STRH_R1_AT_R2, 0xF3BF, 0x8F4F, 0xF3BF, 0x8F6F, NOP, BX_LR}; /* with DSB and ISB */
    for (uint32_t index = 0; index < 7; index++) {
        ram_code[index] = code[index];
    }
    BARRIER();
    for (uint32_t call = 0; call < 24; call++) {
        CHECK(RUN("add r2, r0, #10; adds r3, r0, #1; movs r0, #100; blx r3", ram_code, ADDS_R0 | call / 6), 100 + call / 6);
    }
}

__attribute__((noinline)) static void store_half(volatile uint16_t *place, uint16_t value) {
    *place = value;
}

CASE(a_store_that_grew_hot_on_data_rewrites_code) {
    ram_code[1] = BX_LR;
    for (uint32_t version = 0; version < 4; version++) {
        for (int call = 0; call < 8; call++) {
            store_half((volatile uint16_t *)&word, call);
        }
        store_half(ram_code, MOVS_R0 | version);
        BARRIER();
        CHECK(CALL((uint32_t)ram_code + 1), version);
    }
}
