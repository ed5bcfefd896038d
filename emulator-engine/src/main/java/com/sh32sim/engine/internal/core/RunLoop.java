package com.sh32sim.engine.internal.core;

import com.sh32sim.engine.StopReason;
import com.sh32sim.engine.internal.core.cpu.Activity;
import com.sh32sim.engine.internal.core.cpu.Core;
import com.sh32sim.engine.internal.core.cpu.Cpu;
import com.sh32sim.engine.internal.core.cpu.CycleMeter;
import com.sh32sim.engine.internal.core.cpu.Fault;
import com.sh32sim.engine.internal.core.cpu.FaultCause;
import com.sh32sim.engine.internal.core.cpu.Nvic;
import com.sh32sim.engine.internal.core.exception.Exceptions;
import com.sh32sim.engine.internal.core.interpret.Executor;
import com.sh32sim.engine.internal.core.interpret.IdleLoops;
import com.sh32sim.engine.internal.core.interpret.Interpreter;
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
    private long stalledCycles;
    private long handlerEnteredAt;
    private long stoppedAtInstruction = -1;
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
        timeline.setRunner(this);
        hclk.onChange(meter::endBurst);
    }

    /** Runs until {@code time}, or until the count of instructions reaches {@code instructionLimit}. */
    public StopReason run(long time, long instructionLimit) {
        target = time;
        reason = StopReason.TIME;
        while (!cpu.activity.isHalted()) {
            if (stalledCycles != 0) {
                meter.jumpTo(meter.cycle() + stalledCycles, 0);
                stalledCycles = 0;
            }
            if (cpu.activity.isAsleep()) {
                sleep.review();
            }
            if (meter.instructions() >= instructionLimit && reason == StopReason.TIME) {
                stopBy(hclk.timeOfTick(meter.cycle()), StopReason.STEP);
            }
            long nextAlarm = timeline.nextAlarmTime();
            long horizon = cpu.activity == Activity.RUNNING ? hclk.firstTickFrom(Math.min(nextAlarm, target)) : 0;
            if (meter.cycle() < horizon && meter.instructions() < instructionLimit) {
                timeline.setRunning(true);
                try {
                    advance(horizon, instructionLimit != UNLIMITED);
                } finally {
                    timeline.setRunning(false);
                }
            } else if (nextAlarm <= target) {
                timeline.ringNext();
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

    /** Ends the run in progress at the present time. */
    public void stop(StopReason why) {
        stopBy(timeline.now(), why);
        meter.endBurst();
    }

    private void stopBy(long time, StopReason why) {
        target = Math.min(target, time);
        reason = why;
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

    private void advance(long horizon, boolean stepping) {
        meter.beginBurst(horizon);
        if (nvic.preempts()) {
            exceptions.take();
            handlerEnteredAt = meter.cycle();
        } else if (cpu.pc == cpu.breakpoint && stoppedAtInstruction != meter.instructions()) {
            stoppedAtInstruction = meter.instructions();
            stop(StopReason.CONDITION);
        } else if (!cpu.thumb) {
            exceptions.raise(new Fault(FaultCause.NOT_THUMB, cpu.pc));
        } else if (stepping || cpu.pc == cpu.breakpoint) {
            interpreter.step();
        } else if (idleLoops == null) {
            executor.runBurst();
        } else if (idleLoops.isDue(handlerEnteredAt)) {
            idleLoops.look(horizon);
        } else {
            meter.endBurstBy(idleLoops.nextLook());
            executor.runBurst();
        }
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
    }
}
