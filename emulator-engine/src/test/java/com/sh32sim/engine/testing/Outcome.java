package com.sh32sim.engine.testing;

/** How a program ended, and what it printed on the way. */
public record Outcome(int exitCode, String output) {}
