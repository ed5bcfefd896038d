#pragma once
#include <stdint.h>

extern volatile uint32_t ticks;

/* What the firmware does between ticks. */
__attribute__((noreturn)) void job(void);
