package com.sh32sim.engine.internal.core.trace;

import java.util.Arrays;

/** The calls in progress in one thread or handler. Its clock runs only while it does. */
final class CallStack {
    /** For a frame that was jumped to, and so returns with its caller. Odd, so no return matches it. */
    static final int NO_RETURN = 1;

    /** Each real call takes at least a word of RAM. */
    private static final int DEEPEST = 8192;

    private static final int DEEP = 256;

    private CallTree.Path[] paths = new CallTree.Path[4];
    private int[] returns = new int[4];
    private long[] starts = new long[4];
    private int depth;
    long clock;

    CallStack(CallTree.Path first) {
        push(first, NO_RETURN);
    }

    CallTree.Path top() {
        return paths[depth - 1];
    }

    boolean hasBeenDeep() {
        return paths.length > DEEP;
    }

    void push(CallTree.Path path, int returnAddress) {
        if (depth == DEEPEST) {
            popTo(depth - 1);
        } else if (depth == paths.length) {
            paths = Arrays.copyOf(paths, 2 * depth);
            returns = Arrays.copyOf(returns, 2 * depth);
            starts = Arrays.copyOf(starts, 2 * depth);
        }
        paths[depth] = path;
        returns[depth] = returnAddress;
        starts[depth++] = clock;
    }

    /** Ends the innermost call that returns to {@code address}, if there is one. */
    boolean returnTo(int address) {
        for (int frame = depth - 1; frame > 0; frame--) {
            if (returns[frame] == address) {
                popTo(frame);
                return true;
            }
        }
        return false;
    }

    /** Makes a function that is in progress the innermost again. Unless {@code overCalls}, only jumps are undone. */
    boolean unwindTo(int function, boolean overCalls) {
        for (int frame = depth - 1; frame >= 0; frame--) {
            if (paths[frame].function == function) {
                popTo(frame + 1);
                return true;
            }
            if (!overCalls && returns[frame] != NO_RETURN) {
                break;
            }
        }
        return false;
    }

    /** Counts the calls in progress as if they ended now. */
    void noteLengths() {
        noteLengthsFrom(0);
    }

    /** Repeats the stretch since the clock read {@code lapStart}. Calls that began in it begin in its last repeat. */
    void repeat(long lapStart, long times) {
        long skipped = times * (clock - lapStart);
        for (int frame = depth - 1; frame >= 0 && starts[frame] > lapStart; frame--) {
            starts[frame] += skipped;
        }
        clock += skipped;
    }

    private void popTo(int newDepth) {
        noteLengthsFrom(newDepth);
        depth = newDepth;
    }

    private void noteLengthsFrom(int first) {
        for (int frame = first; frame < depth; frame++) {
            paths[frame].longestCall = Math.max(paths[frame].longestCall, clock - starts[frame]);
        }
    }
}
