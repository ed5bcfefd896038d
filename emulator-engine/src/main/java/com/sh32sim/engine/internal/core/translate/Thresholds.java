package com.sh32sim.engine.internal.core.translate;

/**
 * When code is worth translating, in arrivals that the interpreter has counted.
 *
 * @param first in all, before anything is: a short program ends sooner than the translator would load
 * @param fresh at an instruction that no region holds
 * @param perCopy more for each region that holds it already, since JVM compilation is the scarce thing
 * @param surprises exits of a region for want of knowledge, before it is translated again; doubled each time
 */
public record Thresholds(int first, int fresh, int perCopy, int surprises) {
    public static final Thresholds DEFAULT = new Thresholds(10_000, 500, 4_000, 250);
}
