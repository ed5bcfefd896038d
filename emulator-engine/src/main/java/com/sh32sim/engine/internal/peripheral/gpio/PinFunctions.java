package com.sh32sim.engine.internal.peripheral.gpio;

import com.sh32sim.engine.Pin;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Which signal each alternate function puts on each pin: as far as that is known, and as the board adds to it. */
final class PinFunctions {
    static final int CLOSED = 0;
    static final int GPIO = 1;
    /** The one function whose pins are all known. */
    static final int UART = 2;

    static final int LAST_DIGITAL = 7;

    private static final int FUNCTIONS = 16;
    private static final Pin[] KNOWN = new Pin[Pin.all().size() * FUNCTIONS];

    static {
        add("UART0_TXD", "PA3", "PB6", "PC11", "PD14");
        add("UART0_RXD", "PA4", "PB7", "PC10", "PD13");
        add("UART1_TXD", "PA5", "PB8", "PC7", "PC12", "PD15");
        add("UART1_RXD", "PA6", "PB9", "PC8", "PC13", "PE0");
        add("UART2_TXD", "PA7", "PB10", "PC14", "PE1", "PE5");
        add("UART2_RXD", "PA8", "PB11", "PC15", "PE2", "PE6");
        add("UART3_TXD", "PA0", "PB0", "PC0", "PD0");
        add("UART3_RXD", "PA1", "PB1", "PC1", "PD1");
        add("UART4_TXD", "PA9", "PB2", "PC2", "PD2");
        add("UART4_RXD", "PA10", "PB3", "PC3", "PD3");
        add("UART5_TXD", "PA11", "PB4", "PC4", "PD4");
        add("UART5_RXD", "PA12", "PB5", "PC5", "PD5");
        add("TWI0_SCL", "PA13");
        add("TWI0_SDA", "PA14");
        add("TWI1_SCL", "PC0");
        add("TWI1_SDA", "PC1");
        add("SPI1_MISO", "PA1");
        add("SPI1_MOSI", "PA2");
        add("SPI1_SCK", "PA3");
        add("P0CEX0", "PC7");
        add("TIM5", "PA0");
        add("PWM0A", "PB9");
        add("PWM0B", "PB8");
        addRun("AN0", "PA0", 3);
        add("AN3", "PA4");
        addRun("AN4", "PB0", 4);
        addRun("AN8", "PD2", 14);
        addRun("AN22", "PE2", 2);
        addRun("LED_COM1", "PB4", 12);
        addRun("LED_SEG1", "PC0", 8);
        addRun("LCD_COM1", "PB4", 4);
        addRun("LCD_SEG1", "PB12", 16);
        addRun("LCD_SEG17", "PC13", 10);
    }

    private Pin[] signals = KNOWN;

    private static void add(String signal, String... pins) {
        for (String pin : pins) {
            addRun(signal, pin, 1);
        }
    }

    /** Adds consecutive signals on consecutive pins, which may run on into the next port. */
    private static void addRun(String firstSignal, String firstPin, int count) {
        for (int step = 0; step < count; step++) {
            Pin signal = Pin.withSignals().get(Pin.named(firstSignal).index() + step);
            KNOWN[(Pin.named(firstPin).index() + step) * FUNCTIONS + SignalNames.functionOf(signal)] = signal;
        }
    }

    /** Puts a signal on a pin, in place of any that its alternate function had there. */
    void map(Pin signal, Pin pin) {
        signals = signals.clone();
        signals[pin.index() * FUNCTIONS + SignalNames.functionOf(signal)] = signal;
    }

    @Nullable
    Pin signalAt(Pin pin, int function) {
        return signals[pin.index() * FUNCTIONS + function];
    }

    boolean hasPinFor(Pin signal) {
        int function = SignalNames.functionOf(signal);
        for (Pin pin : Pin.all()) {
            if (signal.equals(signalAt(pin, function))) {
                return true;
            }
        }
        return false;
    }

    /** Where a signal can go, as {@code AF2 on PA3, PB6}. */
    String placesOf(Pin signal) {
        StringJoiner pins = new StringJoiner(", ");
        int function = SignalNames.functionOf(signal);
        for (Pin pin : Pin.all()) {
            if (signal.equals(signalAt(pin, function))) {
                pins.add(pin.toString());
            }
        }
        return "AF" + function + " on " + pins;
    }
}
