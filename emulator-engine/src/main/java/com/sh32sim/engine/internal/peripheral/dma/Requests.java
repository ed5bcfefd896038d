package com.sh32sim.engine.internal.peripheral.dma;

import com.sh32sim.engine.internal.peripheral.DmaRequest;
import com.sh32sim.engine.internal.peripheral.Lines;
import com.sh32sim.engine.internal.peripheral.Trigger;

/** The request lines that one channel can select. */
final class Requests {
    /** By STRMSEL, and then by channel. A space separates lines that share a place. */
    private static final String[][] SOURCES = {
        {"UART0_TX", "UART0_RX", "UART1_TX", "UART1_RX", "UART2_TX", "UART2_RX", "UART3_TX", "UART3_RX"},
        {"SPI0_TX", "SPI0_RX", "SPI1_TX", "SPI1_RX", "", "", "", ""},
        {
            "EXTI0 EXTI1", "EXTI2 EXTI3", "EXTI4 EXTI5", "EXTI6 EXTI7",
            "EXTI8 EXTI9", "EXTI10 EXTI11", "EXTI12 EXTI13", "EXTI14 EXTI15"
        },
        {"", "", "", "", "TIM5", "TIM6", "TIM7", "TIM8"},
        {"ADC", "ADC", "ADC", "ADC", "UART4_TX", "UART4_RX", "UART5_TX", "UART5_RX"},
        {"PCA0", "PCA0", "PCA1", "PCA1", "PCA2", "PCA2", "PCA3", "PCA3"},
        {"PCA4", "PCA4", "PCA5", "PCA5", "PCA6", "PCA6", "PCA7", "PCA7"},
        {"PWM0", "PWM1", "PWM2", "PWM3", "LED", "LED", "LED", "LED"}
    };

    static final int NONE = -1;

    private record Tap(DmaRequest line, Trigger.Subscription subscription) {}

    private final Tap[][] bySelection = new Tap[SOURCES.length][];

    /** {@code requested} hears the lines that are listened to. */
    Requests(int channel, Lines<DmaRequest> lines, Runnable requested) {
        for (int selection = 0; selection < SOURCES.length; selection++) {
            String place = SOURCES[selection][channel];
            String[] names = place.isEmpty() ? new String[0] : place.split(" ", -1);
            bySelection[selection] = new Tap[names.length];
            for (int index = 0; index < names.length; index++) {
                DmaRequest line = lines.named(names[index]);
                bySelection[selection][index] = new Tap(line, line.subscribe(requested));
            }
        }
    }

    static String describe(int channel, int selection) {
        String place = SOURCES[selection][channel];
        return place.isEmpty() ? "none" : place.replace(" ", " or ");
    }

    /** Listens to the lines of one value of STRMSEL, or to {@link #NONE}. */
    void listenTo(int wanted) {
        for (int selection = 0; selection < bySelection.length; selection++) {
            for (Tap tap : bySelection[selection]) {
                tap.subscription.setListening(selection == wanted);
            }
        }
    }

    boolean isRaised(int selection) {
        for (Tap tap : bySelection[selection]) {
            if (tap.line.isRaised()) {
                return true;
            }
        }
        return false;
    }
}
