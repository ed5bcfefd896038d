package com.sh32sim.engine;

/** How instructions are executed. Both give identical results. */
public enum Engine {
    /** Compiles hot code to JVM bytecode. The default. */
    TRANSLATOR,
    /** Executes one decoded instruction at a time. The reference. */
    INTERPRETER
}
