package com.sh32sim.service.instance;

import com.sh32sim.engine.Conditions;
import com.sh32sim.engine.CoreState;
import com.sh32sim.engine.Machine;
import com.sh32sim.engine.StopReason;
import com.sh32sim.service.event.Detail;
import com.sh32sim.service.event.Journal;
import com.sh32sim.service.pool.WallClock;
import com.sh32sim.service.pool.Workload;
import com.sh32sim.service.web.Refusal;
import com.sh32sim.service.web.Refusal.Reason;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A machine and the way it is being run. Only the pool's workers touch it, apart from {@link #status()}. */
final class Simulation implements Workload {
    private static final Logger LOG = LoggerFactory.getLogger(Simulation.class);

    private final String id;
    private final String firmwareId;
    private final Machine machine;
    private final Journal journal;
    private final Usage usage;
    private final InstanceMeters meters;
    private final PinWatch pins = new PinWatch();
    private final Stride stride = new Stride();
    private final Recorder recorder;
    private final UartInput uartInput;

    private Speed speed = Speed.PAUSED;
    private Speed resumeSpeed = Speed.REALTIME;
    private @Nullable Stop stop;

    // A moving instance has one of these two.
    private @Nullable Pacer pacer;
    private @Nullable Run run;

    private volatile Status status;

    Simulation(String id, String firmwareId, Machine machine, Journal journal, Usage usage, InstanceMeters meters) {
        this.id = id;
        this.firmwareId = firmwareId;
        this.machine = machine;
        this.journal = journal;
        this.usage = usage;
        this.meters = meters;
        recorder = new Recorder(journal, pins);
        uartInput = new UartInput(machine, recorder);
        machine.setListener(recorder);
        status = observe();
    }

    /** The status after the last slice or command. */
    Status status() {
        return status;
    }

    Machine machine() {
        return machine;
    }

    PinWatch pins() {
        return pins;
    }

    @Override
    public long dueAt() {
        if (pacer != null) {
            return pacer.dueAt();
        }
        return run != null ? 0 : NEVER;
    }

    @Override
    public boolean realTime() {
        return speed.realTime();
    }

    @Override
    public void runSlice() {
        try {
            if (run != null) {
                pursue(run);
            } else if (pacer != null) {
                keepPace(pacer);
            }
            uartInput.topUp();
            publish();
        } catch (RuntimeException | Error broken) {
            fail(broken);
        }
    }

    /** Brings a real-time instance up to the moment of a command. One that lags waits its turn like the others. */
    void catchUp() {
        if (pacer != null && speed.realTime() && pacer.lagNs() == 0) {
            runSlice();
        }
    }

    void start(Goal goal, CompletableFuture<Status> answer) {
        if (run != null && run.answer().isCancelled()) {
            halt(Stop.INTERRUPTED);
        }
        if (run != null) {
            throw Reason.CONFLICT.because("A run is already in progress. Wait for its answer, or pause the instance.");
        }
        run = Refusal.ifRejected(() -> Run.start(goal, machine, answer));
        pacer = null;
        speed = Speed.MAX;
        stop = null;
    }

    /** Goes on at a speed, by default the last one, ending any run. */
    void resume(@Nullable Speed wanted) {
        if (run != null || (pacer != null && Speed.PAUSED.equals(wanted))) {
            halt(Stop.INTERRUPTED);
        }
        speed = wanted == null ? resumeSpeed : wanted;
        if (!speed.paused()) {
            resumeSpeed = speed;
        }
        startPacing();
    }

    void reset() {
        restart(machine::reset);
    }

    void powerCycle() {
        recorder.add(machine.timeNs(), new Detail.PowerCycle());
        restart(machine::powerCycle);
    }

    void setConditions(Conditions conditions) {
        boolean couldRun = canRun();
        pins.applyTo(machine);
        recorder.add(machine.timeNs(), ConditionsView.of(conditions).asEvent());
        machine.setConditions(conditions);
        if (!couldRun && canRun()) {
            goOnAfterReset();
        }
        hurry();
    }

    void control(String device, Map<String, String> controls) {
        pins.applyTo(machine);
        recorder.addIfAccepted(
                machine.timeNs(), new Detail.DeviceInput(device, controls), () -> machine.control(device, controls));
        hurry();
    }

    void drive(PinDrive drive) {
        pins.applyTo(machine);
        recorder.add(machine.timeNs(), drive.asEvent());
        drive.applyTo(machine);
        hurry();
    }

    /** The way into the UARTs. Whoever uses it waits for an answer, so the next slices come sooner. */
    UartInput uartInput() {
        hurry();
        return uartInput;
    }

    void hurry() {
        if (pacer != null) {
            pacer.hurry(WallClock.nanos());
        }
    }

    /** Shows the world what the last slice or command did. */
    void publish() {
        publish(observe());
    }

    /** Whatever the engine threw, its state can no longer be trusted; the pool and all other instances go on. */
    void fail(Throwable cause) {
        LOG.error("The engine failed in instance {} of firmware {}", id, firmwareId, cause);
        end(status.endedAs(State.FAILED, null, "The simulator failed: " + cause));
    }

    void delete() {
        end(status.endedAs(State.DELETED, run == null ? stop : Stop.INTERRUPTED, status.error()));
        journal.close();
    }

    private void restart(Runnable cause) {
        pins.unmuteAll();
        pins.applyTo(machine);
        cause.run();
        goOnAfterReset();
    }

    private void goOnAfterReset() {
        if (run == null) {
            stop = null;
            startPacing();
        }
    }

    private void pursue(Run current) {
        if (current.answer().isCancelled()) {
            halt(Stop.INTERRUPTED);
            return;
        }
        StopReason reason = advance(WallClock.nanos(), current.endNs());
        if (reason != StopReason.TIME || machine.timeNs() >= current.endNs()) {
            halt(Stop.of(reason));
        }
    }

    private void keepPace(Pacer current) {
        long start = WallClock.nanos();
        StopReason reason = advance(start, Math.max(current.target(start), machine.timeNs()));
        if (reason != StopReason.TIME) {
            // The speed stays, so that a reset sets the firmware going again.
            pacer = null;
            stop = Stop.of(reason);
        } else if (machine.timeNs() >= Machine.MAX_TIME_NS) {
            halt(Stop.TIME);
        } else {
            current.sliced(start, WallClock.nanos(), machine.timeNs(), usage.inUse());
        }
    }

    /** Runs towards {@code targetNs} for no longer than the slice that began at {@code start}. */
    private StopReason advance(long start, long targetNs) {
        long now = start;
        StopReason reason;
        do {
            pins.applyTo(machine);
            long fromNs = machine.timeNs();
            long untilNs = Math.min(targetNs, fromNs + stride.lengthNs());
            reason = run == null ? machine.runUntil(untilNs) : run.advance(machine, untilNs);
            long before = now;
            now = WallClock.nanos();
            stride.took(machine.timeNs() - fromNs, now - before);
        } while (reason == StopReason.TIME && machine.timeNs() < targetNs && now - start < SLICE_NANOS);
        return reason;
    }

    private void startPacing() {
        if (speed.paused() || !canRun()) {
            pacer = null;
        } else {
            pacer = new Pacer(speed, WallClock.nanos(), machine.timeNs());
            stop = null;
        }
    }

    private boolean canRun() {
        return machine.state() != CoreState.EXITED && machine.state() != CoreState.LOCKED_UP;
    }

    private void halt(Stop reason) {
        machine.setStopCondition(null);
        speed = Speed.PAUSED;
        stop = reason;
        stand(observe());
    }

    private void end(Status last) {
        uartInput.abandon();
        stand(last);
    }

    /** Stops moving, and answers a run only once its last output can be read. */
    private void stand(Status standing) {
        Run finished = run;
        run = null;
        pacer = null;
        publish(standing);
        if (finished != null) {
            finished.answer().complete(standing);
        }
    }

    private void publish(Status next) {
        Status previous = status;
        recorder.flush();
        if (!next.sameStateAs(previous)) {
            recorder.add(next.timeNs(), next.asEvent());
        }
        meters.count(previous, next);
        status = next;
        journal.announce();
    }

    private Status observe() {
        CoreState core = machine.state();
        State state = switch (core) {
            case EXITED -> State.EXITED;
            case LOCKED_UP -> State.LOCKED_UP;
            case RUNNING, SLEEPING, IN_RESET -> speed.paused() ? State.PAUSED : State.RUNNING;
        };
        OptionalInt exitCode = machine.exitCode();
        return new Status(
                id,
                firmwareId,
                state,
                speed,
                core,
                machine.cycles(),
                machine.instructions(),
                machine.timeNs(),
                pacer == null || speed.paused() ? 0 : pacer.lagNs(),
                stop,
                exitCode.isPresent() ? exitCode.getAsInt() : null,
                null);
    }
}
