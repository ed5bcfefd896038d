package com.sh32sim.engine.internal.core.trace;

import com.sh32sim.engine.Profile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Follows calls, returns and exceptions, and charges each cycle to the function that spent it. */
public final class CallProfile {
    /** More than the RAM has room for frames; only a runaway stack pointer gets there. */
    private static final int MOST_SUSPENDED = 1024;

    /** Likewise for stacks that {@linkplain CallStack#hasBeenDeep have been deep}, and so take much memory. */
    private static final int MOST_DEEP_SUSPENDED = 32;

    /** A stack pointer further than this below its top has been moved to another memory. */
    private static final int DEEPEST_STACK = 1 << 20;

    private record Charge(CallTree.Path path, long cycles, int calls) {}

    private final Functions functions;
    private final CallTree tree;

    /** By the stack pointer that they resume with, which also tells an operating system's tasks apart. */
    private final Map<Integer, CallStack> suspended = new HashMap<>();

    private CallStack stack;
    private int lastPc;
    private long lastCycle;
    private int stackTop;
    private int stackBytes;
    private @Nullable List<Charge> lap;
    private long lapStart;

    CallProfile(Functions functions, int pc, long cycle, int stackTop) {
        this.functions = functions;
        this.stackTop = stackTop;
        tree = new CallTree(functions);
        stack = stackAt(pc);
        lastPc = pc;
        lastCycle = cycle;
    }

    public Functions bounds() {
        return functions;
    }

    public List<Profile.Function> functions() {
        stack.noteLengths();
        return tree.functions();
    }

    public Map<List<String>, Long> stacks() {
        return tree.stacks();
    }

    public int stackBytes() {
        return stackBytes;
    }

    /** A branch that {@link Functions#concerns} the profile, ending at {@code cycle}. */
    public void branched(boolean links, boolean indirect, int next, int target, long cycle) {
        settle(cycle);
        if (links) {
            enter(target, next);
        } else if (!indirect || !stack.returnTo(target)) {
            jump(functions.startOf(next - 2), target, indirect);
        }
    }

    void noteMainStack(int pointer) {
        int depth = stackTop - pointer;
        if (depth < 0 || depth > DEEPEST_STACK) {
            stackTop = pointer;
        } else if (depth > stackBytes) {
            stackBytes = depth;
        }
    }

    void moveMainStack(int top) {
        stackTop = top;
    }

    /** The cycles since the last burst were spent asleep or in reset. If the PC has moved, so has all else. */
    void begin(int pc, long cycle, int mainStack) {
        lastCycle = cycle;
        if (pc != lastPc) {
            moveMainStack(mainStack);
            start(pc);
        }
    }

    void end(int pc, long cycle, int mainStack) {
        settle(cycle);
        noteMainStack(mainStack);
        lastPc = pc;
    }

    void suspend(int stackPointer) {
        if (suspended.size() == MOST_SUSPENDED || (stack.hasBeenDeep() && deepSuspended() == MOST_DEEP_SUSPENDED)) {
            suspended.clear();
        }
        suspended.put(stackPointer, stack);
    }

    private long deepSuspended() {
        return suspended.values().stream().filter(CallStack::hasBeenDeep).count();
    }

    /** Leaves the calls in progress for a handler, or for the start after a reset. */
    void start(int pc) {
        switchTo(stackAt(pc));
    }

    void resume(int stackPointer, int pc) {
        CallStack interrupted = suspended.remove(stackPointer);
        switchTo(interrupted != null ? interrupted : stackAt(pc));
    }

    void settle(long cycle) {
        charge(stack.top(), cycle - lastCycle, 0);
        stack.clock += cycle - lastCycle;
        lastCycle = cycle;
    }

    void beginLap(long cycle) {
        settle(cycle);
        lap = new ArrayList<>();
        lapStart = stack.clock;
    }

    void repeatLap(long cycle, long times) {
        settle(cycle);
        for (Charge charge : Objects.requireNonNull(lap)) {
            charge.path.selfCycles += times * charge.cycles;
            charge.path.calls += times * charge.calls;
        }
        lap = null;
        lastCycle += times * (stack.clock - lapStart);
        stack.repeat(lapStart, times);
    }

    /** A tail call, or a jump into the middle of another function, as {@code longjmp} makes. */
    private void jump(int from, int target, boolean indirect) {
        int function = functions.startOf(target);
        if (function == from) {
            return;
        }
        boolean unwinds = indirect && function != target;
        if (stack.unwindTo(function, unwinds)) {
            charge(stack.top(), 0, function == target ? 1 : 0);
        } else if (unwinds) {
            start(target);
        } else {
            enter(target, CallStack.NO_RETURN);
        }
    }

    private void enter(int target, int returnAddress) {
        stack.push(arrive(stack.top(), target), returnAddress);
    }

    private CallStack stackAt(int pc) {
        return new CallStack(arrive(tree.root, pc));
    }

    /** Code without a symbol goes by the address at which it was entered. */
    private CallTree.Path arrive(CallTree.Path caller, int target) {
        int known = functions.startOf(target);
        CallTree.Path path = tree.callee(caller, known == Functions.UNKNOWN ? target : known);
        charge(path, 0, path.function == target ? 1 : 0);
        return path;
    }

    private void switchTo(CallStack next) {
        stack.noteLengths();
        stack = next;
    }

    private void charge(CallTree.Path path, long cycles, int calls) {
        path.selfCycles += cycles;
        path.calls += calls;
        if (lap != null) {
            lap.add(new Charge(path, cycles, calls));
        }
    }
}
