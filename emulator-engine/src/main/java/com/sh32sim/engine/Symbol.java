package com.sh32sim.engine;

/** A function or variable of the firmware. A function's address is given without its Thumb bit. */
public record Symbol(String name, long address, long size, boolean function) {}
