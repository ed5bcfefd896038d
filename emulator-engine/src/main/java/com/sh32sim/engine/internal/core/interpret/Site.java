package com.sh32sim.engine.internal.core.interpret;

import com.sh32sim.engine.internal.core.isa.Instruction;
import com.sh32sim.engine.internal.core.memory.MemoryPort;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An instruction in memory, with what the interpreter has seen it do. Machines on several threads share it without
 * locks: the notes only guide translation, so a lost update changes no result.
 */
public final class Site {
    private static final int MOST_TARGETS = 64;
    private static final int MOST_REGISTERS = 2;
    private static final int MOST_RUNS = 1 << 14;
    private static final int[] NONE = {};

    public final Instruction instruction;

    /** Arrivals from places that make it a good start for translated code. */
    public int heat;

    /** How many regions have taken it in. */
    public int copies;

    /** How often the function that starts here has been copied into a caller. */
    public int inlinedCopies;

    /** Whether translated code may start here, so the interpreter should stop short of it. */
    public boolean startsRegion;

    /** The next in memory, once known. Following it is quicker than looking up an address. */
    @Nullable
    Site following;

    private int runs;
    private int touched;
    private int[] targets = NONE;
    private int[] registers = NONE;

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

    /** The addresses outside memory that it accessed, or none if they are many. */
    public int[] registers() {
        int[] seen = registers;
        return seen.length <= MOST_REGISTERS ? seen : NONE;
    }

    void noteRun() {
        if (runs < MOST_RUNS) {
            runs++;
        }
    }

    void noteAccess(int memories, int address) {
        if ((memories & ~touched) != 0) {
            touched |= memories;
        }
        if (memories == MemoryPort.INDIRECT && registers.length <= MOST_REGISTERS) {
            noteRegister(address);
        }
    }

    private void noteRegister(int address) {
        if (!contains(registers, address)) {
            registers = with(registers, address);
        }
    }

    void noteTarget(int target) {
        if (targets.length < MOST_TARGETS && !contains(targets, target)) {
            targets = with(targets, target);
        }
    }

    private static boolean contains(int[] values, int wanted) {
        for (int value : values) {
            if (value == wanted) {
                return true;
            }
        }
        return false;
    }

    private static int[] with(int[] values, int added) {
        int[] grown = Arrays.copyOf(values, values.length + 1);
        grown[values.length] = added;
        return grown;
    }
}
