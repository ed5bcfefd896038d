package com.sh32sim.engine.internal.core.trace;

import com.sh32sim.engine.Profile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The cycles and calls of each function, by the chain of calls that led to it. */
final class CallTree {
    // Past either limit a function is listed as if nothing had called it.
    private static final int MOST_NODES = 1 << 15;
    private static final int DEEPEST = 100;

    /** Firmware can call every address there is. Past twice the limit, new ones without a symbol count as this one. */
    private static final int ELSEWHERE = -1;

    /** A function at the end of one chain of calls. */
    static final class Path {
        final int function;
        long selfCycles;
        long calls;
        long longestCall;
        private final int depth;
        private final Map<Integer, Path> callees = new TreeMap<>();
        private @Nullable Path lastCallee;

        private Path(int function, int depth) {
            this.function = function;
            this.depth = depth;
        }
    }

    final Path root = new Path(Functions.UNKNOWN, 0);

    private final Functions functions;
    private int size;

    CallTree(Functions functions) {
        this.functions = functions;
    }

    /** A function that calls itself stays where it is. */
    Path callee(Path caller, int function) {
        Path callee = caller.function == function ? caller : caller.lastCallee;
        if (callee != null && callee.function == function) {
            return callee;
        }
        callee = caller.callees.get(function);
        if (callee == null) {
            if (caller != root && (size >= MOST_NODES || caller.depth >= DEEPEST)) {
                return callee(root, function);
            }
            if (size >= 2 * MOST_NODES && function != ELSEWHERE && functions.startOf(function) == Functions.UNKNOWN) {
                return callee(root, ELSEWHERE);
            }
            callee = new Path(function, caller.depth + 1);
            caller.callees.put(function, callee);
            size++;
        }
        caller.lastCallee = callee;
        return callee;
    }

    List<Profile.Function> functions() {
        Map<Integer, Profile.Function> byAddress = new TreeMap<>();
        for (Path path : root.callees.values()) {
            sum(path, new HashSet<>(), byAddress);
        }
        List<Profile.Function> all = new ArrayList<>(byAddress.values());
        all.sort(Comparator.comparingLong(Profile.Function::selfCycles).reversed());
        return all;
    }

    /** Gives the cycles of a path with all that it called. */
    private long sum(Path path, Set<Integer> callers, Map<Integer, Profile.Function> byAddress) {
        boolean outermost = callers.add(path.function);
        long total = path.selfCycles;
        for (Path callee : path.callees.values()) {
            total += sum(callee, callers, byAddress);
        }
        if (outermost) {
            callers.remove(path.function);
        }
        Profile.Function share = new Profile.Function(
                functions.nameOf(path.function),
                Integer.toUnsignedLong(path.function),
                path.calls,
                path.selfCycles,
                outermost ? total : 0,
                path.longestCall);
        byAddress.merge(path.function, share, Profile.Function::plus);
        return total;
    }

    Map<List<String>, Long> stacks() {
        Map<List<String>, Long> stacks = new LinkedHashMap<>();
        collect(root, new ArrayList<>(), stacks);
        return stacks;
    }

    private void collect(Path caller, List<String> names, Map<List<String>, Long> stacks) {
        for (Path path : caller.callees.values()) {
            names.add(functions.nameOf(path.function));
            if (path.selfCycles != 0) {
                stacks.merge(List.copyOf(names), path.selfCycles, Long::sum);
            }
            collect(path, names, stacks);
            names.remove(names.size() - 1);
        }
    }
}
