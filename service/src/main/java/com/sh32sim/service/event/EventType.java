package com.sh32sim.service.event;

/** The {@code type} of an event. */
public enum EventType {
    UART,
    SEMIHOSTING,
    ITM,
    PIN,
    PIN_MUTED,
    UART_INPUT,
    PIN_INPUT,
    STATE,
    RESET,
    DIAGNOSTIC,
    GAP,
    ERROR
}
