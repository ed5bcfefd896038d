#include "core.h"
#include "semihosting.h"

extern uint32_t data_image[], data_start[], data_end[], bss_start[], bss_end[], stack_top[];
extern char end[];

int main(void);

void Reset_Handler(void) {
    const uint32_t *from = data_image;
    for (volatile uint32_t *to = data_start; to < data_end; to++) {
        *to = *from++;
    }
    for (volatile uint32_t *to = bss_start; to < bss_end; to++) {
        *to = 0;
    }
    _exit(main());
}

static void unexpected(void) {
    print("Unexpected exception, with IPSR and CFSR: ");
    print_hex(MRS(ipsr), ' ');
    print_hex(CFSR, '\n');
    _exit(99);
}

#define HANDLER(name) void name(void) __attribute__((weak, alias("unexpected")))
HANDLER(NMI_Handler);
HANDLER(Fault_Handler);
HANDLER(SVC_Handler);
HANDLER(PendSV_Handler);
HANDLER(SysTick_Handler);
HANDLER(Irq_Handler);

__attribute__((section(".vectors"))) const void *const vectors[EXCEPTION_COUNT] = {
    stack_top,
    Reset_Handler,
    NMI_Handler,
    [HARD_FAULT... USAGE_FAULT] = Fault_Handler,
    [SVCALL] = SVC_Handler,
    [PENDSV] = PendSV_Handler,
    [SYSTICK] = SysTick_Handler,
    [IRQ(0)... EXCEPTION_COUNT - 1] = Irq_Handler,
};

void print_hex(uint32_t value, char separator) {
    char text[10];
    for (int digit = 7; digit >= 0; digit--, value >>= 4) {
        text[digit] = "0123456789abcdef"[value & 15];
    }
    text[8] = separator;
    text[9] = 0;
    print(text);
}

void _exit(int status) {
    uint32_t block[] = {APPLICATION_EXIT, (uint32_t)status};
    for (;;) {
        semihost(SYS_EXIT_EXTENDED, block);
    }
}

/* Weak, so that a program can link newlib's own semihosting library instead. */
__attribute__((weak)) int _write(int file, const char *bytes, int count) {
    (void)file;
    for (int index = 0; index < count; index++) {
        semihost(SYS_WRITEC, bytes + index);
    }
    return count;
}

void *_sbrk(int growth) {
    static char *limit = end;
    limit += growth;
    return limit - growth;
}
