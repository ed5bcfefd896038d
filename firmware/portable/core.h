#pragma once
#include <stdint.h>

#define WORD(address) (*(volatile uint32_t *)(address))
#define HALF(address) (*(volatile uint16_t *)(address))
#define BYTE(address) (*(volatile uint8_t *)(address))

enum {
    NMI = 2,
    HARD_FAULT = 3,
    MEM_MANAGE = 4,
    BUS_FAULT = 5,
    USAGE_FAULT = 6,
    SVCALL = 11,
    PENDSV = 14,
    SYSTICK = 15,
    EXCEPTION_COUNT = 58,
};
#define IRQ(number) (16 + (number))

#define SYST_CSR WORD(0xE000E010)
#define SYST_RVR WORD(0xE000E014)
#define SYST_CVR WORD(0xE000E018)
enum { SYST_ENABLE = 1, SYST_TICKINT = 2, SYST_CORE_CLOCK = 4, SYST_COUNTFLAG = 1 << 16 };

#define NVIC_ISER (&WORD(0xE000E100))
#define NVIC_ICER (&WORD(0xE000E180))
#define NVIC_ISPR (&WORD(0xE000E200))
#define NVIC_ICPR (&WORD(0xE000E280))
#define NVIC_IABR (&WORD(0xE000E300))
#define NVIC_STIR WORD(0xE000EF00)
/* By exception number, from MEM_MANAGE up. */
#define PRIORITY(exception) BYTE((exception) < 16 ? 0xE000ED14 + (exception) : 0xE000E3F0 + (exception))

#define CPUID WORD(0xE000ED00)
#define ON_QEMU (CPUID == 0x410FC231) /* r0p1, where the chip has r2p1 */
#define ICSR WORD(0xE000ED04)
enum {
    RETTOBASE = 1 << 11,
    ISRPENDING = 1 << 22,
    PENDSTCLR = 1 << 25,
    PENDSTSET = 1 << 26,
    PENDSVCLR = 1 << 27,
    PENDSVSET = 1 << 28,
};
#define NMIPENDSET 0x80000000u
#define VTOR WORD(0xE000ED08)
#define AIRCR WORD(0xE000ED0C)
enum { VECTKEY = 0x05FA0000, SYSRESETREQ = 4 };
#define SCR WORD(0xE000ED10)
enum { SLEEPONEXIT = 2, SEVONPEND = 16 };
#define CCR WORD(0xE000ED14)
enum { NONBASETHRDENA = 1, USERSETMPEND = 2, UNALIGN_TRP = 8, DIV_0_TRP = 16, BFHFNMIGN = 256, STKALIGN = 512 };
#define SHCSR WORD(0xE000ED24)
enum { MEMFAULTENA = 1 << 16, BUSFAULTENA = 1 << 17, USGFAULTENA = 1 << 18 };
#define CFSR WORD(0xE000ED28)
enum {
    IACCVIOL = 1 << 0,
    DACCVIOL = 1 << 1,
    MUNSTKERR = 1 << 3,
    MSTKERR = 1 << 4,
    MMARVALID = 1 << 7,
    IBUSERR = 1 << 8,
    PRECISERR = 1 << 9,
    IMPRECISERR = 1 << 10,
    UNSTKERR = 1 << 11,
    STKERR = 1 << 12,
    BFARVALID = 1 << 15,
    UNDEFINSTR = 1 << 16,
    INVSTATE = 1 << 17,
    INVPC = 1 << 18,
    NOCP = 1 << 19,
    UNALIGNED = 1 << 24,
    DIVBYZERO = 1 << 25,
};
#define HFSR WORD(0xE000ED2C)
enum { VECTTBL = 2, FORCED = 1 << 30 };
#define MMFAR WORD(0xE000ED34)
#define BFAR WORD(0xE000ED38)

#define MPU_TYPE WORD(0xE000ED90)
#define MPU_CTRL WORD(0xE000ED94)
enum { MPU_ENABLE = 1, HFNMIENA = 2, PRIVDEFENA = 4 };
#define MPU_RNR WORD(0xE000ED98)
#define MPU_RBAR WORD(0xE000ED9C)
#define MPU_RASR WORD(0xE000EDA0)

#define DEMCR WORD(0xE000EDFC)
enum { TRCENA = 1 << 24 };
#define DWT_CTRL WORD(0xE0001000)
#define DWT_CYCCNT WORD(0xE0001004)

/* What the core pushes when it takes an exception. */
struct frame {
    uint32_t r0, r1, r2, r3, r12, lr, pc, xpsr;
};

#define ASM(text) __asm__ volatile(text ::: "memory")
#define BARRIER() ASM("dsb; isb")
#define MSR(name, value) __asm__ volatile("msr " #name ", %0; isb" ::"r"(value) : "memory")
#define MRS(name)                                                   \
    ({                                                              \
        uint32_t value_;                                            \
        __asm__ volatile("mrs %0, " #name : "=r"(value_)::"memory"); \
        value_;                                                     \
    })
