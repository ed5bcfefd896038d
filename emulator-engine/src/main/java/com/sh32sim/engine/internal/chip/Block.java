package com.sh32sim.engine.internal.chip;

import com.sh32sim.engine.internal.peripheral.rcc.Gate;
import org.jspecify.annotations.Nullable;

/** Every block on the peripheral buses, named as in the SVD, with its address and its clock gate. */
enum Block {
    TIM5(0x4000_0400, Gate.TIM5),
    TIM6(0x4000_0800, Gate.TIM6),
    TIM7(0x4000_0C00, Gate.TIM7),
    TIM8(0x4000_1000, Gate.TIM8),
    PWM0(0x4000_3C00, Gate.PWM0),
    PWM1(0x4000_4000, Gate.PWM1),
    PWM2(0x4000_4400, Gate.PWM2),
    PWM3(0x4000_4800, Gate.PWM3),
    PCA2(0x4000_6000, Gate.PCA2),
    PCA3(0x4000_6400, Gate.PCA3),
    PCA4(0x4000_6800, Gate.PCA4),
    PCA5(0x4000_6C00, Gate.PCA5),
    PCA6(0x4000_7000, Gate.PCA6),
    PCA7(0x4000_7400, Gate.PCA7),
    EXTI(0x4000_7800, Gate.EXTI),
    IWDT(0x4000_7C00, null),
    WWDT(0x4000_8000, Gate.WWDT),
    UART0(0x4002_0000, Gate.UART0),
    UART1(0x4002_0400, Gate.UART1),
    UART2(0x4002_0800, Gate.UART2),
    UART3(0x4002_0C00, Gate.UART3),
    UART4(0x4002_1000, Gate.UART4),
    UART5(0x4002_1400, Gate.UART5),
    SPI0(0x4002_1800, Gate.SPI0),
    SPI1(0x4002_1C00, Gate.SPI1),
    TWI0(0x4002_2000, Gate.TWI0),
    TWI1(0x4002_2400, Gate.TWI1),
    ADC(0x4002_2800, Gate.ADC),
    TPS(0x4002_2C00, Gate.AMOC),
    N_TEST(0x4002_3000, Gate.NTEST),
    LED(0x4002_3400, Gate.LED),
    LCD(0x4002_3800, Gate.LCD),
    TOUCHKEY(0x4002_3C00, Gate.TK),
    PCA0(0x4004_0000, Gate.PCA0),
    PCA1(0x4004_0400, Gate.PCA1),
    GPIOA_CFG(0x4004_0800, Gate.IOCLK),
    GPIOB_CFG(0x4004_0820, Gate.IOCLK),
    GPIOC_CFG(0x4004_0840, Gate.IOCLK),
    GPIOD_CFG(0x4004_0860, Gate.IOCLK),
    GPIOE_CFG(0x4004_0880, Gate.IOCLK),
    GPIOA(0x4004_0A00, Gate.IOCLK),
    GPIOB(0x4004_0A20, Gate.IOCLK),
    GPIOC(0x4004_0A40, Gate.IOCLK),
    GPIOD(0x4004_0A60, Gate.IOCLK),
    GPIOE(0x4004_0A80, Gate.IOCLK),
    SYSCFG(0x4004_3800, Gate.SYSCFG),
    RCC(0x4004_3C00, null),
    DMA(0x4004_4000, Gate.DMA),
    FLASH(0x4004_4800, null),
    CRC(0x4004_5000, Gate.CRC),
    RAMBIST(0x4004_5400, Gate.RAMBIST),
    FPGA_DEBUG(0x4004_5800, null);

    final int base;
    final @Nullable Gate gate;

    Block(int base, @Nullable Gate gate) {
        this.base = base;
        this.gate = gate;
    }

    /** The GPIO blocks are packed together; every other has 1 KB. */
    int size() {
        return gate == Gate.IOCLK ? 0x20 : 0x400;
    }
}
