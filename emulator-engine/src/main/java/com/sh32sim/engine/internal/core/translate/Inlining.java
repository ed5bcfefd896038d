package com.sh32sim.engine.internal.core.translate;

import com.sh32sim.engine.internal.core.interpret.DecodedMemory;
import com.sh32sim.engine.internal.core.interpret.Site;
import com.sh32sim.engine.internal.core.isa.Condition;
import com.sh32sim.engine.internal.core.isa.Instruction;
import com.sh32sim.engine.internal.core.isa.Op;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Decides which calls a region follows. Copies of callees are most of what the JVM has to compile, so only the smallest
 * are copied without limit.
 */
final class Inlining {
    private static final int LARGEST_ALWAYS_INLINED = 30;

    /** The largest function that is copied once. One of half the size is copied twice, and so on. */
    private static final int LARGEST_INLINED = 100;

    private final DecodedMemory code;
    private final Map<Site, Integer> planned = new HashMap<>();

    Inlining(DecodedMemory code) {
        this.code = code;
    }

    boolean admit(int target) {
        Site callee = code.visited(target);
        if (callee == null) {
            return false;
        }
        int copies = callee.inlinedCopies + planned.getOrDefault(callee, 0);
        if (!isSmallFunction(target, Math.max(LARGEST_ALWAYS_INLINED, LARGEST_INLINED / (1 + copies)))) {
            return false;
        }
        planned.put(callee, planned.getOrDefault(callee, 0) + 1);
        return true;
    }

    void commit() {
        for (Map.Entry<Site, Integer> callee : planned.entrySet()) {
            callee.getKey().inlinedCopies += callee.getValue();
        }
    }

    /** Counts the instructions seen between a function's entry and its returns, leaving out what it calls. */
    private boolean isSmallFunction(int entry, int limit) {
        Set<Integer> seen = new HashSet<>();
        Deque<Integer> open = new ArrayDeque<>(List.of(entry));
        while (!open.isEmpty() && seen.size() <= limit) {
            Site site = code.visited(open.pop());
            if (site == null || !seen.add(site.instruction.address)) {
                continue;
            }
            Instruction in = site.instruction;
            if (in.op == Op.B || in.op == Op.CBZ || in.op == Op.CBNZ) {
                open.push(in.imm);
            } else if (in.op == Op.TABLE_BRANCH) {
                Arrays.stream(site.targets()).forEach(open::push);
            }
            boolean jumps = (in.op == Op.B && in.condition == Condition.ALWAYS) || in.op == Op.BX || in.loadsPc();
            if (!jumps || isAfterIt(in)) {
                open.push(in.next());
            }
        }
        return open.isEmpty();
    }

    /** A guess, from the half-word before, at whether an instruction is conditional. */
    private boolean isAfterIt(Instruction in) {
        Site before = code.visited(in.address - 2);
        return before != null && before.instruction.op == Op.IT;
    }
}
