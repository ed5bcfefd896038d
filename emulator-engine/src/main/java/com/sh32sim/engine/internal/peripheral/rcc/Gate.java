package com.sh32sim.engine.internal.peripheral.rcc;

/** The clock gates. Each has the same bit in its bus's enable register and reset register. */
public enum Gate {
    PCA0(Domain.AHB, 0),
    PCA1(Domain.AHB, 1),
    IOCLK(Domain.AHB, 2),
    SYSCFG(Domain.AHB, 4),
    DMA(Domain.AHB, 5),
    CRC(Domain.AHB, 6),
    RAMBIST(Domain.AHB, 7),
    NTEST(Domain.AHB, 8),
    TIM5(Domain.APB0, 0),
    TIM6(Domain.APB0, 1),
    TIM7(Domain.APB0, 2),
    TIM8(Domain.APB0, 3),
    PWM0(Domain.APB0, 4),
    PWM1(Domain.APB0, 5),
    PWM2(Domain.APB0, 6),
    PWM3(Domain.APB0, 7),
    PCA2(Domain.APB0, 8),
    PCA3(Domain.APB0, 9),
    PCA4(Domain.APB0, 10),
    PCA5(Domain.APB0, 11),
    PCA6(Domain.APB0, 12),
    PCA7(Domain.APB0, 13),
    EXTI(Domain.APB0, 14),
    WWDT(Domain.APB0, 15),
    UART0(Domain.APB1, 0),
    UART1(Domain.APB1, 1),
    UART2(Domain.APB1, 2),
    UART3(Domain.APB1, 3),
    UART4(Domain.APB1, 4),
    UART5(Domain.APB1, 5),
    SPI0(Domain.APB1, 6),
    SPI1(Domain.APB1, 7),
    TWI0(Domain.APB1, 8),
    TWI1(Domain.APB1, 9),
    AMOC(Domain.APB1, 10),
    ADC(Domain.APB1, 11),
    LCD(Domain.APB1, 12),
    LED(Domain.APB1, 13),
    TK(Domain.APB1, 14);

    enum Domain {
        AHB,
        APB0,
        APB1
    }

    final Domain domain;
    final int mask;
    private final String enableBit;

    Gate(Domain domain, int bit) {
        this.domain = domain;
        this.mask = 1 << bit;
        this.enableBit = "RCC." + domain + "ENR." + name() + "EN";
    }

    /** The bit that opens the gate, such as {@code RCC.APB1ENR.UART0EN}. */
    public String enableBit() {
        return enableBit;
    }
}
