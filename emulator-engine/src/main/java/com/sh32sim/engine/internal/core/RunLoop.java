package com.sh32sim.engine.internal.core;

import com.sh32sim.engine.StopReason;
import com.sh32sim.engine.internal.core.cpu.Activity;
import com.sh32sim.engine.internal.core.cpu.Breakpoints;
import com.sh32sim.engine.internal.core.cpu.Core;
import com.sh32sim.engine.internal.core.cpu.Cpu;
import com.sh32sim.engine.internal.core.cpu.CycleMeter;
import com.sh32sim.engine.internal.core.cpu.Fault;
import com.sh32sim.engine.internal.core.cpu.FaultCause;
import com.sh32sim.engine.internal.core.cpu.Nvic;
import com.sh32sim.engine.internal.core.cpu.Watchpoints;
import com.sh32sim.engine.internal.core.exception.Exceptions;
import com.sh32sim.engine.internal.core.interpret.Executor;
import com.sh32sim.engine.internal.core.interpret.IdleLoops;
import com.sh32sim.engine.internal.core.interpret.Interpreter;
import com.sh32sim.engine.internal.core.isa.Instruction;
import com.sh32sim.engine.internal.core.trace.Trace;
import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.state.Stateful;
import com.sh32sim.engine.internal.time.Clock;
import com.sh32sim.engine.internal.time.Timeline;
import org.jspecify.annotations.Nullable;

/**
 * Interleaves the processor with the timeline. An instruction runs when every alarm up to its first cycle has rung, so
 * where a run is cut makes no difference. The processor may be a few cycles ahead of the time at which a run stops.
 */
public final class RunLoop implements Timeline.Runner, Stateful {
    /** For {@link #run}: no limit on instructions. */
    public static final long UNLIMITED = Long.MAX_VALUE;

    // Far more than a machine has alarms, yet over within a second if each one resets the chip.
    private static final int MOST_RINGS_AT_ONE_TIME = 50_000;

    private final Timeline timeline;
    private final Clock hclk;
    private final Cpu cpu;
    private final CycleMeter meter;
    private final Nvic nvic;
    private final Exceptions exceptions;
    private final Interpreter interpreter;
    private final Executor executor;
    private final @Nullable IdleLoops idleLoops;
    private final Sleep sleep;
    private final Breakpoints breakpoints;
    private final Watchpoints watchpoints;
    private final Trace trace;
    private long stalledCycles;
    private long handlerEnteredAt;

    // The breakpoint that the processor is to pass.
    private long passedAtInstruction = -1;
    private int passedPc;

    private long lastRingTime;
    private int ringsAtOneTime;
    private long target;
    private StopReason reason = StopReason.TIME;

    RunLoop(Core core, Exceptions exceptions, Interpreter interpreter, Executor executor, boolean skipsIdle) {
        timeline = core.timeline();
        hclk = core.hclk();
        cpu = core.cpu();
        meter = core.meter();
        nvic = core.nvic();
        this.exceptions = exceptions;
        this.interpreter = interpreter;
        this.executor = executor;
        idleLoops = skipsIdle ? new IdleLoops(core, interpreter) : null;
        sleep = new Sleep(core);
        breakpoints = core.breakpoints();
        watchpoints = core.watchpoints();
        trace = core.trace();
        timeline.setRunner(this);
        hclk.onChange(meter::endBurst);
    }

    /**
     * Runs until {@code time}, or until the count of instructions reaches {@code instructionLimit}.
     *
     * @param instructionsDue while the count is below this, an instruction that starts at {@code time} runs too, as it
     *     has in a run that was stopped from inside it
     */
    public StopReason run(long time, long instructionLimit, long instructionsDue) {
        target = time;
        reason = StopReason.TIME;
        ringsAtOneTime = 0;
        watchpoints.forgetHit();
        while (!cpu.activity.isHalted()) {
            if (stalledCycles != 0) {
                meter.jumpTo(meter.cycle() + stalledCycles, 0);
                stalledCycles = 0;
                trace.stalled(meter.cycle());
            }
            if (cpu.activity.isAsleep()) {
                sleep.review();
            }
            if (watchpoints.hit() != null) {
                stopBy(hclk.timeOfTick(meter.cycle()), StopReason.WATCHPOINT);
            } else if (meter.instructions() >= instructionLimit) {
                stopBy(hclk.timeOfTick(meter.cycle()), StopReason.STEP);
            }
            long nextAlarm = timeline.nextAlarmTime();
            long horizon = cpu.activity == Activity.RUNNING ? hclk.firstTickFrom(Math.min(nextAlarm, target)) : 0;
            if (meter.cycle() < horizon && meter.instructions() < instructionLimit) {
                runBurst(horizon, instructionLimit != UNLIMITED);
            } else if (nextAlarm <= target) {
                ring(nextAlarm);
            } else if (meter.instructions() < instructionsDue && isAboutToStart()) {
                runBurst(meter.cycle() + 1, true);
            } else {
                timeline.advanceTo(target);
                return reason;
            }
        }
        if (reason == StopReason.EXIT || reason == StopReason.LOCKUP) {
            timeline.advanceTo(target);
        }
        return cpu.activity == Activity.EXITED ? StopReason.EXIT : StopReason.LOCKUP;
    }

    /** The state of a forged checkpoint can have a part set its alarm for the present again and again. */
    private void ring(long time) {
        ringsAtOneTime = time == lastRingTime ? ringsAtOneTime + 1 : 0;
        lastRingTime = time;
        if (ringsAtOneTime > MOST_RINGS_AT_ONE_TIME) {
            throw new IllegalStateException("An alarm keeps virtual time from passing.");
        }
        timeline.ringNext();
    }

    private boolean isAboutToStart() {
        return reason == StopReason.TIME
                && cpu.activity == Activity.RUNNING
                && hclk.timeOfTick(meter.cycle()) == target;
    }

    /** Ends the run in progress at the present time. */
    public void stop(StopReason why) {
        stopBy(timeline.now(), why);
        meter.endBurst();
    }

    private void stopBy(long time, StopReason why) {
        target = Math.min(target, time);
        reason = rank(why) > rank(reason) ? why : reason;
    }

    /** Of several reasons, a run gives the one that its caller could not find out otherwise. */
    private static int rank(StopReason reason) {
        return switch (reason) {
            case TIME -> 0;
            case STEP -> 1;
            case REQUESTED -> 2;
            case CONDITION -> 3;
            case BREAKPOINT, WATCHPOINT -> 4;
            case EXIT, LOCKUP -> 5;
        };
    }

    /** Lets the instruction at the PC run though it has a breakpoint. */
    public void passBreakpoint() {
        passedAtInstruction = meter.instructions();
        passedPc = cpu.pc;
    }

    public long sleepCycles() {
        return sleep.cycles();
    }

    Sleep sleep() {
        return sleep;
    }

    /** Starts from the present after a reset. */
    void restart() {
        stalledCycles = 0;
        sleep.resumeAt(hclk.firstTickFrom(timeline.now()));
    }

    /** Waits for the end of the burst, so that the present does not jump in the middle of an instruction. */
    void stall(long cycles) {
        if (cpu.activity == Activity.RUNNING) {
            stalledCycles += cycles;
            timeline.disturb();
            meter.endBurst();
        }
    }

    private void runBurst(long horizon, boolean stepping) {
        timeline.setRunning(true);
        try {
            meter.beginBurst(horizon);
            if (trace.isOn()) {
                trace.beginBurst(cpu.pc, meter.cycle(), cpu.stackPointer(false));
            }
            advance(horizon, stepping);
            if (trace.isOn()) {
                trace.endBurst(cpu.pc, meter.cycle(), cpu.stackPointer(false));
            }
        } finally {
            timeline.setRunning(false);
        }
    }

    private void takeException() {
        int from = cpu.pc;
        if (!exceptions.justEntered()) {
            trace.suspended(cpu.r[Instruction.SP]);
        }
        exceptions.take();
        trace.enteredHandler(from, cpu.pc);
        handlerEnteredAt = meter.cycle();
    }

    private void advance(long horizon, boolean stepping) {
        boolean atBreakpoint = breakpoints.contains(cpu.pc);
        if (nvic.preempts()) {
            takeException();
        } else if (atBreakpoint && (passedAtInstruction != meter.instructions() || passedPc != cpu.pc)) {
            passBreakpoint();
            stop(StopReason.BREAKPOINT);
        } else if (!cpu.thumb) {
            exceptions.raise(new Fault(FaultCause.NOT_THUMB, cpu.pc));
        } else if (stepping || atBreakpoint) {
            interpreter.step();
        } else if (idleLoops == null) {
            executor().runBurst();
        } else if (idleLoops.isDue(handlerEnteredAt)) {
            idleLoops.look(horizon);
        } else {
            meter.endBurstBy(idleLoops.nextLook());
            executor().runBurst();
        }
    }

    /** Translated code reaches memory directly, where no watchpoint would see it. */
    private Executor executor() {
        return watchpoints.isEmpty() ? executor : interpreter;
    }

    @Override
    public long currentTime() {
        return hclk.timeOfTick(meter.cycle());
    }

    @Override
    public void yieldBy(long time) {
        meter.endBurstBy(hclk.firstTickFrom(time));
    }

    @Override
    public void exchange(StateExchange state) {
        state.part("sleep", sleep);
        stalledCycles = state.value("stalledCycles", stalledCycles);
        if (state.restoring()) {
            passedAtInstruction = -1;
        }
    }
}
