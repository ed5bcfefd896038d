#include "board.h"

enum { LED_PIN = 0 };

static GPIO_CFG_TypeDef *configuration_of(GPIO_TypeDef *port) {
    CLOCK_ENABLE(AHBENR, IOCLKEN);
    return (GPIO_CFG_TypeDef *)((uintptr_t)port - GPIOA_BASE + GPIOA_CFG_BASE);
}

static void replace(volatile uint32_t *word, unsigned index, unsigned width, uint32_t value) {
    *word = (*word & ~(((1u << width) - 1) << index * width)) | value << index * width;
}

void pin_function(GPIO_TypeDef *port, unsigned pin, PinFunction function) {
    GPIO_CFG_TypeDef *configuration = configuration_of(port);
    replace(pin < 8 ? &configuration->AFRL.V32 : &configuration->AFRH.V32, pin % 8, 4, function);
}

void pin_pull(GPIO_TypeDef *port, unsigned pin, PinPull pull) {
    replace(&configuration_of(port)->PUPDR.V32, pin, 2, pull);
}

void pin_output(GPIO_TypeDef *port, unsigned pin, int level) {
    CLOCK_ENABLE(AHBENR, IOCLKEN);
    pin_write(port, pin, level);
    port->MODER |= 1u << pin;
    pin_function(port, pin, AF_GPIO);
}

void led_init(void) {
    pin_output(GPIOC, LED_PIN, 0);
}

void led_toggle(void) {
    GPIOC->ODR ^= 1u << LED_PIN;
}
