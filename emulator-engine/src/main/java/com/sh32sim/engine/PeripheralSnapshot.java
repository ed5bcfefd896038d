package com.sh32sim.engine;

import java.util.Map;

/**
 * A peripheral at one moment.
 *
 * @param modelled false if its registers only store what is written
 * @param registers by name, in address order
 * @param meaning what the registers amount to, such as {@code baudRate}: numbers, booleans and strings
 */
public record PeripheralSnapshot(
        String name, long address, boolean modelled, Map<String, Register> registers, Map<String, Object> meaning) {
    /** A register's unsigned value, and its fields by name. */
    public record Register(long address, long value, Map<String, Long> fields) {}
}
