package com.sh32sim.engine.internal.peripheral.gpio;

import com.sh32sim.engine.Pin;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Which signal each alternate function puts on each pin, as far as that is known. */
final class PinFunctions {
    static final int CLOSED = 0;
    static final int GPIO = 1;
    static final int LAST_DIGITAL = 7;

    private static final int FUNCTIONS = 16;
    private static final String[] SIGNALS = new String[Pads.PORTS * Pads.PER_PORT * FUNCTIONS];

    static {
        add(2, "UART0_TXD", "PA3", "PB6", "PC11", "PD14");
        add(2, "UART0_RXD", "PA4", "PB7", "PC10", "PD13");
        add(2, "UART1_TXD", "PA5", "PB8", "PC7", "PC12", "PD15");
        add(2, "UART1_RXD", "PA6", "PB9", "PC8", "PC13", "PE0");
        add(2, "UART2_TXD", "PA7", "PB10", "PC14", "PE1", "PE5");
        add(2, "UART2_RXD", "PA8", "PB11", "PC15", "PE2", "PE6");
        add(2, "UART3_TXD", "PA0", "PB0", "PC0", "PD0");
        add(2, "UART3_RXD", "PA1", "PB1", "PC1", "PD1");
        add(2, "UART4_TXD", "PA9", "PB2", "PC2", "PD2");
        add(2, "UART4_RXD", "PA10", "PB3", "PC3", "PD3");
        add(2, "UART5_TXD", "PA11", "PB4", "PC4", "PD4");
        add(2, "UART5_RXD", "PA12", "PB5", "PC5", "PD5");
        add(3, "TWI0_SCL", "PA13");
        add(3, "TWI0_SDA", "PA14");
        add(4, "TWI1_SCL", "PC0");
        add(4, "TWI1_SDA", "PC1");
        add(4, "SPI1_MISO", "PA1");
        add(4, "SPI1_MOSI", "PA2");
        add(4, "SPI1_SCK", "PA3");
        add(5, "PCA0_CH0", "PC7");
        add(6, "TIM5", "PA0");
        add(7, "PWM0A", "PB8");
        add(7, "PWM0B", "PB9");
    }

    private PinFunctions() {}

    private static void add(int function, String signal, String... pins) {
        for (String pin : pins) {
            SIGNALS[Pin.named(pin).index() * FUNCTIONS + function] = signal;
        }
    }

    static @Nullable String signalAt(Pin pin, int function) {
        return SIGNALS[pin.index() * FUNCTIONS + function];
    }

    /** Where a signal can go, as {@code AF2 on PA3, PB6}. */
    static String placesOf(String signal) {
        StringJoiner pins = new StringJoiner(", ");
        int function = 0;
        for (int index = 0; index < SIGNALS.length; index++) {
            if (signal.equals(SIGNALS[index])) {
                pins.add(Pin.all().get(index / FUNCTIONS).toString());
                function = index % FUNCTIONS;
            }
        }
        return "AF" + function + " on " + pins;
    }
}
