#include "check.h"

enum access { NONE, PRIVILEGED_ONLY, USER_READS, FULL, PRIVILEGED_READS = 5, READ_ONLY };
enum { NEVER_EXECUTE = 1 << 28, RBAR_VALID = 16, BX_LR = 0x4770 };
#define ACCESS(access) ((access) << 24)
#define DISABLED_SUBREGIONS(mask) ((mask) << 8)

static volatile uint32_t area[256] __attribute__((aligned(1024)));

static void region(uint32_t number, const volatile void *base, uint32_t bytes, uint32_t attributes) {
    MPU_RBAR = (uint32_t)base | RBAR_VALID | number;
    MPU_RASR = attributes | (__builtin_ctz(bytes) - 1) << 1 | 1;
    BARRIER();
}

static void enable(uint32_t options) {
    SHCSR = ALL_FAULTS;
    MPU_CTRL = MPU_ENABLE | options;
    BARRIER();
}

static void open_flash_and_sram(void) {
    region(0, 0, 0x40000, ACCESS(READ_ONLY));
    region(1, (void *)0x20000000, 0x4000, ACCESS(FULL) | NEVER_EXECUTE);
}

/* These stay the same code whatever the MPU holds, so they are translated under one setting and run under others. */
#define PROBE(name, instruction)                                       \
    __attribute__((noinline)) static int name(const volatile void *address) { \
        seen.cfsr = 0;                                                 \
        RUN(instruction, 0, address);                                  \
        return seen.cfsr == 0;                                         \
    }
PROBE(can_read, "ldr r0, [r1]")
PROBE(can_write, "str r0, [r1]")
PROBE(user_can_read, "ldrt r0, [r1]")
PROBE(user_can_write, "strt r0, [r1]")
PROBE(can_read_pair, "ldrd r0, r2, [r1]")
PROBE(can_write_many, "stm r1, {r0, r2, r3}")

CASE(there_are_eight_regions_with_aliased_registers) {
    CHECK(MPU_TYPE, 0x800);
    for (uint32_t alias = 0; alias < 4; alias++) {
        (&MPU_RBAR)[2 * alias] = 0x20000000 + 0x100 * alias + RBAR_VALID + 4 + alias;
        (&MPU_RASR)[2 * alias] = 0x1307000E + (alias << 8);
    }
    CHECK(MPU_RNR, 7);
    MPU_RNR = 5;
    CHECK(MPU_RBAR, 0x20000105);
    CHECK(MPU_RASR, 0x1307010E);
}

CASE(each_access_permission_is_enforced) {
    /* From the lowest bit: privileged read and write, unprivileged read and write. 4 is reserved. */
    const uint8_t allowed[8] = {0x0, 0x3, 0x7, 0xF, 0, 0x1, 0x5, 0x5};
    open_flash_and_sram();
    enable(0);
    for (uint32_t access = 0; access < 8; access += access == 3 ? 2 : 1) {
        region(2, area, 32, ACCESS(access));
        CHECK(can_read(area) | can_write(area) << 1 | user_can_read(area) << 2 | user_can_write(area) << 3, allowed[access]);
    }
}

CASE(a_refused_store_changes_nothing_and_names_its_address) {
    area[1] = 7;
    region(0, area, 32, ACCESS(READ_ONLY));
    enable(PRIVDEFENA);
    CHECK(RUN("1: strb r0, [r1, #5]!; adr.w r0, 1b", 0, area), seen.frame.pc);
    CHECK_TRACE("M");
    CHECK(seen.cfsr, DACCVIOL | MMARVALID);
    CHECK(seen.mmfar, (uint32_t)area + 5);
    CHECK(seen.frame.r1, area);
    CHECK(area[1], 7);
}

CASE(a_32_byte_region_has_exact_edges) {
    region(0, area + 8, 32, ACCESS(NONE));
    enable(PRIVDEFENA);
    for (uint32_t word = 0; word < 24; word++) {
        CHECK(can_read(area + word), word / 8 != 1);
        CHECK(can_write(area + word), word / 8 != 1);
    }
}

CASE(a_multiple_access_is_checked_word_by_word) {
    region(0, area + 8, 32, ACCESS(NONE));
    enable(PRIVDEFENA);
    CHECK(can_read_pair(area + 6), 1);
    CHECK(can_read_pair(area + 7), 0);
    CHECK(seen.mmfar, area + 8);
    CHECK(can_write_many(area + 5), 1);
    CHECK(can_write_many(area + 6), 0);
    CHECK(seen.mmfar, area + 8);
}

/* QEMU checks only where an access starts, unless it crosses one of QEMU's pages. */
CHIP_CASE(an_unaligned_access_is_checked_at_both_ends) {
    region(0, area + 8, 32, ACCESS(NONE));
    enable(PRIVDEFENA);
    CHECK(can_read((char *)area + 27), 1);
    CHECK(can_read((char *)area + 30), 0);
    CHECK(can_write((char *)area + 30), 0);
}

CASE(a_disabled_subregion_falls_through_to_lower_regions) {
    region(3, area, 256, ACCESS(READ_ONLY));
    region(4, area, 256, ACCESS(NONE) | DISABLED_SUBREGIONS(0xA6));
    enable(PRIVDEFENA);
    for (uint32_t word = 0; word < 64; word += 3) {
        CHECK(can_read(area + word), 0xA6 >> word / 8 & 1);
        CHECK(can_write(area + word), 0);
    }
}

CASE(the_highest_region_wins_and_changes_act_at_once) {
    region(2, area, 256, ACCESS(NONE));
    CHECK(can_write(area), 1);
    enable(PRIVDEFENA);
    CHECK(can_write(area), 0);
    region(7, area, 64, ACCESS(FULL));
    CHECK(can_write(area), 1);
    MPU_RASR &= ~1u;
    BARRIER();
    CHECK(can_write(area), 0);
    MPU_CTRL = 0;
    BARRIER();
    CHECK(can_write(area), 1);
}

static uint32_t below(uint32_t limit) {
    static uint32_t state;
    state = state * 1664525 + 1013904223;
    return (state >> 8) % limit;
}

CASE(random_regions_overlap_as_the_architecture_says) {
    const enum access choices[] = {NONE, READ_ONLY, FULL};
    enable(PRIVDEFENA);
    for (int layout = 0; layout < 6; layout++) {
        enum access expected[32];
        for (uint32_t granule = 0; granule < 32; granule++) {
            expected[granule] = FULL;
        }
        for (uint32_t number = 0; number < 8; number++) {
            uint32_t granules = 1 << below(6), first = below(32) & -granules, disabled = granules < 8 ? 0 : below(256);
            enum access access = choices[below(3)];
            region(number, area + 8 * first, 32 * granules, ACCESS(access) | DISABLED_SUBREGIONS(disabled));
            for (uint32_t granule = 0; granule < granules; granule++) {
                if ((disabled >> 8 * granule / granules & 1) == 0) {
                    expected[first + granule] = access;
                }
            }
        }
        for (uint32_t granule = 0; granule < 32; granule++) {
            CHECK(can_read(area + 8 * granule + below(8)), expected[granule] != NONE);
            CHECK(can_write(area + 8 * granule + below(8)), expected[granule] == FULL);
        }
    }
}

CASE(the_default_map_needs_privdefena_and_privilege) {
    const void *uncovered = (void *)0x22000000;
    open_flash_and_sram();
    enable(0);
    CHECK(can_read(uncovered), 0);
    CHECK(can_read(&CPUID), 1);
    enable(PRIVDEFENA);
    CHECK(can_read(uncovered), 1);
    CHECK(user_can_read(uncovered), 0);
}

CASE(a_region_can_cover_all_memory) {
    MPU_RBAR = RBAR_VALID;
    MPU_RASR = ACCESS(FULL) | 31 << 1 | 1;
    enable(0);
    CHECK(user_can_write(area), 1);
}

CASE(an_unprivileged_thread_gets_its_own_permissions) {
    hooks[SVCALL] = regain_privilege;
    open_flash_and_sram();
    region(2, area, 32, ACCESS(USER_READS));
    enable(0);
    CHECK(can_write(area), 1);
    MSR(control, UNPRIVILEGED);
    CHECK(can_write(area), 0);
    CHECK(can_read(area), 1);
    ASM("svc 0");
    CHECK(can_write(area), 1);
}

CASE(never_execute_stops_code_that_ran_before) {
    hooks[MEM_MANAGE] = return_to_caller;
    area[0] = BX_LR;
    enable(PRIVDEFENA);
    for (int call = 0; call < 8; call++) {
        CALL((uint32_t)area + 1);
    }
    CHECK_TRACE("");
    region(0, area, 32, ACCESS(FULL) | NEVER_EXECUTE);
    CALL((uint32_t)area + 1);
    CHECK_TRACE("M");
    CHECK(seen.cfsr, IACCVIOL);
    CHECK(seen.frame.pc, area);
}

__attribute__((naked, aligned(32))) static void count_to_32(void) {
    __asm__("movs r0, #0; .rept 32; adds r0, #1; .endr; bx lr");
}

/* QEMU checks only the start of each of its blocks. */
CHIP_CASE(running_on_into_forbidden_flash_faults_at_its_first_instruction) {
    uint32_t second_part = ((uint32_t)count_to_32 & ~1u) + 32;
    hooks[MEM_MANAGE] = return_to_caller;
    enable(PRIVDEFENA);
    for (int call = 0; call < 8; call++) {
        CHECK(CALL(count_to_32), 32);
    }
    region(0, (void *)second_part, 32, ACCESS(NONE));
    CHECK(CALL(count_to_32), 15);
    CHECK(seen.frame.pc, second_part);
}

static const uint32_t constants[8] __attribute__((aligned(32))) = {1};

CASE(flash_data_is_protected_too) {
    CHECK(can_read(constants), 1);
    region(0, constants, 32, ACCESS(NONE));
    enable(PRIVDEFENA);
    CHECK(can_read(constants), 0);
}

__attribute__((naked, aligned(32))) static void load_literal(void) {
    __asm__("movs r0, #1; ldr r0, 1f; bx lr; .balign 32; 1: .word 2; .balign 32");
}

CASE(literals_are_protected_too) {
    for (int call = 0; call < 8; call++) {
        CHECK(CALL(load_literal), 2);
    }
    region(0, (char *)((uint32_t)load_literal & ~1u) + 32, 32, ACCESS(NONE));
    enable(PRIVDEFENA);
    CHECK(CALL(load_literal), 1);
}

static void write_in_handler(struct frame *frame) {
    area[0] = 9;
}

CASE(nmi_and_faultmask_bypass_the_mpu_without_hfnmiena) {
    hooks[NMI] = write_in_handler;
    area[0] = 0;
    region(0, area, 32, ACCESS(NONE));
    enable(PRIVDEFENA);
    pend(NMI);
    CHECK(RUN("cpsid f; isb; ldr r0, [r1]; cpsie f; isb", 0, area), 9);
    CHECK(can_read(area), 0);
    CHECK_TRACE("NM");
}

CASE(stacking_into_a_guard_is_mstkerr) {
    PRIORITY(SVCALL) = 0x80;
    region(0, area, 256, ACCESS(READ_ONLY));
    enable(PRIVDEFENA);
    svc_on_broken_stack(MEM_MANAGE, (uint32_t)area + 64);
    CHECK_TRACE("MS");
    CHECK(stacking_fault.cfsr, MSTKERR);
}

static void guard_process_stack(struct frame *frame) {
    region(2, process_stack, sizeof process_stack, ACCESS(PRIVILEGED_ONLY));
    MSR(control, UNPRIVILEGED);
}

static void call_supervisor(void) {
    ASM("svc 0");
}

CASE(unstacking_has_the_privilege_of_the_thread) {
    hooks[SVCALL] = guard_process_stack;
    hooks[MEM_MANAGE] = regain_privilege;
    open_flash_and_sram();
    enable(0);
    on_process_stack(call_supervisor, PROCESS_STACK_TOP);
    CHECK_TRACE("SM");
    CHECK(seen.cfsr, MUNSTKERR);
}
