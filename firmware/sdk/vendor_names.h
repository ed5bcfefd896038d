/* Names that code in the style of the vendor's guide expects beside the registers. SH32F9001.h includes this file. */
#pragma once

typedef uint8_t u8;
typedef uint16_t u16;
typedef uint32_t u32;

typedef enum { RESET, SET } FlagStatus;
typedef enum { DISABLE, ENABLE } FunctionalState;

typedef TIMER_TypeDef TIM_TypeDef;

#ifndef assert_param
#define assert_param(condition) ((void)0)
#endif
