/* Sinowealth SH32F9001: Cortex-M3, 256 KB flash, 16 KB SRAM, 16 KB CRAM.
   Generated from SH32F9001.svd: see firmware/README.md.
   A register with fields is REG.V32 whole, or REG.BIT.FIELD by field. Any other is a plain integer. */
#pragma once

#include <stdint.h>

#define __NVIC_PRIO_BITS 4

typedef enum {
    NonMaskableInt_IRQn = -14,
    HardFault_IRQn = -13,
    MemoryManagement_IRQn = -12,
    BusFault_IRQn = -11,
    UsageFault_IRQn = -10,
    SVCall_IRQn = -5,
    DebugMonitor_IRQn = -4,
    PendSV_IRQn = -2,
    SysTick_IRQn = -1,
    WWDT_IRQn = 0,
    BOD_IRQn = 1,
    RCC_IRQn = 2,
    EXTI0_IRQn = 3,
    EXTI1_IRQn = 4,
    EXTI2_IRQn = 5,
    EXTI3_IRQn = 6,
    EXTI4_IRQn = 7,
    DMA_CH0_IRQn = 8,
    DMA_CH1_IRQn = 9,
    DMA_CH2_7_IRQn = 10,
    ADC_IRQn = 11,
    PWM0_IRQn = 12,
    PWM1_IRQn = 13,
    PWM2_IRQn = 14,
    PWM3_IRQn = 15,
    PCA0_IRQn = 16,
    PCA1_IRQn = 17,
    PCA2_IRQn = 18,
    PCA3_IRQn = 19,
    EXTI9_5_IRQn = 20,
    UART0_IRQn = 21,
    TWI0_IRQn = 22,
    TWI1_IRQn = 23,
    SPI0_IRQn = 24,
    SPI1_IRQn = 25,
    UART1_IRQn = 26,
    UART2_IRQn = 27,
    UART3_IRQn = 28,
    UART4_IRQn = 29,
    EXTI15_10_IRQn = 30,
    UART5_IRQn = 31,
    TIM5_IRQn = 32,
    TIM6_IRQn = 33,
    TIM7_IRQn = 34,
    TIM8_IRQn = 35,
    PCA4_IRQn = 36,
    PCA5_IRQn = 37,
    PCA6_IRQn = 38,
    PCA7_IRQn = 39,
    LED_IRQn = 40,
    TouchKey_IRQn = 41,
} IRQn_Type;

/* Applies X to the name of each handler, in the order of the IRQ numbers. */
#define SH32F9001_HANDLERS(X) \
    X(WWDT_Handler) \
    X(BOD_Handler) \
    X(RCC_Handler) \
    X(EXTI0_Handler) \
    X(EXTI1_Handler) \
    X(EXTI2_Handler) \
    X(EXTI3_Handler) \
    X(EXTI4_Handler) \
    X(DMA_CH0_Handler) \
    X(DMA_CH1_Handler) \
    X(DMA_CH2_7_Handler) \
    X(ADC_Handler) \
    X(PWM0_Handler) \
    X(PWM1_Handler) \
    X(PWM2_Handler) \
    X(PWM3_Handler) \
    X(PCA0_Handler) \
    X(PCA1_Handler) \
    X(PCA2_Handler) \
    X(PCA3_Handler) \
    X(EXTI9_5_Handler) \
    X(UART0_Handler) \
    X(TWI0_Handler) \
    X(TWI1_Handler) \
    X(SPI0_Handler) \
    X(SPI1_Handler) \
    X(UART1_Handler) \
    X(UART2_Handler) \
    X(UART3_Handler) \
    X(UART4_Handler) \
    X(EXTI15_10_Handler) \
    X(UART5_Handler) \
    X(TIM5_Handler) \
    X(TIM6_Handler) \
    X(TIM7_Handler) \
    X(TIM8_Handler) \
    X(PCA4_Handler) \
    X(PCA5_Handler) \
    X(PCA6_Handler) \
    X(PCA7_Handler) \
    X(LED_Handler) \
    X(TouchKey_Handler)

#include "SH32F9001_bits.h"
#include "cortex_m3.h"

/* Reset and clock control */
typedef struct {
    union { /* 0x00: Clock sources and the system clock switch */
        volatile uint32_t V32;
        struct {
            volatile uint32_t SW : 3; /* Wanted system clock: 0 HSI, 1 PLL, 2 LSE, 3 HSE, 4 LSI */
            const volatile uint32_t SWS : 3; /* Present system clock, coded as SW */
            volatile uint32_t CSMON : 1; /* Clock monitor on */
            volatile uint32_t PLLON : 1; /* PLL on */
            const volatile uint32_t PLLRDY : 1; /* PLL is ready */
            volatile uint32_t HSEON : 1; /* HSE on */
            const volatile uint32_t HSERDY : 1; /* HSE is ready */
            volatile uint32_t LSEON : 1; /* LSE on */
            const volatile uint32_t LSERDY : 1; /* LSE is ready */
            volatile uint32_t HSION : 1; /* HSI on */
            const volatile uint32_t HSIRDY : 1; /* HSI is ready */
            volatile uint32_t LSION : 1; /* LSI on */
            const volatile uint32_t LSIRDY : 1; /* LSI is ready */
            uint32_t : 15;
        } BIT;
    } CR;
    union { /* 0x04: Prescalers and PLL */
        volatile uint32_t V32;
        struct {
            volatile uint32_t HPRE : 3; /* HCLK is SYSCLK / 2^n, at most 32 */
            volatile uint32_t PPRE0 : 3; /* PCLK0 is HCLK / 2^n, at most 16 */
            volatile uint32_t PPRE1 : 3; /* PCLK1 is HCLK / 2^n, at most 16 */
            volatile uint32_t PLLSW : 1; /* Undocumented */
            volatile uint32_t PLLK : 3; /* PLL output divider: 2 (n + 1) */
            volatile uint32_t PLLF : 6; /* PLL multiplier: n + 15 */
            volatile uint32_t PLLSRC : 1; /* PLL input: 0 HSI, 1 HSE */
            volatile uint32_t PLLXTPRE : 2; /* PLL input divider: n + 1 */
            volatile uint32_t LSESPDUP : 1; /* Undocumented */
            volatile uint32_t LSENOISEEN : 1; /* Undocumented */
            volatile uint32_t HSIENREC : 1; /* Undocumented */
            volatile uint32_t HSESEL : 2; /* Undocumented */
            uint32_t : 5;
        } BIT;
    } CFGR;
    union { /* 0x08: Clock interrupt enables */
        volatile uint32_t V32;
        struct {
            uint32_t : 2;
            volatile uint32_t LSERDYIE : 1; /* Interrupt when the LSE is ready */
            volatile uint32_t HSERDYIE : 1; /* Interrupt when the HSE is ready */
            volatile uint32_t PLLRDYIE : 1; /* Interrupt when the PLL is ready */
            uint32_t : 27;
        } BIT;
    } CIENR;
    union { /* 0x0C: Clock interrupt flags */
        const volatile uint32_t V32;
        struct {
            uint32_t : 2;
            const volatile uint32_t LSERDYIF : 1; /* The LSE became ready */
            const volatile uint32_t HSERDYIF : 1; /* The HSE became ready */
            const volatile uint32_t PLLRDYIF : 1; /* The PLL became ready */
            const volatile uint32_t CSMLSEF : 1; /* The LSE failed */
            const volatile uint32_t CSMHSEF : 1; /* The HSE failed */
            const volatile uint32_t CSMPLLF : 1; /* The PLL failed */
            uint32_t : 24;
        } BIT;
    } CISTR;
    union { /* 0x10: Clears the clock interrupt flags */
        volatile uint32_t V32;
        struct {
            uint32_t : 2;
            volatile uint32_t LSERDYC : 1; /* Write 1 to clear LSERDYIF */
            volatile uint32_t HSERDYC : 1; /* Write 1 to clear HSERDYIF */
            volatile uint32_t PLLRDYC : 1; /* Write 1 to clear PLLRDYIF */
            uint32_t : 2;
            volatile uint32_t CSMC : 1; /* Write 1 to clear the failure flags */
            uint32_t : 24;
        } BIT;
    } CICLR;
    union { /* 0x14: Module resets on AHB */
        volatile uint32_t V32;
        struct {
            volatile uint32_t PCA0RST : 1; /* Write 1 to reset PCA0 */
            volatile uint32_t PCA1RST : 1; /* Write 1 to reset PCA1 */
            volatile uint32_t GPIORST : 1; /* Write 1 to reset GPIO */
            uint32_t : 1;
            volatile uint32_t SYSCFGRST : 1; /* Write 1 to reset SYSCFG */
            volatile uint32_t DMARST : 1; /* Write 1 to reset DMA */
            volatile uint32_t CRCRST : 1; /* Write 1 to reset CRC */
            volatile uint32_t RAMBISTRST : 1; /* Write 1 to reset RAMBIST */
            volatile uint32_t NTESTRST : 1; /* Write 1 to reset NTEST */
            uint32_t : 23;
        } BIT;
    } AHBRSTR;
    union { /* 0x18: Module resets on APB1 */
        volatile uint32_t V32;
        struct {
            volatile uint32_t UART0RST : 1; /* Write 1 to reset UART0 */
            volatile uint32_t UART1RST : 1; /* Write 1 to reset UART1 */
            volatile uint32_t UART2RST : 1; /* Write 1 to reset UART2 */
            volatile uint32_t UART3RST : 1; /* Write 1 to reset UART3 */
            volatile uint32_t UART4RST : 1; /* Write 1 to reset UART4 */
            volatile uint32_t UART5RST : 1; /* Write 1 to reset UART5 */
            volatile uint32_t SPI0RST : 1; /* Write 1 to reset SPI0 */
            volatile uint32_t SPI1RST : 1; /* Write 1 to reset SPI1 */
            volatile uint32_t TWI0RST : 1; /* Write 1 to reset TWI0 */
            volatile uint32_t TWI1RST : 1; /* Write 1 to reset TWI1 */
            volatile uint32_t AMOCRST : 1; /* Write 1 to reset AMOC */
            volatile uint32_t ADCRST : 1; /* Write 1 to reset ADC */
            volatile uint32_t LCDRST : 1; /* Write 1 to reset LCD */
            volatile uint32_t LEDRST : 1; /* Write 1 to reset LED */
            volatile uint32_t TKRST : 1; /* Write 1 to reset TK */
            uint32_t : 17;
        } BIT;
    } APB1RSTR;
    union { /* 0x1C: Module resets on APB0 */
        volatile uint32_t V32;
        struct {
            volatile uint32_t TIM5RST : 1; /* Write 1 to reset TIM5 */
            volatile uint32_t TIM6RST : 1; /* Write 1 to reset TIM6 */
            volatile uint32_t TIM7RST : 1; /* Write 1 to reset TIM7 */
            volatile uint32_t TIM8RST : 1; /* Write 1 to reset TIM8 */
            volatile uint32_t PWM0RST : 1; /* Write 1 to reset PWM0 */
            volatile uint32_t PWM1RST : 1; /* Write 1 to reset PWM1 */
            volatile uint32_t PWM2RST : 1; /* Write 1 to reset PWM2 */
            volatile uint32_t PWM3RST : 1; /* Write 1 to reset PWM3 */
            volatile uint32_t PCA2RST : 1; /* Write 1 to reset PCA2 */
            volatile uint32_t PCA3RST : 1; /* Write 1 to reset PCA3 */
            volatile uint32_t PCA4RST : 1; /* Write 1 to reset PCA4 */
            volatile uint32_t PCA5RST : 1; /* Write 1 to reset PCA5 */
            volatile uint32_t PCA6RST : 1; /* Write 1 to reset PCA6 */
            volatile uint32_t PCA7RST : 1; /* Write 1 to reset PCA7 */
            volatile uint32_t EXTIRST : 1; /* Write 1 to reset EXTI */
            volatile uint32_t WWDTRST : 1; /* Write 1 to reset WWDT */
            uint32_t : 16;
        } BIT;
    } APB0RSTR;
    union { /* 0x20: Clock gates on AHB */
        volatile uint32_t V32;
        struct {
            volatile uint32_t PCA0EN : 1; /* Clock for PCA0 */
            volatile uint32_t PCA1EN : 1; /* Clock for PCA1 */
            volatile uint32_t IOCLKEN : 1; /* Clock for the GPIO ports */
            uint32_t : 1;
            volatile uint32_t SYSCFGEN : 1; /* Clock for SYSCFG */
            volatile uint32_t DMAEN : 1; /* Clock for DMA */
            volatile uint32_t CRCEN : 1; /* Clock for CRC */
            volatile uint32_t RAMBISTEN : 1; /* Clock for RAMBIST */
            volatile uint32_t NTESTEN : 1; /* Clock for NTEST */
            uint32_t : 23;
        } BIT;
    } AHBENR;
    union { /* 0x24: Clock gates on APB1 */
        volatile uint32_t V32;
        struct {
            volatile uint32_t UART0EN : 1; /* Clock for UART0 */
            volatile uint32_t UART1EN : 1; /* Clock for UART1 */
            volatile uint32_t UART2EN : 1; /* Clock for UART2 */
            volatile uint32_t UART3EN : 1; /* Clock for UART3 */
            volatile uint32_t UART4EN : 1; /* Clock for UART4 */
            volatile uint32_t UART5EN : 1; /* Clock for UART5 */
            volatile uint32_t SPI0EN : 1; /* Clock for SPI0 */
            volatile uint32_t SPI1EN : 1; /* Clock for SPI1 */
            volatile uint32_t TWI0EN : 1; /* Clock for TWI0 */
            volatile uint32_t TWI1EN : 1; /* Clock for TWI1 */
            volatile uint32_t AMOCEN : 1; /* Clock for AMOC */
            volatile uint32_t ADCEN : 1; /* Clock for ADC */
            volatile uint32_t LCDEN : 1; /* Clock for LCD */
            volatile uint32_t LEDEN : 1; /* Clock for LED */
            volatile uint32_t TKEN : 1; /* Clock for TK */
            uint32_t : 17;
        } BIT;
    } APB1ENR;
    union { /* 0x28: Clock gates on APB0 */
        volatile uint32_t V32;
        struct {
            volatile uint32_t TIM5EN : 1; /* Clock for TIM5 */
            volatile uint32_t TIM6EN : 1; /* Clock for TIM6 */
            volatile uint32_t TIM7EN : 1; /* Clock for TIM7 */
            volatile uint32_t TIM8EN : 1; /* Clock for TIM8 */
            volatile uint32_t PWM0EN : 1; /* Clock for PWM0 */
            volatile uint32_t PWM1EN : 1; /* Clock for PWM1 */
            volatile uint32_t PWM2EN : 1; /* Clock for PWM2 */
            volatile uint32_t PWM3EN : 1; /* Clock for PWM3 */
            volatile uint32_t PCA2EN : 1; /* Clock for PCA2 */
            volatile uint32_t PCA3EN : 1; /* Clock for PCA3 */
            volatile uint32_t PCA4EN : 1; /* Clock for PCA4 */
            volatile uint32_t PCA5EN : 1; /* Clock for PCA5 */
            volatile uint32_t PCA6EN : 1; /* Clock for PCA6 */
            volatile uint32_t PCA7EN : 1; /* Clock for PCA7 */
            volatile uint32_t EXTIEN : 1; /* Clock for EXTI */
            volatile uint32_t WWDTEN : 1; /* Clock for WWDT */
            uint32_t : 16;
        } BIT;
    } APB0ENR;
    union { /* 0x2C: Causes of past resets */
        const volatile uint32_t V32;
        struct {
            const volatile uint32_t PINRSTF : 1; /* Reset by the pin */
            const volatile uint32_t LVRSTF : 1; /* Reset by low voltage */
            const volatile uint32_t PORSTF : 1; /* Reset by power-on */
            const volatile uint32_t SWRSTF : 1; /* Reset by software */
            const volatile uint32_t IWDTRSTF : 1; /* Reset by the IWDT */
            const volatile uint32_t WWDTRSTF : 1; /* Reset by the WWDT */
            const volatile uint32_t LVRSTF2 : 1; /* Second low-voltage reset flag */
            uint32_t : 25;
        } BIT;
    } RSTSTR;
    union { /* 0x30: Clears the reset flags */
        volatile uint32_t V32;
        struct {
            volatile uint32_t PINRSTFC : 1; /* Write 1 to clear PINRSTF */
            volatile uint32_t LVRSTFC : 1; /* Write 1 to clear LVRSTF */
            volatile uint32_t PORSTFC : 1; /* Write 1 to clear PORSTF */
            volatile uint32_t SWRSTFC : 1; /* Write 1 to clear SWRSTF */
            volatile uint32_t IWDTRSTFC : 1; /* Write 1 to clear IWDTRSTF */
            volatile uint32_t WWDTRSTFC : 1; /* Write 1 to clear WWDTRSTF */
            volatile uint32_t LVRSTF2C : 1; /* Write 1 to clear LVRSTF2 */
            uint32_t : 25;
        } BIT;
    } RSTCLR;
    union { /* 0x34: HSI trimming */
        volatile uint32_t V32;
        struct {
            volatile uint32_t HSITRIM : 3; /* Trim value */
            uint32_t : 5;
            const volatile uint32_t HSICAL : 8; /* Calibration value */
            const volatile uint32_t TRIMREF : 13; /* Reference count of the last trim */
            uint32_t : 2;
            volatile uint32_t TRIMRUN : 1; /* Run a trim against the HSE */
        } BIT;
    } HSICAL;
    volatile uint8_t CSMSEL; /* 0x38: Clock monitor setting */
    uint8_t reserved_39[3];
    volatile uint16_t RCCLOCK; /* 0x3C: Lock on the other RCC registers */
    uint8_t reserved_3E[2];
    union { /* 0x40: LSE drive control, undocumented */
        volatile uint32_t V32;
        struct {
            volatile uint32_t DRIVEON : 1; /* Undocumented */
            volatile uint32_t CAPON : 1; /* Undocumented */
            uint32_t : 30;
        } BIT;
    } LSECR;
    volatile uint8_t HSERFB; /* 0x44: HSE feedback resistor */
} RCC_TypeDef;

/* Flash and EEPROM controller */
typedef struct {
    union { /* 0x00: Access control */
        volatile uint32_t V32;
        struct {
            volatile uint32_t LATENCY : 3; /* Wait states */
            uint32_t : 5;
            volatile uint32_t PRFTEN : 1; /* Prefetch on */
            volatile uint32_t ICEN : 1; /* Instruction cache on */
            volatile uint32_t DCEN : 1; /* Data cache on */
            volatile uint32_t CRST : 1; /* Reset the caches */
            uint32_t : 4;
            volatile uint32_t LOCK : 16; /* Key: a write counts only with 0x5AA5 here */
        } BIT;
    } ACR;
    volatile uint32_t MKYR; /* 0x04: Keys that unlock main flash */
    volatile uint32_t E2KYR; /* 0x08: Keys that unlock the EEPROM */
    union { /* 0x0C: Status */
        volatile uint32_t V32;
        struct {
            const volatile uint32_t EOP : 1; /* An operation has ended */
            const volatile uint32_t OPERR : 1; /* Operation error */
            uint32_t : 1;
            const volatile uint32_t FLSERR : 1; /* Flash error */
            const volatile uint32_t WRPRTERR : 1; /* The target is write-protected */
            const volatile uint32_t PGPERR : 1; /* The target was not erased */
            const volatile uint32_t PGWERR : 1; /* The operation missed its window */
            const volatile uint32_t STAERR : 1; /* State error */
            uint32_t : 7;
            const volatile uint32_t BSY : 1; /* An operation is running */
            volatile uint32_t EOPC : 1; /* Write 1 to clear EOP */
            volatile uint32_t OPERRC : 1; /* Write 1 to clear OPERR */
            uint32_t : 1;
            volatile uint32_t FLSERRC : 1; /* Write 1 to clear FLSERR */
            volatile uint32_t WRPRTERRC : 1; /* Write 1 to clear WRPRTERR */
            volatile uint32_t PGPERRC : 1; /* Write 1 to clear PGPERR */
            volatile uint32_t PGWERRC : 1; /* Write 1 to clear PGWERR */
            volatile uint32_t STAERRC : 1; /* Write 1 to clear STAERR */
            uint32_t : 8;
        } BIT;
    } SR;
    union { /* 0x10: Operation control */
        volatile uint32_t V32;
        struct {
            volatile uint32_t SNB : 8; /* Sector to erase */
            volatile uint32_t STRT : 1; /* Start the operation */
            uint32_t : 2;
            volatile uint32_t PSIZE : 1; /* Unit to program: 0 word, 1 half-word */
            volatile uint32_t INFLCK : 1; /* Information blocks locked */
            uint32_t : 1;
            volatile uint32_t E2LCK : 1; /* EEPROM locked */
            volatile uint32_t MNLCK : 1; /* Main flash locked */
            volatile uint32_t CMD : 16; /* Command word */
        } BIT;
    } CR;
    union { /* 0x14: Option bytes */
        volatile uint32_t V32;
        struct {
            volatile uint8_t OPT0; /* Option byte 0 */
            volatile uint8_t OPT1; /* Option byte 1 */
            volatile uint8_t OPT2; /* Option byte 2 */
            volatile uint8_t OPT3; /* Option byte 3 */
        } BIT;
    } OPR;
    const volatile uint16_t RPR; /* 0x18: Read protection level */
    uint8_t reserved_1A[2];
    const volatile uint32_t WRPR; /* 0x1C: Write protection: bit n guards sectors 8n to 8n+7 */
    volatile uint32_t CNTR; /* 0x20: Window timer count */
    volatile uint32_t UPCNTR; /* 0x24: Upper limit of the operation window */
    volatile uint8_t CNTCR; /* 0x28: Window timer control */
    uint8_t reserved_29[3];
    volatile uint32_t IKYR; /* 0x2C: Keys that unlock the information blocks */
    uint8_t reserved_30[208];
    volatile uint16_t MEMRMP; /* 0x100: Memory remapping */
    uint8_t reserved_102[254];
    union { /* 0x200: Customer option bytes */
        volatile uint32_t V32;
        struct {
            volatile uint8_t OPT0; /* Option byte 0 */
            volatile uint8_t OPT1; /* Option byte 1 */
            volatile uint8_t OPT2; /* Option byte 2 */
            volatile uint8_t OPT3; /* Option byte 3 */
        } BIT;
    } OPR_CUST1;
    union { /* 0x204: Factory option word 0 */
        volatile uint32_t V32;
        struct {
            volatile uint8_t OPT0; /* Option byte 0 */
            volatile uint8_t OPT1; /* Option byte 1 */
            volatile uint8_t OPT2; /* Option byte 2 */
            volatile uint8_t OPT3; /* Option byte 3 */
        } BIT;
    } OPR_DESI0;
    union { /* 0x208: Factory option word 1 */
        volatile uint32_t V32;
        struct {
            volatile uint8_t OPT0; /* Option byte 0 */
            volatile uint8_t OPT1; /* Option byte 1 */
            volatile uint8_t OPT2; /* Option byte 2 */
            volatile uint8_t OPT3; /* Option byte 3 */
        } BIT;
    } OPR_DESI1;
    union { /* 0x20C: Factory option word 2 */
        volatile uint32_t V32;
        struct {
            volatile uint8_t OPT0; /* Option byte 0 */
            volatile uint8_t OPT1; /* Option byte 1 */
            volatile uint8_t OPT2; /* Option byte 2 */
            volatile uint8_t OPT3; /* Option byte 3 */
        } BIT;
    } OPR_DESI2;
    union { /* 0x210: Factory option word 3 */
        volatile uint32_t V32;
        struct {
            volatile uint8_t OPT0; /* Option byte 0 */
            volatile uint8_t OPT1; /* Option byte 1 */
            volatile uint8_t OPT2; /* Option byte 2 */
            volatile uint8_t OPT3; /* Option byte 3 */
        } BIT;
    } OPR_DESI3;
} FLASH_TypeDef;

/* System configuration */
typedef struct {
    union { /* 0x00: Supply monitor control */
        volatile uint32_t V32;
        struct {
            volatile uint32_t VBOD : 5; /* Brown-out threshold: 2.4 V plus 0.1 V a step */
            volatile uint32_t BODMD : 2; /* Brown-out edge: 0 rising supply, 1 falling, 2 both */
            volatile uint32_t BODIE : 1; /* Brown-out interrupt on */
            volatile uint32_t BODEN : 1; /* Brown-out detector on */
            volatile uint32_t VLVR : 2; /* Low-voltage reset level: 4.1, 3.7, 2.8 or 2.3 V */
            volatile uint32_t LVREN : 1; /* Low-voltage reset on */
            uint32_t : 20;
        } BIT;
    } PWRCR;
    union { /* 0x04: Supply monitor status */
        volatile uint32_t V32;
        struct {
            volatile uint32_t BODIF : 1; /* The supply crossed the threshold. Write 0 to clear */
            const volatile uint32_t BODF : 1; /* The supply is below the threshold */
            uint32_t : 30;
        } BIT;
    } PWRSR;
    union { /* 0x08: Special pin functions and NMI sources */
        volatile uint32_t V32;
        struct {
            volatile uint32_t OSCCFG : 2; /* Fast oscillator pins: 0 GPIO, 1 crystal, 2 clock input. Set once */
            volatile uint32_t OSCXCFG : 1; /* Slow oscillator pins take a crystal. Set once */
            uint32_t : 2;
            volatile uint32_t SWJCFG : 1; /* Release the debug pins PA4 and PA5. Set once */
            volatile uint32_t IEN_EXTI0 : 1; /* EXTI0 raises NMI */
            volatile uint32_t IEN_BOD : 1; /* BOD raises NMI */
            volatile uint32_t IEN_CSM : 1; /* CSM raises NMI */
            uint32_t : 7;
            volatile uint32_t LOCK : 16; /* Key: a write counts only with 0x5AA5 here */
        } BIT;
    } SAFR;
    union { /* 0x0C: CRAM write protection */
        volatile uint32_t V32;
        struct {
            volatile uint8_t CRAMLCK; /* Bit n protects 2 KB sector n */
            uint8_t reserved_8[1];
            volatile uint16_t LOCK; /* Key: a write counts only with 0x5AA5 here */
        } BIT;
    } CRAMLOCK;
    union { /* 0x10: What keeps running while a debugger halts the core */
        volatile uint32_t V32;
        struct {
            volatile uint32_t DBG_SLEEP : 1; /* Keep debugging possible in SLEEP mode */
            volatile uint32_t DBG_STOP : 1; /* Keep debugging possible in STOP mode */
            uint32_t : 1;
            volatile uint32_t DBG_LCD : 1; /* LCD runs during a halt */
            volatile uint32_t DBG_LED : 1; /* LED runs during a halt */
            volatile uint32_t DBG_DMA : 1; /* DMA runs during a halt */
            volatile uint32_t DBG_IWDT : 1; /* IWDT runs during a halt */
            volatile uint32_t DBG_WWDT : 1; /* WWDT runs during a halt */
            volatile uint32_t DBG_PCA : 1; /* PCA runs during a halt */
            volatile uint32_t DBG_TIM : 1; /* TIM runs during a halt */
            volatile uint32_t DBG_PWM : 1; /* PWM runs during a halt */
            volatile uint32_t DBG_UART : 1; /* UART runs during a halt */
            volatile uint32_t DBG_SPI : 1; /* SPI runs during a halt */
            volatile uint32_t DBG_TWI : 1; /* TWI runs during a halt */
            uint32_t : 2;
            volatile uint32_t LOCK : 16; /* Key: a write counts only with 0x5AA5 here */
        } BIT;
    } DBGCR;
    uint8_t reserved_14[236];
    union { /* 0x100: Transient filter control, undocumented */
        volatile uint32_t V32;
        struct {
            volatile uint32_t EFT_EN : 1; /* Filter on */
            volatile uint32_t EFTSEL : 2; /* Filter selection */
            uint32_t : 29;
        } BIT;
    } EFTEN;
} SYSCFG_TypeDef;

/* Direction and data of a GPIO port */
typedef struct {
    volatile uint16_t MODER; /* 0x00: Direction */
    uint8_t reserved_02[2];
    const volatile uint16_t IDR; /* 0x04: Input levels */
    uint8_t reserved_06[2];
    volatile uint16_t ODR; /* 0x08: Output levels */
    uint8_t reserved_0A[2];
    union { /* 0x0C: Sets and clears bits of ODR */
        volatile uint32_t V32;
        struct {
            volatile uint16_t BS; /* Write 1 to set. It wins over BR */
            volatile uint16_t BR; /* Write 1 to clear */
        } BIT;
    } BSRR;
} GPIO_TypeDef;

/* Pin configuration of a GPIO port */
typedef struct {
    union { /* 0x00: Configuration lock */
        volatile uint32_t V32;
        struct {
            volatile uint16_t LCK; /* Bit n freezes the configuration of pin n */
            volatile uint16_t LOCK; /* Key: a write counts only with 0x5AA5 here */
        } BIT;
    } LCKR;
    volatile uint16_t IE; /* 0x04: Undocumented */
    uint8_t reserved_06[2];
    volatile uint16_t OTYPER; /* 0x08: Output type */
    uint8_t reserved_0A[2];
    union { /* 0x0C: Drive strength */
        volatile uint32_t V32;
        struct {
            volatile uint32_t ODRVR0 : 1; /* Drive strength of pin 0 */
            uint32_t : 1;
            volatile uint32_t ODRVR1 : 1; /* Drive strength of pin 1 */
            uint32_t : 1;
            volatile uint32_t ODRVR2 : 1; /* Drive strength of pin 2 */
            uint32_t : 1;
            volatile uint32_t ODRVR3 : 1; /* Drive strength of pin 3 */
            uint32_t : 1;
            volatile uint32_t ODRVR4 : 1; /* Drive strength of pin 4 */
            uint32_t : 1;
            volatile uint32_t ODRVR5 : 1; /* Drive strength of pin 5 */
            uint32_t : 1;
            volatile uint32_t ODRVR6 : 1; /* Drive strength of pin 6 */
            uint32_t : 1;
            volatile uint32_t ODRVR7 : 1; /* Drive strength of pin 7 */
            uint32_t : 1;
            volatile uint32_t ODRVR8 : 1; /* Drive strength of pin 8 */
            uint32_t : 1;
            volatile uint32_t ODRVR9 : 1; /* Drive strength of pin 9 */
            uint32_t : 1;
            volatile uint32_t ODRVR10 : 1; /* Drive strength of pin 10 */
            uint32_t : 1;
            volatile uint32_t ODRVR11 : 1; /* Drive strength of pin 11 */
            uint32_t : 1;
            volatile uint32_t ODRVR12 : 1; /* Drive strength of pin 12 */
            uint32_t : 1;
            volatile uint32_t ODRVR13 : 1; /* Drive strength of pin 13 */
            uint32_t : 1;
            volatile uint32_t ODRVR14 : 1; /* Drive strength of pin 14 */
            uint32_t : 1;
            volatile uint32_t ODRVR15 : 1; /* Drive strength of pin 15 */
            uint32_t : 1;
        } BIT;
    } ODRVR;
    union { /* 0x10: Pull resistors */
        volatile uint32_t V32;
        struct {
            volatile uint32_t PHDR0 : 1; /* Pull pin 0 up */
            volatile uint32_t PLDR0 : 1; /* Pull pin 0 down */
            volatile uint32_t PHDR1 : 1; /* Pull pin 1 up */
            volatile uint32_t PLDR1 : 1; /* Pull pin 1 down */
            volatile uint32_t PHDR2 : 1; /* Pull pin 2 up */
            volatile uint32_t PLDR2 : 1; /* Pull pin 2 down */
            volatile uint32_t PHDR3 : 1; /* Pull pin 3 up */
            volatile uint32_t PLDR3 : 1; /* Pull pin 3 down */
            volatile uint32_t PHDR4 : 1; /* Pull pin 4 up */
            volatile uint32_t PLDR4 : 1; /* Pull pin 4 down */
            volatile uint32_t PHDR5 : 1; /* Pull pin 5 up */
            volatile uint32_t PLDR5 : 1; /* Pull pin 5 down */
            volatile uint32_t PHDR6 : 1; /* Pull pin 6 up */
            volatile uint32_t PLDR6 : 1; /* Pull pin 6 down */
            volatile uint32_t PHDR7 : 1; /* Pull pin 7 up */
            volatile uint32_t PLDR7 : 1; /* Pull pin 7 down */
            volatile uint32_t PHDR8 : 1; /* Pull pin 8 up */
            volatile uint32_t PLDR8 : 1; /* Pull pin 8 down */
            volatile uint32_t PHDR9 : 1; /* Pull pin 9 up */
            volatile uint32_t PLDR9 : 1; /* Pull pin 9 down */
            volatile uint32_t PHDR10 : 1; /* Pull pin 10 up */
            volatile uint32_t PLDR10 : 1; /* Pull pin 10 down */
            volatile uint32_t PHDR11 : 1; /* Pull pin 11 up */
            volatile uint32_t PLDR11 : 1; /* Pull pin 11 down */
            volatile uint32_t PHDR12 : 1; /* Pull pin 12 up */
            volatile uint32_t PLDR12 : 1; /* Pull pin 12 down */
            volatile uint32_t PHDR13 : 1; /* Pull pin 13 up */
            volatile uint32_t PLDR13 : 1; /* Pull pin 13 down */
            volatile uint32_t PHDR14 : 1; /* Pull pin 14 up */
            volatile uint32_t PLDR14 : 1; /* Pull pin 14 down */
            volatile uint32_t PHDR15 : 1; /* Pull pin 15 up */
            volatile uint32_t PLDR15 : 1; /* Pull pin 15 down */
        } BIT;
    } PUPDR;
    union { /* 0x14: Input thresholds */
        volatile uint32_t V32;
        struct {
            volatile uint32_t PA0 : 1; /* TTL thresholds on pin 0 */
            volatile uint32_t PA1 : 1; /* TTL thresholds on pin 1 */
            volatile uint32_t PA2 : 1; /* TTL thresholds on pin 2 */
            volatile uint32_t PA3 : 1; /* TTL thresholds on pin 3 */
            volatile uint32_t PA4 : 1; /* TTL thresholds on pin 4 */
            volatile uint32_t PA5 : 1; /* TTL thresholds on pin 5 */
            volatile uint32_t PA6 : 1; /* TTL thresholds on pin 6 */
            volatile uint32_t PA7 : 1; /* TTL thresholds on pin 7 */
            volatile uint32_t PA8 : 1; /* TTL thresholds on pin 8 */
            volatile uint32_t PA9 : 1; /* TTL thresholds on pin 9 */
            volatile uint32_t PA10 : 1; /* TTL thresholds on pin 10 */
            volatile uint32_t PA11 : 1; /* TTL thresholds on pin 11 */
            volatile uint32_t PA12 : 1; /* TTL thresholds on pin 12 */
            volatile uint32_t PA13 : 1; /* TTL thresholds on pin 13 */
            volatile uint32_t PA14 : 1; /* TTL thresholds on pin 14 */
            volatile uint32_t PA15 : 1; /* TTL thresholds on pin 15 */
            uint32_t : 16;
        } BIT;
    } TTLEN;
    union { /* 0x18: Functions of pins 0 to 7 */
        volatile uint32_t V32;
        struct {
            volatile uint32_t AFR0 : 4; /* Function of pin 0: 0 closed, 1 GPIO, 2 and up a peripheral */
            volatile uint32_t AFR1 : 4; /* Function of pin 1: 0 closed, 1 GPIO, 2 and up a peripheral */
            volatile uint32_t AFR2 : 4; /* Function of pin 2: 0 closed, 1 GPIO, 2 and up a peripheral */
            volatile uint32_t AFR3 : 4; /* Function of pin 3: 0 closed, 1 GPIO, 2 and up a peripheral */
            volatile uint32_t AFR4 : 4; /* Function of pin 4: 0 closed, 1 GPIO, 2 and up a peripheral */
            volatile uint32_t AFR5 : 4; /* Function of pin 5: 0 closed, 1 GPIO, 2 and up a peripheral */
            volatile uint32_t AFR6 : 4; /* Function of pin 6: 0 closed, 1 GPIO, 2 and up a peripheral */
            volatile uint32_t AFR7 : 4; /* Function of pin 7: 0 closed, 1 GPIO, 2 and up a peripheral */
        } BIT;
    } AFRL;
    union { /* 0x1C: Functions of pins 8 to 15 */
        volatile uint32_t V32;
        struct {
            volatile uint32_t AFR8 : 4; /* Function of pin 8: 0 closed, 1 GPIO, 2 and up a peripheral */
            volatile uint32_t AFR9 : 4; /* Function of pin 9: 0 closed, 1 GPIO, 2 and up a peripheral */
            volatile uint32_t AFR10 : 4; /* Function of pin 10: 0 closed, 1 GPIO, 2 and up a peripheral */
            volatile uint32_t AFR11 : 4; /* Function of pin 11: 0 closed, 1 GPIO, 2 and up a peripheral */
            volatile uint32_t AFR12 : 4; /* Function of pin 12: 0 closed, 1 GPIO, 2 and up a peripheral */
            volatile uint32_t AFR13 : 4; /* Function of pin 13: 0 closed, 1 GPIO, 2 and up a peripheral */
            volatile uint32_t AFR14 : 4; /* Function of pin 14: 0 closed, 1 GPIO, 2 and up a peripheral */
            volatile uint32_t AFR15 : 4; /* Function of pin 15: 0 closed, 1 GPIO, 2 and up a peripheral */
        } BIT;
    } AFRH;
} GPIO_CFG_TypeDef;

/* External interrupt lines */
typedef struct {
    volatile uint16_t IMR; /* 0x00: Interrupt enables */
    uint8_t reserved_02[2];
    volatile uint16_t EMR; /* 0x04: Event enables */
    uint8_t reserved_06[2];
    volatile uint16_t TMSR; /* 0x08: Edge or level */
    uint8_t reserved_0A[2];
    volatile uint16_t RTSR; /* 0x0C: Rising edge or high level */
    uint8_t reserved_0E[2];
    volatile uint16_t FTSR; /* 0x10: Falling edge or low level */
    uint8_t reserved_12[2];
    volatile uint16_t SWIER; /* 0x14: Software trigger */
    uint8_t reserved_16[2];
    union { /* 0x18: Pending flags */
        volatile uint32_t V32;
        struct {
            const volatile uint16_t PR; /* A bit per line */
            volatile uint16_t PRC; /* Write 1 to clear PR */
        } BIT;
    } PR;
    union { /* 0x1C: Ports of lines 0 to 7 */
        volatile uint32_t V32;
        struct {
            volatile uint32_t EXTI0 : 3; /* Port of line 0: 0 A to 4 E */
            uint32_t : 1;
            volatile uint32_t EXTI1 : 3; /* Port of line 1: 0 A to 4 E */
            uint32_t : 1;
            volatile uint32_t EXTI2 : 3; /* Port of line 2: 0 A to 4 E */
            uint32_t : 1;
            volatile uint32_t EXTI3 : 3; /* Port of line 3: 0 A to 4 E */
            uint32_t : 1;
            volatile uint32_t EXTI4 : 3; /* Port of line 4: 0 A to 4 E */
            uint32_t : 1;
            volatile uint32_t EXTI5 : 3; /* Port of line 5: 0 A to 4 E */
            uint32_t : 1;
            volatile uint32_t EXTI6 : 3; /* Port of line 6: 0 A to 4 E */
            uint32_t : 1;
            volatile uint32_t EXTI7 : 3; /* Port of line 7: 0 A to 4 E */
            uint32_t : 1;
        } BIT;
    } CFGL;
    union { /* 0x20: Ports of lines 8 to 15 */
        volatile uint32_t V32;
        struct {
            volatile uint32_t EXTI8 : 3; /* Port of line 8: 0 A to 4 E */
            uint32_t : 1;
            volatile uint32_t EXTI9 : 3; /* Port of line 9: 0 A to 4 E */
            uint32_t : 1;
            volatile uint32_t EXTI10 : 3; /* Port of line 10: 0 A to 4 E */
            uint32_t : 1;
            volatile uint32_t EXTI11 : 3; /* Port of line 11: 0 A to 4 E */
            uint32_t : 1;
            volatile uint32_t EXTI12 : 3; /* Port of line 12: 0 A to 4 E */
            uint32_t : 1;
            volatile uint32_t EXTI13 : 3; /* Port of line 13: 0 A to 4 E */
            uint32_t : 1;
            volatile uint32_t EXTI14 : 3; /* Port of line 14: 0 A to 4 E */
            uint32_t : 1;
            volatile uint32_t EXTI15 : 3; /* Port of line 15: 0 A to 4 E */
            uint32_t : 1;
        } BIT;
    } CFGH;
    union { /* 0x24: Filters of lines 0 to 7 */
        volatile uint32_t V32;
        struct {
            volatile uint32_t SN0 : 2; /* Samples for line 0, less one */
            volatile uint32_t PS0 : 2; /* Sample clock divider of line 0: 1, 4, 16 or 128 */
            volatile uint32_t SN1 : 2; /* Samples for line 1, less one */
            volatile uint32_t PS1 : 2; /* Sample clock divider of line 1: 1, 4, 16 or 128 */
            volatile uint32_t SN2 : 2; /* Samples for line 2, less one */
            volatile uint32_t PS2 : 2; /* Sample clock divider of line 2: 1, 4, 16 or 128 */
            volatile uint32_t SN3 : 2; /* Samples for line 3, less one */
            volatile uint32_t PS3 : 2; /* Sample clock divider of line 3: 1, 4, 16 or 128 */
            volatile uint32_t SN4 : 2; /* Samples for line 4, less one */
            volatile uint32_t PS4 : 2; /* Sample clock divider of line 4: 1, 4, 16 or 128 */
            volatile uint32_t SN5 : 2; /* Samples for line 5, less one */
            volatile uint32_t PS5 : 2; /* Sample clock divider of line 5: 1, 4, 16 or 128 */
            volatile uint32_t SN6 : 2; /* Samples for line 6, less one */
            volatile uint32_t PS6 : 2; /* Sample clock divider of line 6: 1, 4, 16 or 128 */
            volatile uint32_t SN7 : 2; /* Samples for line 7, less one */
            volatile uint32_t PS7 : 2; /* Sample clock divider of line 7: 1, 4, 16 or 128 */
        } BIT;
    } SAMPL;
    union { /* 0x28: Filters of lines 8 to 15 */
        volatile uint32_t V32;
        struct {
            volatile uint32_t SN8 : 2; /* Samples for line 8, less one */
            volatile uint32_t PS8 : 2; /* Sample clock divider of line 8: 1, 4, 16 or 128 */
            volatile uint32_t SN9 : 2; /* Samples for line 9, less one */
            volatile uint32_t PS9 : 2; /* Sample clock divider of line 9: 1, 4, 16 or 128 */
            volatile uint32_t SN10 : 2; /* Samples for line 10, less one */
            volatile uint32_t PS10 : 2; /* Sample clock divider of line 10: 1, 4, 16 or 128 */
            volatile uint32_t SN11 : 2; /* Samples for line 11, less one */
            volatile uint32_t PS11 : 2; /* Sample clock divider of line 11: 1, 4, 16 or 128 */
            volatile uint32_t SN12 : 2; /* Samples for line 12, less one */
            volatile uint32_t PS12 : 2; /* Sample clock divider of line 12: 1, 4, 16 or 128 */
            volatile uint32_t SN13 : 2; /* Samples for line 13, less one */
            volatile uint32_t PS13 : 2; /* Sample clock divider of line 13: 1, 4, 16 or 128 */
            volatile uint32_t SN14 : 2; /* Samples for line 14, less one */
            volatile uint32_t PS14 : 2; /* Sample clock divider of line 14: 1, 4, 16 or 128 */
            volatile uint32_t SN15 : 2; /* Samples for line 15, less one */
            volatile uint32_t PS15 : 2; /* Sample clock divider of line 15: 1, 4, 16 or 128 */
        } BIT;
    } SAMPH;
    volatile uint16_t DMR; /* 0x2C: DMA request enables */
} EXTI_TypeDef;

/* DMA controller with eight channels */
typedef struct {
    union { /* 0x00: Flags, a bit per channel in each byte */
        const volatile uint32_t V32;
        struct {
            const volatile uint8_t BEIF; /* Burst ended */
            const volatile uint8_t TCIF; /* Transfer complete */
            const volatile uint8_t HTIF; /* Half transferred */
            const volatile uint8_t TEIF; /* Transfer error */
        } BIT;
    } IFSR;
    union { /* 0x04: Clears the flags */
        volatile uint32_t V32;
        struct {
            volatile uint8_t CBEIF; /* Write 1 to clear BEIF */
            volatile uint8_t CTCIF; /* Write 1 to clear TCIF */
            volatile uint8_t CHTIF; /* Write 1 to clear HTIF */
            volatile uint8_t CTEIF; /* Write 1 to clear TEIF */
        } BIT;
    } IFCR;
    union { /* 0x08: Control and status of all channels */
        volatile uint32_t V32;
        struct {
            volatile uint32_t SWTRG : 8; /* Software trigger */
            const volatile uint32_t DBUSY : 8; /* Channel is busy */
            volatile uint32_t BURSTIDLE : 4; /* Pause between bursts */
            uint32_t : 4;
            volatile uint32_t RELOAD : 8; /* Channel restarts when complete */
        } BIT;
    } CSR;
    uint8_t reserved_0C[4];
    union { /* 0x10: Channel configuration */
        volatile uint32_t V32;
        struct {
            volatile uint32_t EN : 1; /* Channel on */
            volatile uint32_t TCIE : 1; /* Interrupt on TCIF */
            volatile uint32_t HTIE : 1; /* Interrupt on HTIF */
            volatile uint32_t BEIE : 1; /* Interrupt on BEIF */
            volatile uint32_t TEIE : 1; /* Interrupt on TEIF */
            uint32_t : 1;
            volatile uint32_t DPTYP : 2; /* Destination pointer: 0 up, 1 down, 2 fixed, 3 wraps each burst */
            volatile uint32_t SPTYP : 2; /* Source pointer, coded as DPTYP */
            volatile uint32_t DSIZE : 2; /* Destination unit: 0 byte, 1 half-word, 2 word */
            volatile uint32_t SSIZE : 2; /* Source unit, coded as DSIZE */
            volatile uint32_t PL : 2; /* Priority, 3 highest */
            volatile uint32_t BURSTLEN : 4; /* Units in a burst, less one */
            volatile uint32_t STRMSEL : 3; /* Request source */
            volatile uint32_t TRGMODE : 1; /* A request starts: 0 one burst, 1 all */
            uint32_t : 8;
        } BIT;
    } CCR0;
    volatile uint16_t NPKT0; /* 0x14: Bursts to transfer */
    uint8_t reserved_16[2];
    const volatile uint16_t CPKT0; /* 0x18: Burst count of the running transfer */
    uint8_t reserved_1A[2];
    volatile uint32_t SAR0; /* 0x1C: Source address */
    volatile uint32_t DAR0; /* 0x20: Destination address */
    uint8_t reserved_24[12];
    union { /* 0x30: Channel configuration */
        volatile uint32_t V32;
        struct {
            volatile uint32_t EN : 1; /* Channel on */
            volatile uint32_t TCIE : 1; /* Interrupt on TCIF */
            volatile uint32_t HTIE : 1; /* Interrupt on HTIF */
            volatile uint32_t BEIE : 1; /* Interrupt on BEIF */
            volatile uint32_t TEIE : 1; /* Interrupt on TEIF */
            uint32_t : 1;
            volatile uint32_t DPTYP : 2; /* Destination pointer: 0 up, 1 down, 2 fixed, 3 wraps each burst */
            volatile uint32_t SPTYP : 2; /* Source pointer, coded as DPTYP */
            volatile uint32_t DSIZE : 2; /* Destination unit: 0 byte, 1 half-word, 2 word */
            volatile uint32_t SSIZE : 2; /* Source unit, coded as DSIZE */
            volatile uint32_t PL : 2; /* Priority, 3 highest */
            volatile uint32_t BURSTLEN : 4; /* Units in a burst, less one */
            volatile uint32_t STRMSEL : 3; /* Request source */
            volatile uint32_t TRGMODE : 1; /* A request starts: 0 one burst, 1 all */
            uint32_t : 8;
        } BIT;
    } CCR1;
    volatile uint16_t NPKT1; /* 0x34: Bursts to transfer */
    uint8_t reserved_36[2];
    const volatile uint16_t CPKT1; /* 0x38: Burst count of the running transfer */
    uint8_t reserved_3A[2];
    volatile uint32_t SAR1; /* 0x3C: Source address */
    volatile uint32_t DAR1; /* 0x40: Destination address */
    uint8_t reserved_44[12];
    union { /* 0x50: Channel configuration */
        volatile uint32_t V32;
        struct {
            volatile uint32_t EN : 1; /* Channel on */
            volatile uint32_t TCIE : 1; /* Interrupt on TCIF */
            volatile uint32_t HTIE : 1; /* Interrupt on HTIF */
            volatile uint32_t BEIE : 1; /* Interrupt on BEIF */
            volatile uint32_t TEIE : 1; /* Interrupt on TEIF */
            uint32_t : 1;
            volatile uint32_t DPTYP : 2; /* Destination pointer: 0 up, 1 down, 2 fixed, 3 wraps each burst */
            volatile uint32_t SPTYP : 2; /* Source pointer, coded as DPTYP */
            volatile uint32_t DSIZE : 2; /* Destination unit: 0 byte, 1 half-word, 2 word */
            volatile uint32_t SSIZE : 2; /* Source unit, coded as DSIZE */
            volatile uint32_t PL : 2; /* Priority, 3 highest */
            volatile uint32_t BURSTLEN : 4; /* Units in a burst, less one */
            volatile uint32_t STRMSEL : 3; /* Request source */
            volatile uint32_t TRGMODE : 1; /* A request starts: 0 one burst, 1 all */
            uint32_t : 8;
        } BIT;
    } CCR2;
    volatile uint16_t NPKT2; /* 0x54: Bursts to transfer */
    uint8_t reserved_56[2];
    const volatile uint16_t CPKT2; /* 0x58: Burst count of the running transfer */
    uint8_t reserved_5A[2];
    volatile uint32_t SAR2; /* 0x5C: Source address */
    volatile uint32_t DAR2; /* 0x60: Destination address */
    uint8_t reserved_64[12];
    union { /* 0x70: Channel configuration */
        volatile uint32_t V32;
        struct {
            volatile uint32_t EN : 1; /* Channel on */
            volatile uint32_t TCIE : 1; /* Interrupt on TCIF */
            volatile uint32_t HTIE : 1; /* Interrupt on HTIF */
            volatile uint32_t BEIE : 1; /* Interrupt on BEIF */
            volatile uint32_t TEIE : 1; /* Interrupt on TEIF */
            uint32_t : 1;
            volatile uint32_t DPTYP : 2; /* Destination pointer: 0 up, 1 down, 2 fixed, 3 wraps each burst */
            volatile uint32_t SPTYP : 2; /* Source pointer, coded as DPTYP */
            volatile uint32_t DSIZE : 2; /* Destination unit: 0 byte, 1 half-word, 2 word */
            volatile uint32_t SSIZE : 2; /* Source unit, coded as DSIZE */
            volatile uint32_t PL : 2; /* Priority, 3 highest */
            volatile uint32_t BURSTLEN : 4; /* Units in a burst, less one */
            volatile uint32_t STRMSEL : 3; /* Request source */
            volatile uint32_t TRGMODE : 1; /* A request starts: 0 one burst, 1 all */
            uint32_t : 8;
        } BIT;
    } CCR3;
    volatile uint16_t NPKT3; /* 0x74: Bursts to transfer */
    uint8_t reserved_76[2];
    const volatile uint16_t CPKT3; /* 0x78: Burst count of the running transfer */
    uint8_t reserved_7A[2];
    volatile uint32_t SAR3; /* 0x7C: Source address */
    volatile uint32_t DAR3; /* 0x80: Destination address */
    uint8_t reserved_84[12];
    union { /* 0x90: Channel configuration */
        volatile uint32_t V32;
        struct {
            volatile uint32_t EN : 1; /* Channel on */
            volatile uint32_t TCIE : 1; /* Interrupt on TCIF */
            volatile uint32_t HTIE : 1; /* Interrupt on HTIF */
            volatile uint32_t BEIE : 1; /* Interrupt on BEIF */
            volatile uint32_t TEIE : 1; /* Interrupt on TEIF */
            uint32_t : 1;
            volatile uint32_t DPTYP : 2; /* Destination pointer: 0 up, 1 down, 2 fixed, 3 wraps each burst */
            volatile uint32_t SPTYP : 2; /* Source pointer, coded as DPTYP */
            volatile uint32_t DSIZE : 2; /* Destination unit: 0 byte, 1 half-word, 2 word */
            volatile uint32_t SSIZE : 2; /* Source unit, coded as DSIZE */
            volatile uint32_t PL : 2; /* Priority, 3 highest */
            volatile uint32_t BURSTLEN : 4; /* Units in a burst, less one */
            volatile uint32_t STRMSEL : 3; /* Request source */
            volatile uint32_t TRGMODE : 1; /* A request starts: 0 one burst, 1 all */
            uint32_t : 8;
        } BIT;
    } CCR4;
    volatile uint16_t NPKT4; /* 0x94: Bursts to transfer */
    uint8_t reserved_96[2];
    const volatile uint16_t CPKT4; /* 0x98: Burst count of the running transfer */
    uint8_t reserved_9A[2];
    volatile uint32_t SAR4; /* 0x9C: Source address */
    volatile uint32_t DAR4; /* 0xA0: Destination address */
    uint8_t reserved_A4[12];
    union { /* 0xB0: Channel configuration */
        volatile uint32_t V32;
        struct {
            volatile uint32_t EN : 1; /* Channel on */
            volatile uint32_t TCIE : 1; /* Interrupt on TCIF */
            volatile uint32_t HTIE : 1; /* Interrupt on HTIF */
            volatile uint32_t BEIE : 1; /* Interrupt on BEIF */
            volatile uint32_t TEIE : 1; /* Interrupt on TEIF */
            uint32_t : 1;
            volatile uint32_t DPTYP : 2; /* Destination pointer: 0 up, 1 down, 2 fixed, 3 wraps each burst */
            volatile uint32_t SPTYP : 2; /* Source pointer, coded as DPTYP */
            volatile uint32_t DSIZE : 2; /* Destination unit: 0 byte, 1 half-word, 2 word */
            volatile uint32_t SSIZE : 2; /* Source unit, coded as DSIZE */
            volatile uint32_t PL : 2; /* Priority, 3 highest */
            volatile uint32_t BURSTLEN : 4; /* Units in a burst, less one */
            volatile uint32_t STRMSEL : 3; /* Request source */
            volatile uint32_t TRGMODE : 1; /* A request starts: 0 one burst, 1 all */
            uint32_t : 8;
        } BIT;
    } CCR5;
    volatile uint16_t NPKT5; /* 0xB4: Bursts to transfer */
    uint8_t reserved_B6[2];
    const volatile uint16_t CPKT5; /* 0xB8: Burst count of the running transfer */
    uint8_t reserved_BA[2];
    volatile uint32_t SAR5; /* 0xBC: Source address */
    volatile uint32_t DAR5; /* 0xC0: Destination address */
    uint8_t reserved_C4[12];
    union { /* 0xD0: Channel configuration */
        volatile uint32_t V32;
        struct {
            volatile uint32_t EN : 1; /* Channel on */
            volatile uint32_t TCIE : 1; /* Interrupt on TCIF */
            volatile uint32_t HTIE : 1; /* Interrupt on HTIF */
            volatile uint32_t BEIE : 1; /* Interrupt on BEIF */
            volatile uint32_t TEIE : 1; /* Interrupt on TEIF */
            uint32_t : 1;
            volatile uint32_t DPTYP : 2; /* Destination pointer: 0 up, 1 down, 2 fixed, 3 wraps each burst */
            volatile uint32_t SPTYP : 2; /* Source pointer, coded as DPTYP */
            volatile uint32_t DSIZE : 2; /* Destination unit: 0 byte, 1 half-word, 2 word */
            volatile uint32_t SSIZE : 2; /* Source unit, coded as DSIZE */
            volatile uint32_t PL : 2; /* Priority, 3 highest */
            volatile uint32_t BURSTLEN : 4; /* Units in a burst, less one */
            volatile uint32_t STRMSEL : 3; /* Request source */
            volatile uint32_t TRGMODE : 1; /* A request starts: 0 one burst, 1 all */
            uint32_t : 8;
        } BIT;
    } CCR6;
    volatile uint16_t NPKT6; /* 0xD4: Bursts to transfer */
    uint8_t reserved_D6[2];
    const volatile uint16_t CPKT6; /* 0xD8: Burst count of the running transfer */
    uint8_t reserved_DA[2];
    volatile uint32_t SAR6; /* 0xDC: Source address */
    volatile uint32_t DAR6; /* 0xE0: Destination address */
    uint8_t reserved_E4[12];
    union { /* 0xF0: Channel configuration */
        volatile uint32_t V32;
        struct {
            volatile uint32_t EN : 1; /* Channel on */
            volatile uint32_t TCIE : 1; /* Interrupt on TCIF */
            volatile uint32_t HTIE : 1; /* Interrupt on HTIF */
            volatile uint32_t BEIE : 1; /* Interrupt on BEIF */
            volatile uint32_t TEIE : 1; /* Interrupt on TEIF */
            uint32_t : 1;
            volatile uint32_t DPTYP : 2; /* Destination pointer: 0 up, 1 down, 2 fixed, 3 wraps each burst */
            volatile uint32_t SPTYP : 2; /* Source pointer, coded as DPTYP */
            volatile uint32_t DSIZE : 2; /* Destination unit: 0 byte, 1 half-word, 2 word */
            volatile uint32_t SSIZE : 2; /* Source unit, coded as DSIZE */
            volatile uint32_t PL : 2; /* Priority, 3 highest */
            volatile uint32_t BURSTLEN : 4; /* Units in a burst, less one */
            volatile uint32_t STRMSEL : 3; /* Request source */
            volatile uint32_t TRGMODE : 1; /* A request starts: 0 one burst, 1 all */
            uint32_t : 8;
        } BIT;
    } CCR7;
    volatile uint16_t NPKT7; /* 0xF4: Bursts to transfer */
    uint8_t reserved_F6[2];
    const volatile uint16_t CPKT7; /* 0xF8: Burst count of the running transfer */
    uint8_t reserved_FA[2];
    volatile uint32_t SAR7; /* 0xFC: Source address */
    volatile uint32_t DAR7; /* 0x100: Destination address */
} DMA_TypeDef;

/* Serial port */
typedef struct {
    union { /* 0x00: Flags */
        volatile uint32_t V32;
        struct {
            const volatile uint32_t RI : 1; /* RDR holds a new byte */
            const volatile uint32_t TI : 1; /* TDR is free */
            const volatile uint32_t TC : 1; /* TDR and the shifter are empty */
            const volatile uint32_t TXCOL : 1; /* TDR was written while full */
            const volatile uint32_t RXOV : 1; /* A byte arrived while RI was set */
            const volatile uint32_t FE : 1; /* A stop bit was low */
            const volatile uint32_t PE : 1; /* A parity bit was wrong */
            const volatile uint32_t LBD : 1; /* A LIN break arrived */
            uint32_t : 8;
            volatile uint32_t RIC : 1; /* Write 1 to clear RI */
            uint32_t : 1;
            volatile uint32_t TCC : 1; /* Write 1 to clear TC */
            volatile uint32_t TXCOLC : 1; /* Write 1 to clear TXCOL */
            volatile uint32_t RXOVC : 1; /* Write 1 to clear RXOV */
            volatile uint32_t FEC : 1; /* Write 1 to clear FE */
            volatile uint32_t PEC : 1; /* Write 1 to clear PE */
            volatile uint32_t LBDC : 1; /* Write 1 to clear LBD */
            uint32_t : 8;
        } BIT;
    } FR;
    uint8_t reserved_04[4];
    volatile uint8_t TDR; /* 0x08: Byte to send */
    uint8_t reserved_09[3];
    const volatile uint8_t RDR; /* 0x0C: Byte received. Reading clears RI */
    uint8_t reserved_0D[3];
    union { /* 0x10: Address matching */
        volatile uint32_t V32;
        struct {
            volatile uint8_t SADDR; /* Own address */
            volatile uint8_t SMAR; /* Address mask */
            uint8_t reserved_16[2];
        } BIT;
    } ADDR;
    union { /* 0x14: Baud rate: PCLK1 / (16 x (SBRT + 1) + BFINE) */
        volatile uint32_t V32;
        struct {
            volatile uint32_t SBRT : 15; /* Divider, in steps of 16 clocks */
            uint32_t : 1;
            volatile uint32_t BFINE : 4; /* Further clocks per bit */
            uint32_t : 12;
        } BIT;
    } BRT;
    union { /* 0x18: Control */
        volatile uint32_t V32;
        struct {
            volatile uint32_t STOP : 1; /* 0 one stop bit, 1 two */
            volatile uint32_t SBRTEN : 1; /* Baud-rate generator on */
            volatile uint32_t SMOD : 1; /* In mode 2 a bit takes: 0 256 clocks, 1 128 */
            volatile uint32_t RIE : 1; /* Interrupt on RI */
            volatile uint32_t TIE : 1; /* Interrupt on TI */
            volatile uint32_t TCIE : 1; /* Interrupt on TC */
            volatile uint32_t LBDIE : 1; /* Interrupt on LBD */
            volatile uint32_t LBDL : 1; /* Break length: 0 10 bits, 1 11 */
            const volatile uint32_t RB8 : 1; /* Ninth bit received */
            volatile uint32_t TB8 : 1; /* Ninth bit to send */
            volatile uint32_t PS : 1; /* Parity: 0 odd, 1 even */
            volatile uint32_t PCE : 1; /* The ninth bit is parity */
            volatile uint32_t SM2 : 1; /* Address matching. In mode 0 a bit takes: 0 48 clocks, 1 12 */
            volatile uint32_t SM : 2; /* Mode: 0 synchronous, 1 8 bits, 2 9 bits at a fixed rate, 3 9 bits */
            volatile uint32_t SBK : 1; /* Send a break */
            volatile uint32_t LINEN : 1; /* LIN mode */
            volatile uint32_t REN : 1; /* Receiver on */
            volatile uint32_t TEN : 1; /* Transmitter on */
            volatile uint32_t DMAR : 1; /* DMA request on RI */
            volatile uint32_t DMAT : 1; /* DMA request on TI */
            uint32_t : 11;
        } BIT;
    } CR;
} UART_TypeDef;

/* SPI master or slave */
typedef struct {
    union { /* 0x00: Flags */
        volatile uint32_t V32;
        struct {
            const volatile uint32_t SPRI : 1; /* RDR holds new data */
            const volatile uint32_t SPTI : 1; /* TDR is free */
            const volatile uint32_t BUSY : 1; /* A transfer is running */
            const volatile uint32_t MODF : 1; /* Mode fault */
            const volatile uint32_t RXOV : 1; /* Receiver overrun */
            const volatile uint32_t WCOL : 1; /* Write collision */
            uint32_t : 10;
            volatile uint32_t SPRIC : 1; /* Write 1 to clear SPRI */
            volatile uint32_t SPTIC : 1; /* Write 1 to clear SPTI */
            uint32_t : 1;
            volatile uint32_t MODFC : 1; /* Write 1 to clear MODF */
            volatile uint32_t RXOVC : 1; /* Write 1 to clear RXOV */
            volatile uint32_t WCOLC : 1; /* Write 1 to clear WCOL */
            uint32_t : 10;
        } BIT;
    } FR;
    volatile uint32_t TDR; /* 0x04: Data to send */
    const volatile uint32_t RDR; /* 0x08: Data received. Reading clears SPRI */
    union { /* 0x0C: Control */
        volatile uint32_t V32;
        struct {
            volatile uint32_t SPR : 4; /* SCK is PCLK1 / 2^(n + 1) */
            volatile uint32_t SSDIS : 1; /* Ignore the SS pin */
            volatile uint32_t CPOL : 1; /* SCK idles high */
            volatile uint32_t CPHA : 1; /* Sample on the second edge */
            volatile uint32_t MSTR : 1; /* Master */
            volatile uint32_t DIR : 1; /* Lowest bit first */
            volatile uint32_t SPDATL : 1; /* 0 8 bits, 1 16 bits */
            volatile uint32_t SPRIE : 1; /* Interrupt on SPRI */
            volatile uint32_t SPTIE : 1; /* Interrupt on SPTI */
            volatile uint32_t SPDMAR : 1; /* DMA request on SPRI */
            volatile uint32_t SPDMAT : 1; /* DMA request on SPTI */
            volatile uint32_t SPIEN : 1; /* SPI on */
            volatile uint32_t SPSFF : 1; /* Fast slave */
            volatile uint32_t SPDATW : 1; /* 32 bits, whatever SPDATL says */
            uint32_t : 15;
        } BIT;
    } CR;
} SPI_TypeDef;

/* Two-wire (I2C) master or slave */
typedef struct {
    union { /* 0x00: Flags */
        volatile uint32_t V32;
        struct {
            const volatile uint32_t TWINT : 1; /* A step has ended. Clearing it starts the next */
            uint32_t : 1;
            const volatile uint32_t TFREE : 1; /* SCL stayed high too long */
            const volatile uint32_t TOUT : 1; /* The bus timed out */
            uint32_t : 12;
            volatile uint32_t TWINTC : 1; /* Write 1 to clear TWINT */
            uint32_t : 1;
            volatile uint32_t TFREEC : 1; /* Write 1 to clear TFREE */
            volatile uint32_t TOUTC : 1; /* Write 1 to clear TOUT */
            uint32_t : 12;
        } BIT;
    } FR;
    union { /* 0x04: Bus state */
        const volatile uint32_t V32;
        struct {
            uint32_t : 3;
            const volatile uint32_t SR : 5; /* State code */
            uint32_t : 24;
        } BIT;
    } STAT;
    volatile uint8_t HOC; /* 0x08: Time-out for a high SCL */
    uint8_t reserved_09[3];
    volatile uint8_t BRT; /* 0x0C: Bit rate: PCLK1 / (16 + 2 x divider x BRT) */
    uint8_t reserved_0D[3];
    volatile uint8_t DR; /* 0x10: Data */
    uint8_t reserved_11[3];
    union { /* 0x14: Slave address */
        volatile uint32_t V32;
        struct {
            volatile uint32_t GC : 1; /* Answer the general call */
            volatile uint32_t ADDR : 7; /* Own address */
            uint32_t : 9;
            volatile uint32_t TWIAMR : 7; /* Address bits to ignore */
            uint32_t : 8;
        } BIT;
    } ADDR;
    union { /* 0x18: Control */
        volatile uint32_t V32;
        struct {
            volatile uint32_t AA : 1; /* Acknowledge */
            volatile uint32_t STO : 1; /* Send a stop */
            volatile uint32_t STA : 1; /* Send a start */
            uint32_t : 1;
            volatile uint32_t CR : 2; /* Divider: 64, 16, 4 or 1 */
            volatile uint32_t CNT : 2; /* Bus time-out: 25,000 x 2^n counts */
            volatile uint32_t EFREE : 1; /* Detect TFREE */
            volatile uint32_t ETOT : 1; /* Detect TOUT */
            volatile uint32_t TWINTE : 1; /* Interrupt on */
            uint32_t : 4;
            volatile uint32_t TWIEN : 1; /* TWI on */
            uint32_t : 16;
        } BIT;
    } CR;
} TWI_TypeDef;

/* Basic 16-bit timer */
typedef struct {
    union { /* 0x00: Control */
        volatile uint32_t V32;
        struct {
            volatile uint32_t STR : 1; /* Timer runs */
            uint32_t : 2;
            volatile uint32_t OPM : 1; /* Stop after one period */
            volatile uint32_t CLKS : 2; /* Clock: 0 PCLK0, 1 pin, 2 LSE, 3 LSI */
            volatile uint32_t IE : 1; /* Interrupt on overflow */
            uint32_t : 1;
            volatile uint32_t TRIGEN : 1; /* Overflow triggers other peripherals */
            volatile uint32_t ETEN : 1; /* Overflow sends the core an event */
            volatile uint32_t TC : 1; /* Overflow toggles the pin */
            uint32_t : 4;
            volatile uint32_t CASCEN : 1; /* Join with the next timer into 32 bits (TIM5 and TIM7) */
            uint32_t : 16;
        } BIT;
    } CR;
    volatile uint32_t TCNT; /* 0x04: Count */
    volatile uint32_t TPR; /* 0x08: Top of the count: a period has TPR + 1 counts */
    volatile uint32_t PSQ; /* 0x0C: Prescaler: a count takes PSQ + 1 clocks */
    union { /* 0x10: Flags */
        volatile uint32_t V32;
        struct {
            const volatile uint32_t TF : 1; /* The count went from TPR to 0 */
            uint32_t : 15;
            volatile uint32_t TFC : 1; /* Write 1 to clear TF */
            uint32_t : 15;
        } BIT;
    } TIMINTF;
} TIMER_TypeDef;

/* PWM unit with complementary outputs */
typedef struct {
    union { /* 0x00: Control */
        volatile uint32_t V32;
        struct {
            volatile uint32_t PWMEN : 1; /* Time base runs */
            volatile uint32_t TCK : 3; /* PCLK0 divider: 2, 4, 8, 16, 1, 32, 64 or 256 */
            volatile uint32_t FLTC : 1; /* Active level of the fault input */
            volatile uint32_t EFLT : 1; /* Fault input on */
            volatile uint32_t PWMSB : 1; /* 1: B is high during the duty time */
            volatile uint32_t PWMSA : 1; /* 0: A is high during the duty time */
            volatile uint32_t EFLTIE : 1; /* Interrupt on a fault */
            volatile uint32_t PWMIE : 1; /* Interrupt each period */
            volatile uint32_t EPWMB : 1; /* Output B on */
            volatile uint32_t EPWMA : 1; /* Output A on */
            volatile uint32_t PWMDMA : 1; /* DMA request each period */
            volatile uint32_t FLTDMA : 1; /* DMA request on a fault */
            uint32_t : 18;
        } BIT;
    } CR;
    volatile uint16_t PWMLOCK; /* 0x04: Lock on the other registers */
    uint8_t reserved_06[2];
    volatile uint16_t PWMPR; /* 0x08: Period */
    uint8_t reserved_0A[2];
    volatile uint16_t PWMDR; /* 0x0C: Duty */
    uint8_t reserved_0E[2];
    volatile uint16_t PWMDTR; /* 0x10: Dead time */
    uint8_t reserved_12[2];
    union { /* 0x14: Flags */
        volatile uint32_t V32;
        struct {
            const volatile uint32_t FLTS : 1; /* A fault occurred */
            const volatile uint32_t PWMIF : 1; /* A period ended */
            volatile uint32_t FLTSC : 1; /* Write 1 to clear FLTS */
            volatile uint32_t PWMIFC : 1; /* Write 1 to clear PWMIF */
            uint32_t : 28;
        } BIT;
    } PWMINTF;
} PWM_TypeDef;

/* Programmable counter array with two channels */
typedef struct {
    union { /* 0x00: Control */
        volatile uint32_t V32;
        struct {
            volatile uint32_t PR : 1; /* Counter runs */
            volatile uint32_t CASCEN : 1; /* Join with the next unit into 32 bits */
            uint32_t : 30;
        } BIT;
    } CR;
    union { /* 0x04: Counter mode */
        volatile uint32_t V32;
        struct {
            volatile uint32_t CPS : 3; /* Clock source */
            volatile uint32_t SDEN : 1; /* Count up and down */
            volatile uint32_t ECF : 1; /* Interrupt on overflow */
            volatile uint32_t CF0DMA : 1; /* DMA request from channel 0 */
            volatile uint32_t CF1DMA : 1; /* DMA request from channel 1 */
            volatile uint32_t CFDMA : 1; /* DMA request on overflow */
            uint32_t : 24;
        } BIT;
    } CMD;
    union { /* 0x08: Mode of channel 0 */
        volatile uint32_t V32;
        struct {
            volatile uint32_t ECCF0 : 1; /* Channel interrupt on */
            volatile uint32_t MAT0 : 1; /* Match on */
            volatile uint32_t TCP0 : 1; /* Output polarity, or the captured edge */
            volatile uint32_t ECOM0 : 1; /* Channel on */
            volatile uint32_t FS0 : 2; /* Variant of the mode */
            volatile uint32_t SM0 : 2; /* 0 capture, 1 software timer, 2 frequency output, 3 PWM */
            uint32_t : 24;
        } BIT;
    } CPM0;
    union { /* 0x0C: Mode of channel 1 */
        volatile uint32_t V32;
        struct {
            volatile uint32_t ECCF1 : 1; /* Channel interrupt on */
            volatile uint32_t MAT1 : 1; /* Match on */
            volatile uint32_t TCP1 : 1; /* Output polarity, or the captured edge */
            volatile uint32_t ECOM1 : 1; /* Channel on */
            volatile uint32_t FS1 : 2; /* Variant of the mode */
            volatile uint32_t SM1 : 2; /* 0 capture, 1 software timer, 2 frequency output, 3 PWM */
            uint32_t : 24;
        } BIT;
    } CPM1;
    union { /* 0x10: Forced outputs */
        volatile uint32_t V32;
        struct {
            volatile uint32_t FCO0 : 1; /* Force a match on channel 0 */
            volatile uint32_t FCO1 : 1; /* Force a match on channel 1 */
            volatile uint32_t OSC0 : 1; /* Output state of channel 0 */
            volatile uint32_t OSC1 : 1; /* Output state of channel 1 */
            uint32_t : 28;
        } BIT;
    } FORCE;
    union { /* 0x14: Top of the count */
        volatile uint32_t V32;
        struct {
            volatile uint8_t TOPL; /* Low byte */
            volatile uint8_t TOPH; /* High byte */
            volatile uint16_t TOPCAS; /* Upper half in a cascade */
        } BIT;
    } TOPR;
    union { /* 0x18: Compare or capture value of channel 0 */
        volatile uint32_t V32;
        struct {
            volatile uint8_t CPL0; /* Low byte */
            volatile uint8_t CPH0; /* High byte */
            volatile uint16_t CP0CAS; /* Upper half in a cascade */
        } BIT;
    } CPR0;
    union { /* 0x1C: Compare or capture value of channel 1 */
        volatile uint32_t V32;
        struct {
            volatile uint8_t CPL1; /* Low byte */
            volatile uint8_t CPH1; /* High byte */
            volatile uint16_t CP1CAS; /* Upper half in a cascade */
        } BIT;
    } CPR1;
    union { /* 0x20: Flags */
        volatile uint32_t V32;
        struct {
            const volatile uint32_t CCF0 : 1; /* Match or capture on channel 0 */
            const volatile uint32_t CCF1 : 1; /* Match or capture on channel 1 */
            const volatile uint32_t CF : 1; /* The counter overflowed */
            volatile uint32_t CCF0C : 1; /* Write 1 to clear CCF0 */
            volatile uint32_t CCF1C : 1; /* Write 1 to clear CCF1 */
            volatile uint32_t CFC : 1; /* Write 1 to clear CF */
            uint32_t : 26;
        } BIT;
    } PCAINTF;
} PCA_TypeDef;

/* Independent watchdog, always running */
typedef struct {
    union { /* 0x00: Settings, which apply from the next feed */
        volatile uint32_t V32;
        struct {
            volatile uint32_t IWDTRLR : 12; /* Counts until reset, less one */
            volatile uint32_t IWDTPR : 3; /* A count takes 4 x 2^n LSI clocks */
            volatile uint32_t IWDTPD : 1; /* Keep running in stop mode. Set once */
            volatile uint32_t LOCK : 16; /* Key: a write counts only with 0x5AA5 here */
        } BIT;
    } CR;
    volatile uint16_t CLR; /* 0x04: Feed */
} IWDT_TypeDef;

/* Window watchdog */
typedef struct {
    union { /* 0x00: Control */
        volatile uint32_t V32;
        struct {
            volatile uint32_t WWDTRLR : 8; /* Reload value */
            volatile uint32_t WWDTPR : 3; /* A count takes 256 x 2^n bus clocks */
            uint32_t : 3;
            volatile uint32_t WWDTIE : 1; /* Early warning interrupt on */
            volatile uint32_t WWDTON : 1; /* Watchdog on */
            volatile uint32_t LOCK : 16; /* Key: a write counts only with 0x5AA5 here */
        } BIT;
    } CR;
    union { /* 0x04: Status */
        volatile uint32_t V32;
        struct {
            const volatile uint32_t TCNT : 8; /* Present count */
            uint32_t : 7;
            volatile uint32_t WWDTIF : 1; /* Early warning. Write 0 to clear */
            uint32_t : 16;
        } BIT;
    } SR;
    volatile uint16_t CLR; /* 0x08: Feed */
    uint8_t reserved_0A[2];
    union { /* 0x0C: Window */
        volatile uint32_t V32;
        struct {
            volatile uint8_t WWDTWTR; /* A feed above this count resets the chip */
            uint8_t reserved_8[1];
            volatile uint16_t LOCK; /* Key: a write counts only with 0x5AA5 here */
        } BIT;
    } WTR;
} WWDT_TypeDef;

/* 12-bit analog-to-digital converter */
typedef struct {
    union { /* 0x00: Mode and trigger */
        volatile uint32_t V32;
        struct {
            volatile uint32_t ADSOC : 1; /* Start converting */
            volatile uint32_t ADCTU : 2; /* 0 one sequence, 1 stepwise, 2 continuous */
            volatile uint32_t MOD : 1; /* 0 12 bits, 1 10 bits */
            volatile uint32_t REFC : 2; /* Reference: 0 AVDD, 1 VREF pin, 2 internal */
            volatile uint32_t ADDE : 1; /* DMA request on ADIF */
            volatile uint32_t ADIE : 1; /* Interrupt on ADIF */
            uint32_t : 1;
            volatile uint32_t ADSTRS : 6; /* Trigger source */
            volatile uint32_t ADON : 1; /* Converter on */
            uint32_t : 16;
        } BIT;
    } ADCON1;
    union { /* 0x04: Timing and sequence length */
        volatile uint32_t V32;
        struct {
            volatile uint32_t TADC : 4; /* Clock divider */
            volatile uint32_t ADMAXCH : 3; /* Slots in the sequence, less one */
            uint32_t : 1;
            volatile uint32_t TS : 4; /* Sample time in ADC clocks, less one */
            uint32_t : 4;
            volatile uint32_t TGAP : 3; /* Gap: 0, or 2^n ADC clocks */
            uint32_t : 13;
        } BIT;
    } ADCON2;
    volatile uint8_t ADPCH; /* 0x08: Position in the sequence */
    uint8_t reserved_09[3];
    const volatile uint16_t ADDR0; /* 0x0C: Result of slot 0 */
    uint8_t reserved_0E[2];
    const volatile uint16_t ADDR1; /* 0x10: Result of slot 1 */
    uint8_t reserved_12[2];
    const volatile uint16_t ADDR2; /* 0x14: Result of slot 2 */
    uint8_t reserved_16[2];
    const volatile uint16_t ADDR3; /* 0x18: Result of slot 3 */
    uint8_t reserved_1A[2];
    const volatile uint16_t ADDR4; /* 0x1C: Result of slot 4 */
    uint8_t reserved_1E[2];
    const volatile uint16_t ADDR5; /* 0x20: Result of slot 5 */
    uint8_t reserved_22[2];
    const volatile uint16_t ADDR6; /* 0x24: Result of slot 6 */
    uint8_t reserved_26[2];
    const volatile uint16_t ADDR7; /* 0x28: Result of slot 7 */
    uint8_t reserved_2A[2];
    union { /* 0x2C: Comparison control */
        volatile uint32_t V32;
        struct {
            volatile uint32_t CSEL : 3; /* Slot to compare */
            uint32_t : 1;
            volatile uint32_t ADLDE : 1; /* DMA request on ADLIF */
            volatile uint32_t ADLIE : 1; /* Interrupt on ADLIF */
            volatile uint32_t ADGDE : 1; /* DMA request on ADGIF */
            volatile uint32_t ADGIE : 1; /* Interrupt on ADGIF */
            uint32_t : 24;
        } BIT;
    } ADCMPCON;
    volatile uint16_t ADDGT; /* 0x30: Upper limit */
    uint8_t reserved_32[2];
    volatile uint16_t ADDLT; /* 0x34: Lower limit */
    uint8_t reserved_36[2];
    union { /* 0x38: Channels of slots 0 to 3 */
        volatile uint32_t V32;
        struct {
            volatile uint32_t SEQCH0 : 5; /* Channel of slot 0: 0 to 23 pins, 25 temperature */
            uint32_t : 3;
            volatile uint32_t SEQCH1 : 5; /* Channel of slot 1: 0 to 23 pins, 25 temperature */
            uint32_t : 3;
            volatile uint32_t SEQCH2 : 5; /* Channel of slot 2: 0 to 23 pins, 25 temperature */
            uint32_t : 3;
            volatile uint32_t SEQCH3 : 5; /* Channel of slot 3: 0 to 23 pins, 25 temperature */
            uint32_t : 3;
        } BIT;
    } SEQCHSEL0;
    union { /* 0x3C: Channels of slots 4 to 7 */
        volatile uint32_t V32;
        struct {
            volatile uint32_t SEQCH4 : 5; /* Channel of slot 4: 0 to 23 pins, 25 temperature */
            uint32_t : 3;
            volatile uint32_t SEQCH5 : 5; /* Channel of slot 5: 0 to 23 pins, 25 temperature */
            uint32_t : 3;
            volatile uint32_t SEQCH6 : 5; /* Channel of slot 6: 0 to 23 pins, 25 temperature */
            uint32_t : 3;
            volatile uint32_t SEQCH7 : 5; /* Channel of slot 7: 0 to 23 pins, 25 temperature */
            uint32_t : 3;
        } BIT;
    } SEQCHSEL1;
    volatile uint8_t ADGAPON; /* 0x40: Slots that have a gap */
    uint8_t reserved_41[3];
    union { /* 0x44: Flags */
        volatile uint32_t V32;
        struct {
            const volatile uint32_t ADLIF : 1; /* The result is below ADDLT */
            const volatile uint32_t ADGIF : 1; /* The result is above ADDGT */
            const volatile uint32_t ADIF : 1; /* A sequence ended */
            uint32_t : 13;
            volatile uint32_t ADLIFC : 1; /* Write 1 to clear ADLIF */
            volatile uint32_t ADGIFC : 1; /* Write 1 to clear ADGIF */
            volatile uint32_t ADIFC : 1; /* Write 1 to clear ADIF */
            uint32_t : 13;
        } BIT;
    } ADINTF;
} ADC_TypeDef;

/* Temperature sensor and internal reference */
typedef struct {
    uint8_t reserved_00[4];
    union { /* 0x04: Reference control */
        volatile uint32_t V32;
        struct {
            volatile uint32_t VREFEN : 1; /* Reference on */
            volatile uint32_t VREFSEL : 1; /* 0 2.5 V, 1 3.3 V */
            volatile uint32_t CHOPS : 1; /* Chopper phase */
            volatile uint32_t CHOPEN : 1; /* Chopper on */
            uint32_t : 28;
        } BIT;
    } AVREFCON;
    union { /* 0x08: Sensor control */
        volatile uint32_t V32;
        struct {
            volatile uint32_t TPSEN : 1; /* Sensor on */
            volatile uint32_t TPSCHOP : 1; /* Chopper phase */
            uint32_t : 30;
        } BIT;
    } TPSCON;
} TPS_TypeDef;

/* Segment LCD driver */
typedef struct {
    union { /* 0x00: Control */
        volatile uint32_t V32;
        struct {
            volatile uint32_t EN : 1; /* Driver on */
            volatile uint32_t LCLK : 1; /* Clock: 0 LSI, 1 LSE */
            volatile uint32_t DUTY : 3; /* Number of COM lines, and bias */
            volatile uint32_t VOL : 4; /* VLCD is VDD x (17 + n) / 32 */
            volatile uint32_t ELCC : 1; /* Contrast control on */
            volatile uint32_t MODSW : 1; /* Hand the pins back to GPIO */
            volatile uint32_t RLCD : 1; /* Ladder: 0 900 kOhm, 1 1.5 MOhm */
            volatile uint32_t MOD : 2; /* 0 high-resistance ladder, 1 60 kOhm ladder, 2 fast charge */
            volatile uint32_t FCCTL : 2; /* Charge for 1 / (8 x 2^n) of a COM period */
            volatile uint32_t CNTMOD : 1; /* Halt the scan while MODSW is set */
            volatile uint32_t DCK : 2; /* Clock divider: 4 - n */
            uint32_t : 13;
        } BIT;
    } CR;
    union { /* 0x04: Lines that the driver uses */
        volatile uint32_t V32;
        struct {
            volatile uint8_t LCDCOM; /* A bit per COM line */
            volatile uint8_t LCDSEG1; /* A bit per SEG line of group 1 */
            volatile uint8_t LCDSEG2; /* A bit per SEG line of group 2 */
            volatile uint8_t LCDSEG3; /* A bit per SEG line of group 3 */
        } BIT;
    } LCDSHARE;
    union { /* 0x08: Lines that the driver uses */
        volatile uint32_t V32;
        struct {
            volatile uint32_t LCDSEG4 : 8; /* A bit per SEG line of group 4 */
            volatile uint32_t LCDSEG5 : 4; /* A bit per SEG line of group 5 */
            uint32_t : 20;
        } BIT;
    } LCDSHARE1;
    uint8_t reserved_0C[4];
    union { /* 0x10: Display memory */
        volatile uint32_t V32;
        struct {
            volatile uint8_t LCDBUF0; /* One SEG line, a bit per COM line */
            volatile uint8_t LCDBUF1; /* One SEG line, a bit per COM line */
            volatile uint8_t LCDBUF2; /* One SEG line, a bit per COM line */
            volatile uint8_t LCDBUF3; /* One SEG line, a bit per COM line */
        } BIT;
    } LCD_BUFS0;
    union { /* 0x14: Display memory */
        volatile uint32_t V32;
        struct {
            volatile uint8_t LCDBUF4; /* One SEG line, a bit per COM line */
            volatile uint8_t LCDBUF5; /* One SEG line, a bit per COM line */
            volatile uint8_t LCDBUF6; /* One SEG line, a bit per COM line */
            volatile uint8_t LCDBUF7; /* One SEG line, a bit per COM line */
        } BIT;
    } LCD_BUFS1;
    union { /* 0x18: Display memory */
        volatile uint32_t V32;
        struct {
            volatile uint8_t LCDBUF8; /* One SEG line, a bit per COM line */
            volatile uint8_t LCDBUF9; /* One SEG line, a bit per COM line */
            volatile uint8_t LCDBUF10; /* One SEG line, a bit per COM line */
            volatile uint8_t LCDBUF11; /* One SEG line, a bit per COM line */
        } BIT;
    } LCD_BUFS2;
    union { /* 0x1C: Display memory */
        volatile uint32_t V32;
        struct {
            volatile uint8_t LCDBUF12; /* One SEG line, a bit per COM line */
            volatile uint8_t LCDBUF13; /* One SEG line, a bit per COM line */
            volatile uint8_t LCDBUF14; /* One SEG line, a bit per COM line */
            volatile uint8_t LCDBUF15; /* One SEG line, a bit per COM line */
        } BIT;
    } LCD_BUFS3;
    union { /* 0x20: Display memory */
        volatile uint32_t V32;
        struct {
            volatile uint8_t LCDBUF16; /* One SEG line, a bit per COM line */
            volatile uint8_t LCDBUF17; /* One SEG line, a bit per COM line */
            volatile uint8_t LCDBUF18; /* One SEG line, a bit per COM line */
            volatile uint8_t LCDBUF19; /* One SEG line, a bit per COM line */
        } BIT;
    } LCD_BUFS4;
    union { /* 0x24: Display memory */
        volatile uint32_t V32;
        struct {
            volatile uint8_t LCDBUF20; /* One SEG line, a bit per COM line */
            volatile uint8_t LCDBUF21; /* One SEG line, a bit per COM line */
            volatile uint8_t LCDBUF22; /* One SEG line, a bit per COM line */
            volatile uint8_t LCDBUF23; /* One SEG line, a bit per COM line */
        } BIT;
    } LCD_BUFS5;
    union { /* 0x28: Display memory */
        volatile uint32_t V32;
        struct {
            volatile uint8_t LCDBUF24; /* One SEG line, a bit per COM line */
            volatile uint8_t LCDBUF25; /* One SEG line, a bit per COM line */
            volatile uint8_t LCDBUF26; /* One SEG line, a bit per COM line */
            volatile uint8_t LCDBUF27; /* One SEG line, a bit per COM line */
        } BIT;
    } LCD_BUFS6;
    union { /* 0x2C: Display memory */
        volatile uint32_t V32;
        struct {
            volatile uint8_t LCDBUF28; /* One SEG line, a bit per COM line */
            volatile uint8_t LCDBUF29; /* One SEG line, a bit per COM line */
            volatile uint8_t LCDBUF30; /* One SEG line, a bit per COM line */
            volatile uint8_t LCDBUF31; /* One SEG line, a bit per COM line */
        } BIT;
    } LCD_BUFS7;
    union { /* 0x30: Display memory */
        volatile uint32_t V32;
        struct {
            volatile uint8_t LCDBUF32; /* One SEG line, a bit per COM line */
            volatile uint8_t LCDBUF33; /* One SEG line, a bit per COM line */
            volatile uint8_t LCDBUF34; /* One SEG line, a bit per COM line */
            volatile uint8_t LCDBUF35; /* One SEG line, a bit per COM line */
        } BIT;
    } LCD_BUFS8;
    union { /* 0x34: Display memory */
        volatile uint32_t V32;
        struct {
            volatile uint8_t LCDBUF36; /* One SEG line, a bit per COM line */
            volatile uint8_t LCDBUF37; /* One SEG line, a bit per COM line */
            volatile uint8_t LCDBUF38; /* One SEG line, a bit per COM line */
            volatile uint8_t LCDBUF39; /* One SEG line, a bit per COM line */
        } BIT;
    } LCD_BUFS9;
} LCD_TypeDef;

/* Multiplexed LED driver */
typedef struct {
    union { /* 0x00: Control */
        volatile uint32_t V32;
        struct {
            volatile uint32_t EN : 1; /* Driver on */
            volatile uint32_t LEDMD : 1; /* The scan stops at an interrupt */
            volatile uint32_t MODE : 1; /* 0 on/off, 1 dimming */
            volatile uint32_t MODSW : 1; /* Hand the pins back to GPIO */
            volatile uint32_t IE : 1; /* Interrupts on */
            volatile uint32_t LEDMODSEL : 1; /* 0 common cathode, 1 common anode */
            volatile uint32_t LEDFY : 1; /* Interrupt on LEDIF */
            volatile uint32_t LEDCY : 1; /* Interrupt on COMIF */
            volatile uint32_t DISCOM : 8; /* A COM slot takes 256 x n clocks */
            volatile uint32_t LEDDZ : 8; /* Dead time */
            volatile uint32_t CNTMOD : 1; /* Keep scanning while MODSW is set */
            volatile uint32_t LEDFDMA : 1; /* DMA request on LEDIF */
            volatile uint32_t LEDCDMA : 1; /* DMA request on COMIF */
            uint32_t : 5;
        } BIT;
    } CR;
    union { /* 0x04: Flags */
        volatile uint32_t V32;
        struct {
            const volatile uint32_t COMIF : 1; /* A COM slot ended */
            const volatile uint32_t LEDIF : 1; /* A frame ended */
            uint32_t : 14;
            volatile uint32_t COMIFC : 1; /* Write 1 to clear COMIF */
            volatile uint32_t LEDIFC : 1; /* Write 1 to clear LEDIF */
            uint32_t : 14;
        } BIT;
    } FR;
    uint8_t reserved_08[4];
    union { /* 0x0C: Lines that the driver uses */
        volatile uint32_t V32;
        struct {
            volatile uint32_t LEDCOM : 12; /* A bit per COM line */
            uint32_t : 4;
            volatile uint32_t LEDSEG1 : 8; /* A bit per SEG line of group 1 */
            volatile uint32_t LEDSEG2 : 8; /* A bit per SEG line of group 2 */
        } BIT;
    } LEDSHARE;
    union { /* 0x10: Patterns for on/off mode */
        volatile uint32_t V32;
        struct {
            volatile uint16_t LEDCOM1; /* SEG lines lit on COM1 */
            volatile uint16_t LEDCOM2; /* SEG lines lit on COM2 */
        } BIT;
    } LED_BUFS0;
    union { /* 0x14: Patterns for on/off mode */
        volatile uint32_t V32;
        struct {
            volatile uint16_t LEDCOM3; /* SEG lines lit on COM3 */
            volatile uint16_t LEDCOM4; /* SEG lines lit on COM4 */
        } BIT;
    } LED_BUFS1;
    union { /* 0x18: Patterns for on/off mode */
        volatile uint32_t V32;
        struct {
            volatile uint16_t LEDCOM5; /* SEG lines lit on COM5 */
            volatile uint16_t LEDCOM6; /* SEG lines lit on COM6 */
        } BIT;
    } LED_BUFS2;
    union { /* 0x1C: Patterns for on/off mode */
        volatile uint32_t V32;
        struct {
            volatile uint16_t LEDCOM7; /* SEG lines lit on COM7 */
            volatile uint16_t LEDCOM8; /* SEG lines lit on COM8 */
        } BIT;
    } LED_BUFS3;
    union { /* 0x20: Patterns for on/off mode */
        volatile uint32_t V32;
        struct {
            volatile uint16_t LEDCOM9; /* SEG lines lit on COM9 */
            volatile uint16_t LEDCOM10; /* SEG lines lit on COM10 */
        } BIT;
    } LED_BUFS4;
    union { /* 0x24: Patterns for on/off mode */
        volatile uint32_t V32;
        struct {
            volatile uint16_t LEDCOM11; /* SEG lines lit on COM11 */
            volatile uint16_t LEDCOM12; /* SEG lines lit on COM12 */
        } BIT;
    } LED_BUFS5;
    union { /* 0x28: Duties for dimming mode */
        volatile uint32_t V32;
        struct {
            volatile uint8_t LEDSEG1; /* Duty of SEG1 */
            volatile uint8_t LEDSEG2; /* Duty of SEG2 */
            volatile uint8_t LEDSEG3; /* Duty of SEG3 */
            volatile uint8_t LEDSEG4; /* Duty of SEG4 */
        } BIT;
    } LED_BUFS6;
    union { /* 0x2C: Duties for dimming mode */
        volatile uint32_t V32;
        struct {
            volatile uint8_t LEDSEG5; /* Duty of SEG5 */
            volatile uint8_t LEDSEG6; /* Duty of SEG6 */
            volatile uint8_t LEDSEG7; /* Duty of SEG7 */
            volatile uint8_t LEDSEG8; /* Duty of SEG8 */
        } BIT;
    } LED_BUFS7;
    union { /* 0x30: Duties for dimming mode */
        volatile uint32_t V32;
        struct {
            volatile uint8_t LEDSEG9; /* Duty of SEG9 */
            volatile uint8_t LEDSEG10; /* Duty of SEG10 */
            volatile uint8_t LEDSEG11; /* Duty of SEG11 */
            volatile uint8_t LEDSEG12; /* Duty of SEG12 */
        } BIT;
    } LED_BUFS8;
    union { /* 0x34: Duties for dimming mode */
        volatile uint32_t V32;
        struct {
            volatile uint8_t LEDSEG13; /* Duty of SEG13 */
            volatile uint8_t LEDSEG14; /* Duty of SEG14 */
            volatile uint8_t LEDSEG15; /* Duty of SEG15 */
            volatile uint8_t LEDSEG16; /* Duty of SEG16 */
        } BIT;
    } LED_BUFS9;
} LED_TypeDef;

/* Touch sensing, mostly undocumented */
typedef struct {
    union { /* 0x00: Control */
        volatile uint32_t V32;
        struct {
            volatile uint32_t TKCON : 1; /* Touch sensing on */
            volatile uint32_t TKGO_DONE : 1; /* Start a scan */
            volatile uint32_t DATACON : 1; /* Undocumented */
            volatile uint32_t MODE : 1; /* Undocumented */
            volatile uint32_t FSW : 2; /* Samples: 1, 3, 6 or 10 */
            volatile uint32_t IE : 1; /* Interrupt on */
            volatile uint32_t ST : 8; /* Undocumented */
            volatile uint32_t TKOSM : 1; /* Undocumented */
            volatile uint32_t TKOFFSET : 1; /* Undocumented */
            volatile uint32_t TKRANDOM : 1; /* Undocumented */
            volatile uint32_t TKHYSW : 1; /* Undocumented */
            volatile uint32_t RANDOM : 2; /* Undocumented */
            volatile uint32_t CMPD : 2; /* Undocumented */
            volatile uint32_t TUNE : 2; /* Undocumented */
            volatile uint32_t TKDMA : 1; /* Undocumented */
            volatile uint32_t TK_BG : 1; /* Undocumented */
            uint32_t : 5;
        } BIT;
    } CR;
    union { /* 0x04: Flags */
        volatile uint32_t V32;
        struct {
            const volatile uint32_t IFCOUNT : 1; /* Overflow */
            const volatile uint32_t IFAVE : 1; /* A scan ended */
            const volatile uint32_t IFGO : 1; /* Start error */
            const volatile uint32_t IFERR : 1; /* Overflow */
            uint32_t : 12;
            volatile uint32_t IFCOUNTC : 1; /* Write 1 to clear IFCOUNT */
            volatile uint32_t IFAVEC : 1; /* Write 1 to clear IFAVE */
            volatile uint32_t IFGOC : 1; /* Write 1 to clear IFGO */
            volatile uint32_t IFERRC : 1; /* Write 1 to clear IFERR */
            uint32_t : 12;
        } BIT;
    } FR;
    union { /* 0x08: Analog settings */
        volatile uint32_t V32;
        struct {
            volatile uint32_t VSYSEN : 1; /* Undocumented */
            volatile uint32_t VSYS : 2; /* Undocumented */
            volatile uint32_t VTK : 3; /* Undocumented */
            volatile uint32_t VREF : 3; /* Undocumented */
            volatile uint32_t VPREEN : 1; /* Undocumented */
            volatile uint32_t VPRE : 3; /* Undocumented */
            volatile uint32_t ENCADJ : 1; /* Undocumented */
            volatile uint32_t CADJ : 3; /* Undocumented */
            volatile uint32_t ENCREF : 1; /* Undocumented */
            volatile uint32_t CREF : 3; /* Undocumented */
            volatile uint32_t VCREF : 1; /* Undocumented */
            volatile uint32_t SHON : 1; /* Undocumented */
            volatile uint32_t TKIO : 1; /* Undocumented */
            volatile uint32_t TKFL : 1; /* Undocumented */
            volatile uint32_t TKOP : 1; /* Undocumented */
            uint32_t : 6;
        } BIT;
    } CR1;
    volatile uint8_t TKU[3]; /* 0x0C: Undocumented, a bit per channel */
    uint8_t reserved_0F[1];
    volatile uint32_t TKDIV; /* 0x10: Divider */
    volatile uint8_t TKCHANEL[3]; /* 0x14: Channel selection, a bit per channel */
    uint8_t reserved_17[1];
    const volatile uint8_t TKW; /* 0x18: Undocumented channel number */
    uint8_t reserved_19[3];
    union { /* 0x1C: Results of two channels */
        const volatile uint32_t V32;
        struct {
            const volatile uint16_t TK1; /* Count of channel 1 */
            const volatile uint16_t TK0; /* Count of channel 0 */
        } BIT;
    } TK_BUFS0;
    union { /* 0x20: Results of two channels */
        const volatile uint32_t V32;
        struct {
            const volatile uint16_t TK3; /* Count of channel 3 */
            const volatile uint16_t TK2; /* Count of channel 2 */
        } BIT;
    } TK_BUFS1;
    union { /* 0x24: Results of two channels */
        const volatile uint32_t V32;
        struct {
            const volatile uint16_t TK5; /* Count of channel 5 */
            const volatile uint16_t TK4; /* Count of channel 4 */
        } BIT;
    } TK_BUFS2;
    union { /* 0x28: Results of two channels */
        const volatile uint32_t V32;
        struct {
            const volatile uint16_t TK7; /* Count of channel 7 */
            const volatile uint16_t TK6; /* Count of channel 6 */
        } BIT;
    } TK_BUFS3;
    union { /* 0x2C: Results of two channels */
        const volatile uint32_t V32;
        struct {
            const volatile uint16_t TK9; /* Count of channel 9 */
            const volatile uint16_t TK8; /* Count of channel 8 */
        } BIT;
    } TK_BUFS4;
    union { /* 0x30: Results of two channels */
        const volatile uint32_t V32;
        struct {
            const volatile uint16_t TK11; /* Count of channel 11 */
            const volatile uint16_t TK10; /* Count of channel 10 */
        } BIT;
    } TK_BUFS5;
    union { /* 0x34: Results of two channels */
        const volatile uint32_t V32;
        struct {
            const volatile uint16_t TK13; /* Count of channel 13 */
            const volatile uint16_t TK12; /* Count of channel 12 */
        } BIT;
    } TK_BUFS6;
    union { /* 0x38: Results of two channels */
        const volatile uint32_t V32;
        struct {
            const volatile uint16_t TK15; /* Count of channel 15 */
            const volatile uint16_t TK14; /* Count of channel 14 */
        } BIT;
    } TK_BUFS7;
    union { /* 0x3C: Results of two channels */
        const volatile uint32_t V32;
        struct {
            const volatile uint16_t TK17; /* Count of channel 17 */
            const volatile uint16_t TK16; /* Count of channel 16 */
        } BIT;
    } TK_BUFS8;
    union { /* 0x40: Results of two channels */
        const volatile uint32_t V32;
        struct {
            const volatile uint16_t TK19; /* Count of channel 19 */
            const volatile uint16_t TK18; /* Count of channel 18 */
        } BIT;
    } TK_BUFS9;
    union { /* 0x44: Results of two channels */
        const volatile uint32_t V32;
        struct {
            const volatile uint16_t TK21; /* Count of channel 21 */
            const volatile uint16_t TK20; /* Count of channel 20 */
        } BIT;
    } TK_BUFS10;
    union { /* 0x48: Results of two channels */
        const volatile uint32_t V32;
        struct {
            const volatile uint16_t TK23; /* Count of channel 23 */
            const volatile uint16_t TK22; /* Count of channel 22 */
        } BIT;
    } TK_BUFS11;
    const volatile uint16_t TK_BUFCREF; /* 0x4C: Result of the reference capacitor */
} TOUCHKEY_TypeDef;

/* CRC unit */
typedef struct {
    union { /* 0x00: Data in, result out. The size of a write sets how much goes in */
        volatile uint32_t V32;
        struct {
            volatile uint8_t DR8; /* Low byte */
            uint8_t reserved_8[3];
        } BIT;
        struct {
            volatile uint16_t DR16; /* Low half */
            uint8_t reserved_16[2];
        } BIT1;
    } DR;
    union { /* 0x04: Control */
        volatile uint32_t V32;
        struct {
            volatile uint32_t RELOAD : 1; /* Write 1 to start again from INIT */
            uint32_t : 7;
            volatile uint32_t MODE : 2; /* Polynomial: 0 CRC-32, 1 CRC-16, 2 CCITT, 3 CRC-8 */
            volatile uint32_t COMPLW : 1; /* Invert the input */
            volatile uint32_t RBITW : 1; /* Reverse the input's bits */
            volatile uint32_t RBYTEW : 1; /* Reverse the input's bytes */
            volatile uint32_t COMPLR : 1; /* Invert the result */
            volatile uint32_t RBITR : 1; /* Reverse the result's bits */
            volatile uint32_t RBYTER : 1; /* Reverse the result's bytes */
            uint32_t : 16;
        } BIT;
    } CR;
    volatile uint32_t INIT; /* 0x08: Starting value */
} CRC_TypeDef;

/* RAM self-test */
typedef struct {
    union { /* 0x00: Block to test */
        volatile uint32_t V32;
        struct {
            volatile uint32_t RAMADR : 14; /* Offset in the RAM */
            uint32_t : 14;
            volatile uint32_t RAMTYP : 2; /* 1 CRAM, 2 SRAM */
            uint32_t : 2;
        } BIT;
    } ADDR;
    union { /* 0x04: Test configuration */
        volatile uint32_t V32;
        struct {
            volatile uint32_t BLKSZ : 3; /* Block size: 16 x 2^n bytes */
            uint32_t : 12;
            volatile uint32_t SEL : 1; /* Algorithm: 0 March-C, 1 March-X */
            uint32_t : 16;
        } BIT;
    } CFG;
    union { /* 0x08: Control and status */
        volatile uint32_t V32;
        struct {
            volatile uint32_t RUN : 16; /* Write 0x59A6 to start */
            volatile uint32_t MOD : 1; /* Test the backup block */
            const volatile uint32_t BSY : 1; /* A test is running */
            volatile uint32_t ERR : 1; /* The test failed. Write 0 to clear */
            uint32_t : 13;
        } BIT;
    } CSR;
} RAMBIST_TypeDef;

/* Undocumented factory test block */
typedef struct {
    volatile uint8_t NTW; /* 0x00: Undocumented test register */
    uint8_t reserved_01[3];
    volatile uint16_t NTID0; /* 0x04: Undocumented test register */
    uint8_t reserved_06[2];
    volatile uint16_t NTID1; /* 0x08: Undocumented test register */
    uint8_t reserved_0A[2];
    volatile uint16_t NTID2; /* 0x0C: Undocumented test register */
    uint8_t reserved_0E[2];
    volatile uint32_t NTC0; /* 0x10: Undocumented test register */
    volatile uint32_t NTC1; /* 0x14: Undocumented test register */
    volatile uint32_t NTC2; /* 0x18: Undocumented test register */
} N_TEST_TypeDef;

/* Undocumented factory debug block */
typedef struct {
    volatile uint8_t WATCH; /* 0x00: Undocumented watch selection */
} FPGA_DEBUG_TypeDef;

#define RCC_BASE 0x40043C00u
#define RCC ((RCC_TypeDef *)RCC_BASE)
#define FLASH_BASE 0x40044800u
#define FLASH ((FLASH_TypeDef *)FLASH_BASE)
#define SYSCFG_BASE 0x40043800u
#define SYSCFG ((SYSCFG_TypeDef *)SYSCFG_BASE)
#define GPIOA_BASE 0x40040A00u
#define GPIOA ((GPIO_TypeDef *)GPIOA_BASE)
#define GPIOB_BASE 0x40040A20u
#define GPIOB ((GPIO_TypeDef *)GPIOB_BASE)
#define GPIOC_BASE 0x40040A40u
#define GPIOC ((GPIO_TypeDef *)GPIOC_BASE)
#define GPIOD_BASE 0x40040A60u
#define GPIOD ((GPIO_TypeDef *)GPIOD_BASE)
#define GPIOE_BASE 0x40040A80u
#define GPIOE ((GPIO_TypeDef *)GPIOE_BASE)
#define GPIOA_CFG_BASE 0x40040800u
#define GPIOA_CFG ((GPIO_CFG_TypeDef *)GPIOA_CFG_BASE)
#define GPIOB_CFG_BASE 0x40040820u
#define GPIOB_CFG ((GPIO_CFG_TypeDef *)GPIOB_CFG_BASE)
#define GPIOC_CFG_BASE 0x40040840u
#define GPIOC_CFG ((GPIO_CFG_TypeDef *)GPIOC_CFG_BASE)
#define GPIOD_CFG_BASE 0x40040860u
#define GPIOD_CFG ((GPIO_CFG_TypeDef *)GPIOD_CFG_BASE)
#define GPIOE_CFG_BASE 0x40040880u
#define GPIOE_CFG ((GPIO_CFG_TypeDef *)GPIOE_CFG_BASE)
#define EXTI_BASE 0x40007800u
#define EXTI ((EXTI_TypeDef *)EXTI_BASE)
#define DMA_BASE 0x40044000u
#define DMA ((DMA_TypeDef *)DMA_BASE)
#define UART0_BASE 0x40020000u
#define UART0 ((UART_TypeDef *)UART0_BASE)
#define UART1_BASE 0x40020400u
#define UART1 ((UART_TypeDef *)UART1_BASE)
#define UART2_BASE 0x40020800u
#define UART2 ((UART_TypeDef *)UART2_BASE)
#define UART3_BASE 0x40020C00u
#define UART3 ((UART_TypeDef *)UART3_BASE)
#define UART4_BASE 0x40021000u
#define UART4 ((UART_TypeDef *)UART4_BASE)
#define UART5_BASE 0x40021400u
#define UART5 ((UART_TypeDef *)UART5_BASE)
#define SPI0_BASE 0x40021800u
#define SPI0 ((SPI_TypeDef *)SPI0_BASE)
#define SPI1_BASE 0x40021C00u
#define SPI1 ((SPI_TypeDef *)SPI1_BASE)
#define TWI0_BASE 0x40022000u
#define TWI0 ((TWI_TypeDef *)TWI0_BASE)
#define TWI1_BASE 0x40022400u
#define TWI1 ((TWI_TypeDef *)TWI1_BASE)
#define TIM5_BASE 0x40000400u
#define TIM5 ((TIMER_TypeDef *)TIM5_BASE)
#define TIM6_BASE 0x40000800u
#define TIM6 ((TIMER_TypeDef *)TIM6_BASE)
#define TIM7_BASE 0x40000C00u
#define TIM7 ((TIMER_TypeDef *)TIM7_BASE)
#define TIM8_BASE 0x40001000u
#define TIM8 ((TIMER_TypeDef *)TIM8_BASE)
#define PWM0_BASE 0x40003C00u
#define PWM0 ((PWM_TypeDef *)PWM0_BASE)
#define PWM1_BASE 0x40004000u
#define PWM1 ((PWM_TypeDef *)PWM1_BASE)
#define PWM2_BASE 0x40004400u
#define PWM2 ((PWM_TypeDef *)PWM2_BASE)
#define PWM3_BASE 0x40004800u
#define PWM3 ((PWM_TypeDef *)PWM3_BASE)
#define PCA0_BASE 0x40040000u
#define PCA0 ((PCA_TypeDef *)PCA0_BASE)
#define PCA1_BASE 0x40040400u
#define PCA1 ((PCA_TypeDef *)PCA1_BASE)
#define PCA2_BASE 0x40006000u
#define PCA2 ((PCA_TypeDef *)PCA2_BASE)
#define PCA3_BASE 0x40006400u
#define PCA3 ((PCA_TypeDef *)PCA3_BASE)
#define PCA4_BASE 0x40006800u
#define PCA4 ((PCA_TypeDef *)PCA4_BASE)
#define PCA5_BASE 0x40006C00u
#define PCA5 ((PCA_TypeDef *)PCA5_BASE)
#define PCA6_BASE 0x40007000u
#define PCA6 ((PCA_TypeDef *)PCA6_BASE)
#define PCA7_BASE 0x40007400u
#define PCA7 ((PCA_TypeDef *)PCA7_BASE)
#define IWDT_BASE 0x40007C00u
#define IWDT ((IWDT_TypeDef *)IWDT_BASE)
#define WWDT_BASE 0x40008000u
#define WWDT ((WWDT_TypeDef *)WWDT_BASE)
#define ADC_BASE 0x40022800u
#define ADC ((ADC_TypeDef *)ADC_BASE)
#define TPS_BASE 0x40022C00u
#define TPS ((TPS_TypeDef *)TPS_BASE)
#define LCD_BASE 0x40023800u
#define LCD ((LCD_TypeDef *)LCD_BASE)
#define LED_BASE 0x40023400u
#define LED ((LED_TypeDef *)LED_BASE)
#define TOUCHKEY_BASE 0x40023C00u
#define TOUCHKEY ((TOUCHKEY_TypeDef *)TOUCHKEY_BASE)
#define CRC_BASE 0x40045000u
#define CRC ((CRC_TypeDef *)CRC_BASE)
#define RAMBIST_BASE 0x40045400u
#define RAMBIST ((RAMBIST_TypeDef *)RAMBIST_BASE)
#define N_TEST_BASE 0x40023000u
#define N_TEST ((N_TEST_TypeDef *)N_TEST_BASE)
#define FPGA_DEBUG_BASE 0x40045800u
#define FPGA_DEBUG ((FPGA_DEBUG_TypeDef *)FPGA_DEBUG_BASE)

#include "vendor_names.h"
