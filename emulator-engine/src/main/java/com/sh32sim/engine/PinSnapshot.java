package com.sh32sim.engine;

import org.jspecify.annotations.Nullable;

/**
 * A pin at one moment.
 *
 * @param function what the pin is switched to: {@code closed}, {@code input}, {@code output}, {@code debug}, a signal
 *     such as {@code UART0_TXD}, or {@code AF5} where the signal is not known
 * @param pull {@code none}, {@code up}, {@code down} or {@code both}
 * @param drivenMillivolts what the outside applies, if anything
 */
public record PinSnapshot(
        Pin pin,
        PinLevel level,
        String function,
        String pull,
        boolean openDrain,
        @Nullable Integer drivenMillivolts) {}
