package com.sh32sim.engine;

/** Something that ends a run at the virtual time when it happens. */
public sealed interface StopCondition {
    /** A UART has sent {@code text}, as UTF-8, since the condition was set. */
    record UartText(int uart, String text) implements StopCondition {}

    /** A pin is at {@code level}, which it may be already. */
    record PinAt(Pin pin, PinLevel level) implements StopCondition {}

    /**
     * The next instruction is the one at {@code address}, whose Thumb bit is ignored. A processor that this condition
     * has just stopped goes on to its next arrival there.
     */
    record Address(long address) implements StopCondition {}
}
