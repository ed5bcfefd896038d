package com.sh32sim.engine.internal.peripheral.twi;

import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.state.Stateful;
import com.sh32sim.engine.internal.time.Clock;
import com.sh32sim.engine.internal.time.TickAlarm;
import com.sh32sim.engine.internal.time.Timeline;

/**
 * What a master adds to an {@link I2cShifter}: starts, stops and the pulses on SCL. It waits for a free bus and for a
 * slave that stretches the clock, and keeps step with another master.
 */
public final class I2cClock implements Stateful {
    /** The master. */
    public interface Owner {
        int halfPeriodTicks();

        /** A start is complete, and SCL is held low. */
        void startSent(boolean repeated);

        /** A stop, or a withdrawal, is complete. */
        void busLeft();
    }

    private enum Phase {
        IDLE,
        AWAITING_FREE_BUS,
        BEFORE_START,
        AFTER_START,
        HELD,
        LOW,
        STRETCHED,
        HIGH
    }

    private enum Task {
        START,
        BITS,
        REPEATED_START,
        STOP,
        WITHDRAWAL
    }

    private final Clock clock;
    private final I2cWires wires;
    private final I2cShifter shifter;
    private final Owner owner;
    private final TickAlarm alarm;
    private Phase phase = Phase.IDLE;
    private Task task = Task.START;
    private boolean startsAgain;

    public I2cClock(Timeline timeline, Clock clock, I2cWires wires, I2cShifter shifter, Owner owner) {
        this.clock = clock;
        this.wires = wires;
        this.shifter = shifter;
        this.owner = owner;
        alarm = new TickAlarm(timeline, clock, this::step);
    }

    /** Lets go of SCL at once, and forgets what was asked for. */
    public void reset() {
        startsAgain = false;
        enter(Phase.IDLE);
        wires.pullScl(false);
    }

    /** Sends a start as soon as the bus is free, after a stop that is under way. */
    public void start() {
        if (phase == Phase.IDLE) {
            task = Task.START;
            enter(Phase.AWAITING_FREE_BUS);
            follow();
        } else if (isLeaving()) {
            startsAgain = true;
        }
    }

    /** Takes back a start that has not reached the bus. */
    void cancelStart() {
        startsAgain = false;
        if (isWaitingToStart()) {
            enter(Phase.IDLE);
        }
    }

    /** Sends pulses until told otherwise. */
    public void run() {
        begin(Task.BITS);
    }

    /** Keeps SCL low between two bytes. */
    void hold() {
        enter(Phase.HELD);
        wires.pullScl(true);
    }

    public void repeatStart() {
        begin(Task.REPEATED_START);
        shifter.pullSda(false);
    }

    public void stop() {
        begin(Task.STOP);
        shifter.pullSda(true);
    }

    /** Leaves the bus to the master that has won it, after this low phase. */
    public void withdraw() {
        begin(Task.WITHDRAWAL);
    }

    public boolean isSendingBits() {
        return task == Task.BITS && phase != Phase.HELD && phase != Phase.IDLE;
    }

    public boolean isWaitingToStart() {
        return phase == Phase.AWAITING_FREE_BUS || phase == Phase.BEFORE_START;
    }

    boolean isLeaving() {
        return phase != Phase.IDLE && (task == Task.STOP || task == Task.WITHDRAWAL);
    }

    boolean isOnTheBus() {
        return phase != Phase.IDLE && !isWaitingToStart();
    }

    /** Call it after the shifter has followed a change of the lines. */
    public void follow() {
        boolean scl = shifter.isSclHigh();
        if (phase == Phase.AWAITING_FREE_BUS && !shifter.isBusy() && scl && shifter.isSdaHigh()) {
            enter(Phase.BEFORE_START);
        } else if (phase == Phase.BEFORE_START && !scl) {
            // Until SCL falls, another master's start can still be joined; arbitration then decides.
            enter(Phase.AWAITING_FREE_BUS);
        } else if (phase == Phase.STRETCHED && scl) {
            enter(Phase.HIGH);
        } else if ((phase == Phase.HIGH || phase == Phase.AFTER_START) && !scl) {
            step();
        }
    }

    private void begin(Task next) {
        task = next;
        enter(Phase.LOW);
        wires.pullScl(true);
    }

    private void enter(Phase next) {
        phase = next;
        switch (next) {
            case BEFORE_START, AFTER_START, LOW, HIGH -> alarm.setAt(clock.ticks() + owner.halfPeriodTicks());
            default -> alarm.cancel();
        }
    }

    private void step() {
        if (phase == Phase.AFTER_START) {
            hold();
            owner.startSent(task == Task.REPEATED_START);
        } else if (phase == Phase.LOW && task != Task.WITHDRAWAL) {
            enter(Phase.STRETCHED);
            wires.pullScl(false);
        } else {
            switch (task) {
                case START, REPEATED_START -> sendStart();
                case BITS -> begin(Task.BITS);
                case STOP, WITHDRAWAL -> leave();
            }
        }
    }

    private void sendStart() {
        enter(Phase.AFTER_START);
        shifter.pullSda(true);
        shifter.noteOwnStart();
    }

    private void leave() {
        boolean again = startsAgain;
        reset();
        if (task == Task.STOP) {
            shifter.pullSda(false);
        }
        if (again) {
            start();
        }
        owner.busLeft();
    }

    @Override
    public void exchange(StateExchange state) {
        state.part("alarm", alarm);
        phase = state.value("phase", phase);
        task = state.value("task", task);
        startsAgain = state.value("startsAgain", startsAgain);
    }
}
