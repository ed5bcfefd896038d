/* The processor's registers and special instructions, under their CMSIS names. Include SH32F9001.h, not this file. */
#pragma once

#define __I const volatile
#define __O volatile
#define __IO volatile
#define __STATIC_INLINE static inline
#define __WEAK __attribute__((weak))

typedef volatile struct {
    uint32_t ISER[32], ICER[32], ISPR[32], ICPR[32], IABR[64];
    uint8_t IP[0xB00];
    uint32_t STIR;
} NVIC_Type;

typedef volatile struct {
    uint32_t CPUID, ICSR, VTOR, AIRCR, SCR, CCR;
    uint8_t SHP[12];
    uint32_t SHCSR, CFSR, HFSR, DFSR, MMFAR, BFAR, AFSR;
} SCB_Type;

typedef volatile struct {
    uint32_t CTRL, LOAD, VAL, CALIB;
} SysTick_Type;

typedef volatile struct {
    uint32_t TYPE, CTRL, RNR, RBAR, RASR;
} MPU_Type;

typedef volatile struct {
    uint32_t CTRL, CYCCNT;
} DWT_Type;

typedef volatile struct {
    uint32_t DHCSR, DCRSR, DCRDR, DEMCR;
} CoreDebug_Type;

typedef volatile struct {
    union {
        uint8_t u8;
        uint16_t u16;
        uint32_t u32;
    } PORT[32];
    uint32_t reserved_080[864], TER, reserved_E04[15], TPR, reserved_E44[15], TCR, reserved_E84[75], LAR;
} ITM_Type;

#define ITM ((ITM_Type *)0xE0000000u)
#define DWT ((DWT_Type *)0xE0001000u)
#define SysTick ((SysTick_Type *)0xE000E010u)
#define NVIC ((NVIC_Type *)0xE000E100u)
#define SCB ((SCB_Type *)0xE000ED00u)
#define MPU ((MPU_Type *)0xE000ED90u)
#define CoreDebug ((CoreDebug_Type *)0xE000EDF0u)

#define SCB_ICSR_VECTACTIVE_Msk 0x1FFu
#define SCB_ICSR_PENDSTCLR_Msk (1u << 25)
#define SCB_ICSR_PENDSTSET_Msk (1u << 26)
#define SCB_ICSR_PENDSVCLR_Msk (1u << 27)
#define SCB_ICSR_PENDSVSET_Msk (1u << 28)
#define SCB_ICSR_NMIPENDSET_Msk (1u << 31)
#define SCB_AIRCR_SYSRESETREQ_Msk (1u << 2)
#define SCB_AIRCR_PRIGROUP_Pos 8
#define SCB_AIRCR_PRIGROUP_Msk (7u << SCB_AIRCR_PRIGROUP_Pos)
#define SCB_AIRCR_KEY 0x05FA0000u
#define SCB_SCR_SLEEPONEXIT_Msk (1u << 1)
#define SCB_SCR_SLEEPDEEP_Msk (1u << 2)
#define SCB_SCR_SEVONPEND_Msk (1u << 4)
#define SCB_CCR_UNALIGN_TRP_Msk (1u << 3)
#define SCB_CCR_DIV_0_TRP_Msk (1u << 4)
#define SCB_SHCSR_MEMFAULTENA_Msk (1u << 16)
#define SCB_SHCSR_BUSFAULTENA_Msk (1u << 17)
#define SCB_SHCSR_USGFAULTENA_Msk (1u << 18)
#define SysTick_CTRL_ENABLE_Msk (1u << 0)
#define SysTick_CTRL_TICKINT_Msk (1u << 1)
#define SysTick_CTRL_CLKSOURCE_Msk (1u << 2)
#define SysTick_CTRL_COUNTFLAG_Msk (1u << 16)
#define SysTick_LOAD_RELOAD_Msk 0xFFFFFFu
#define MPU_CTRL_ENABLE_Msk (1u << 0)
#define MPU_CTRL_HFNMIENA_Msk (1u << 1)
#define MPU_CTRL_PRIVDEFENA_Msk (1u << 2)
#define MPU_RBAR_VALID_Msk (1u << 4)
#define MPU_RASR_ENABLE_Msk (1u << 0)
#define MPU_RASR_SIZE_Pos 1
#define MPU_RASR_SRD_Pos 8
#define MPU_RASR_AP_Pos 24
#define MPU_RASR_XN_Msk (1u << 28)
#define DWT_CTRL_CYCCNTENA_Msk (1u << 0)
#define ITM_TCR_ITMENA_Msk (1u << 0)
#define CoreDebug_DEMCR_TRCENA_Msk (1u << 24)

/* Always in line, as a call would disturb the stack pointer and the exclusive monitor. */
#define CORE_INLINE __attribute__((always_inline)) static inline

#define CORE_INSTRUCTION(name, text) \
    CORE_INLINE void name(void) { __asm volatile(text ::: "memory"); }
CORE_INSTRUCTION(__NOP, "nop")
CORE_INSTRUCTION(__WFI, "wfi")
CORE_INSTRUCTION(__WFE, "wfe")
CORE_INSTRUCTION(__SEV, "sev")
CORE_INSTRUCTION(__DSB, "dsb")
CORE_INSTRUCTION(__DMB, "dmb")
CORE_INSTRUCTION(__ISB, "isb")
CORE_INSTRUCTION(__CLREX, "clrex")
CORE_INSTRUCTION(__enable_irq, "cpsie i")
CORE_INSTRUCTION(__disable_irq, "cpsid i")
CORE_INSTRUCTION(__enable_fault_irq, "cpsie f")
CORE_INSTRUCTION(__disable_fault_irq, "cpsid f")
#undef CORE_INSTRUCTION

#define __BKPT(number) __asm volatile("bkpt %0" ::"i"(number))

/* Defines __get_NAME and __set_NAME. */
#define CORE_REGISTER(name)                                        \
    CORE_INLINE uint32_t __get_##name(void) {                      \
        uint32_t value;                                            \
        __asm volatile("mrs %0, " #name : "=r"(value)::"memory");  \
        return value;                                              \
    }                                                              \
    CORE_INLINE void __set_##name(uint32_t value) {                \
        __asm volatile("msr " #name ", %0" ::"r"(value) : "memory"); \
    }
CORE_REGISTER(PRIMASK)
CORE_REGISTER(FAULTMASK)
CORE_REGISTER(BASEPRI)
CORE_REGISTER(CONTROL)
CORE_REGISTER(MSP)
CORE_REGISTER(PSP)
CORE_REGISTER(IPSR)
#undef CORE_REGISTER

#define CORE_OPERATION(name, text)                         \
    CORE_INLINE uint32_t name(uint32_t value) {            \
        __asm(text " %0, %1" : "=r"(value) : "r"(value));  \
        return value;                                      \
    }
CORE_OPERATION(__REV, "rev")
CORE_OPERATION(__REV16, "rev16")
CORE_OPERATION(__RBIT, "rbit")
CORE_OPERATION(__CLZ, "clz")
#undef CORE_OPERATION

CORE_INLINE uint32_t __LDREXW(volatile uint32_t *word) {
    uint32_t value;
    __asm volatile("ldrex %0, %1" : "=r"(value) : "Q"(*word));
    return value;
}

/* Returns 0 if the word was written. */
CORE_INLINE uint32_t __STREXW(uint32_t value, volatile uint32_t *word) {
    uint32_t failed;
    __asm volatile("strex %0, %2, %1" : "=&r"(failed), "=Q"(*word) : "r"(value));
    return failed;
}
#undef CORE_INLINE

/* The processor's own exceptions have negative numbers, and no bit in these banks. */
static inline void nvic_write_bit(volatile uint32_t *bank, IRQn_Type irq) {
    if (irq >= 0) {
        bank[irq >> 5] = 1u << (irq & 31);
    }
}

static inline uint32_t nvic_read_bit(volatile uint32_t *bank, IRQn_Type irq) {
    return irq >= 0 ? bank[irq >> 5] >> (irq & 31) & 1 : 0;
}

static inline volatile uint8_t *nvic_priority(IRQn_Type irq) {
    return irq >= 0 ? &NVIC->IP[irq] : &SCB->SHP[irq - MemoryManagement_IRQn];
}

static inline void NVIC_EnableIRQ(IRQn_Type irq) {
    __asm volatile("" ::: "memory"); /* what the handler needs is stored first */
    nvic_write_bit(NVIC->ISER, irq);
}

static inline void NVIC_DisableIRQ(IRQn_Type irq) {
    nvic_write_bit(NVIC->ICER, irq);
    __DSB();
    __ISB();
}

static inline void NVIC_SetPendingIRQ(IRQn_Type irq) {
    nvic_write_bit(NVIC->ISPR, irq);
}

static inline void NVIC_ClearPendingIRQ(IRQn_Type irq) {
    nvic_write_bit(NVIC->ICPR, irq);
}

static inline uint32_t NVIC_GetEnableIRQ(IRQn_Type irq) {
    return nvic_read_bit(NVIC->ISER, irq);
}

static inline uint32_t NVIC_GetPendingIRQ(IRQn_Type irq) {
    return nvic_read_bit(NVIC->ISPR, irq);
}

static inline uint32_t NVIC_GetActive(IRQn_Type irq) {
    return nvic_read_bit(NVIC->IABR, irq);
}

/* From 0, the most urgent, to 15. */
static inline void NVIC_SetPriority(IRQn_Type irq, uint32_t priority) {
    *nvic_priority(irq) = (uint8_t)(priority << (8 - __NVIC_PRIO_BITS));
}

static inline uint32_t NVIC_GetPriority(IRQn_Type irq) {
    return *nvic_priority(irq) >> (8 - __NVIC_PRIO_BITS);
}

static inline void NVIC_SetPriorityGrouping(uint32_t grouping) {
    SCB->AIRCR = SCB_AIRCR_KEY | (grouping << SCB_AIRCR_PRIGROUP_Pos & SCB_AIRCR_PRIGROUP_Msk);
}

static inline uint32_t NVIC_GetPriorityGrouping(void) {
    return (SCB->AIRCR & SCB_AIRCR_PRIGROUP_Msk) >> SCB_AIRCR_PRIGROUP_Pos;
}

/* Joins the two parts of a priority for NVIC_SetPriority. */
static inline uint32_t NVIC_EncodePriority(uint32_t grouping, uint32_t preempting, uint32_t sub) {
    int spare = (int)(grouping & 7) + __NVIC_PRIO_BITS - 7;
    int sub_bits = spare > 0 ? spare : 0;
    return (preempting << sub_bits | (sub & ((1u << sub_bits) - 1))) & ((1u << __NVIC_PRIO_BITS) - 1);
}

__attribute__((noreturn)) static inline void NVIC_SystemReset(void) {
    __DSB();
    SCB->AIRCR = SCB_AIRCR_KEY | (SCB->AIRCR & SCB_AIRCR_PRIGROUP_Msk) | SCB_AIRCR_SYSRESETREQ_Msk;
    for (;;) {
    }
}

/* Interrupts every so many HCLK cycles, at the lowest priority. Returns 1 if they do not fit the counter. */
static inline uint32_t SysTick_Config(uint32_t cycles) {
    if (cycles - 1 > SysTick_LOAD_RELOAD_Msk) {
        return 1;
    }
    NVIC_SetPriority(SysTick_IRQn, (1u << __NVIC_PRIO_BITS) - 1);
    SysTick->LOAD = cycles - 1;
    SysTick->VAL = 0;
    SysTick->CTRL = SysTick_CTRL_ENABLE_Msk | SysTick_CTRL_TICKINT_Msk | SysTick_CTRL_CLKSOURCE_Msk;
    return 0;
}

/* Sends on stimulus port 0, if that is enabled. */
static inline uint32_t ITM_SendChar(uint32_t character) {
    if (ITM->TCR & ITM_TCR_ITMENA_Msk && ITM->TER & 1) {
        while (!ITM->PORT[0].u32) {
        }
        ITM->PORT[0].u8 = (uint8_t)character;
    }
    return character;
}
