package com.sh32sim.engine.internal.core.interpret;

import com.sh32sim.engine.internal.core.isa.Instruction;
import java.util.Arrays;

/**
 * An instruction in memory, with what the interpreter has seen it do. Machines on several threads share it without
 * locks: the notes only guide translation, so a lost update changes no result.
 */
public final class Site {
    private static final int MOST_TARGETS = 64;
    private static final int MOST_RUNS = 1 << 14;
    private static final int[] NO_TARGETS = {};

    public final Instruction instruction;

    /** Arrivals from places that make it a good start for translated code. */
    public int heat;

    private int runs;
    private int touched;
    private int[] targets = NO_TARGETS;

    Site(Instruction instruction) {
        this.instruction = instruction;
    }

    /** How often the interpreter came here, up to a limit. */
    public int runs() {
        return runs;
    }

    /** What its accesses reached, as {@link MemoryPort#takeTouched} gives it. */
    public int touched() {
        return touched;
    }

    /** Where an indirect branch went. */
    public int[] targets() {
        return targets;
    }

    void noteRun() {
        if (runs < MOST_RUNS) {
            runs++;
        }
    }

    void noteTouched(int memories) {
        if ((memories & ~touched) != 0) {
            touched |= memories;
        }
    }

    void noteTarget(int target) {
        int[] known = targets;
        for (int candidate : known) {
            if (candidate == target) {
                return;
            }
        }
        if (known.length < MOST_TARGETS) {
            int[] grown = Arrays.copyOf(known, known.length + 1);
            grown[known.length] = target;
            targets = grown;
        }
    }
}
