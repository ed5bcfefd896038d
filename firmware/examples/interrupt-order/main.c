/* Prints the order in which handlers run under preemption, BASEPRI, PRIMASK and FAULTMASK. */
#include "board.h"

/* A handler notes its timer's number as it starts, and that plus LEAVING as it ends. */
enum { LEAVING = 0x10, FAULT = 0x21, FIRST_TIMER = 5, LAST_TIMER = 8, TIMER_US = 100 };

static TIMER_TypeDef *const timers[] = {TIM5, TIM6, TIM7, TIM8};
static volatile uint8_t notes[16];
static volatile unsigned note_count;

static void note(uint8_t what) {
    notes[note_count++ % sizeof notes] = what;
}

static void serve(unsigned number) {
    note(number);
    timers[number - FIRST_TIMER]->TIMINTF.BIT.TFC = 1;
    delay_us(20);
    note(number + LEAVING);
}

void TIM5_Handler(void) {
    serve(5);
}

void TIM6_Handler(void) {
    serve(6);
}

void TIM7_Handler(void) {
    serve(7);
}

void TIM8_Handler(void) {
    serve(8);
}

void HardFault_Handler(void) {
    note(FAULT);
}

static void start(unsigned number) {
    TIMER_TypeDef *timer = timers[number - FIRST_TIMER];
    timer->TPR = PCLK_HZ / 1000000 * TIMER_US;
    timer->CR.V32 = TIM_CR_OPM_Msk | TIM_CR_IE_Msk | TIM_CR_STR_Msk;
}

static void start_all(void) {
    note_count = 0;
    for (unsigned number = LAST_TIMER; number >= FIRST_TIMER; number--) {
        start(number);
    }
}

static void report(const char *title) {
    delay_us(4 * TIMER_US);
    console_print(title);
    for (unsigned index = 0; index < note_count; index++) {
        console_put(' ');
        console_print_hex(notes[index], 2);
    }
    console_put('\n');
}

static void write_to_protected_cram(void) {
    SYSCFG->CRAMLOCK.V32 = WRITE_KEY | 1;
    *(volatile uint32_t *)0x10000000 = 1;
}

int main(void) {
    clock_init();
    console_init();
    CLOCK_ENABLE(AHBENR, SYSCFGEN);
    CLOCK_ENABLE(APB0ENR, TIM5EN);
    CLOCK_ENABLE(APB0ENR, TIM6EN);
    CLOCK_ENABLE(APB0ENR, TIM7EN);
    CLOCK_ENABLE(APB0ENR, TIM8EN);

    /* Two bits of group priority. TIM5 gets 12, the least urgent, and TIM8 gets 0. */
    NVIC_SetPriorityGrouping(5);
    for (unsigned number = FIRST_TIMER; number <= LAST_TIMER; number++) {
        IRQn_Type irq = (IRQn_Type)(TIM5_IRQn + number - FIRST_TIMER);
        NVIC_SetPriority(irq, 4 * (LAST_TIMER - number));
        NVIC_EnableIRQ(irq);
    }

    start(5);
    delay_us(5);
    start(6);
    report("preemption:");

    __set_BASEPRI(4 << (8 - __NVIC_PRIO_BITS));
    start_all();
    report("BASEPRI 4:");

    __set_BASEPRI(8 << (8 - __NVIC_PRIO_BITS));
    start_all();
    report("BASEPRI 8:");

    __set_BASEPRI(0);
    __set_PRIMASK(1);
    start_all();
    write_to_protected_cram();
    report("PRIMASK:");

    __set_PRIMASK(0);
    __set_FAULTMASK(1);
    start_all();
    write_to_protected_cram();
    report("FAULTMASK:");

    __set_FAULTMASK(0);
    idle_forever();
}
