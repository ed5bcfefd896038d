package com.sh32sim.engine.internal.device.serial;

import com.sh32sim.engine.internal.device.DeviceType;
import com.sh32sim.engine.internal.device.Socket;
import com.sh32sim.engine.internal.peripheral.twi.I2cClock;
import com.sh32sim.engine.internal.peripheral.twi.I2cShifter;
import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.text.Keys;
import com.sh32sim.engine.internal.text.Values;
import com.sh32sim.engine.internal.time.Alarm;
import com.sh32sim.engine.internal.time.Clock;
import com.sh32sim.engine.internal.time.Frequency;
import com.sh32sim.engine.internal.time.Time;
import java.util.List;

/** A master outside the chip. It honours clock stretching, and tries again after losing an arbitration. */
final class I2cMaster extends OutsideMaster implements I2cShifter.Owner, I2cClock.Owner {
    static final DeviceType TYPE =
            new DeviceType("i2c-master", List.of("bus", "scl", "sda", "frequency", "transfers"), I2cMaster::plan);

    private static final int HALF_PERIOD_TICKS = 64;
    // A start with no stop, as when the chip is reset, must not block the bus for ever.
    private static final long FREE_AFTER = 10 * Time.MILLISECOND;

    private enum Stage {
        OFF_THE_BUS,
        WRITING,
        READING,
        LOST,
        OK,
        ADDRESS_NACK,
        DATA_NACK
    }

    private final I2cShifter shifter;
    private final I2cClock clock;
    private final Alarm busIdle;
    private Stage stage = Stage.OFF_THE_BUS;
    private int count;

    private I2cMaster(Socket socket, I2cLegs.Places places, long hertz, List<Transfer> transfers) {
        super(socket, transfers, true);
        I2cLegs legs = new I2cLegs(socket, places);
        Clock ticks = new Clock(socket.timeline(), Frequency.hertz(2 * HALF_PERIOD_TICKS * hertz));
        shifter = legs.shifterFor(this);
        clock = new I2cClock(socket.timeline(), ticks, legs, shifter, this);
        busIdle = socket.timeline().newAlarm(this::takeBusForFree);
    }

    private static DeviceType.Plan plan(Keys keys) {
        I2cLegs.Places places = I2cLegs.Places.read(keys);
        long hertz = BusKeys.frequency(keys, 100_000, 1_000_000);
        List<Transfer> transfers = Transfer.readAll(keys, true);
        return DeviceType.Plan.holding(MEMORY_BYTES, socket -> new I2cMaster(socket, places, hertz, transfers));
    }

    @Override
    void begin() {
        stage = Stage.OFF_THE_BUS;
        forgetIncoming();
        clock.start();
        watchForIdleBus();
    }

    @Override
    public int halfPeriodTicks() {
        return HALF_PERIOD_TICKS;
    }

    @Override
    public void startSent(boolean repeated) {
        boolean reading = repeated || (present().write.length == 0 && present().read > 0);
        stage = reading ? Stage.READING : Stage.WRITING;
        count = 0;
        send(present().address << 1 | (reading ? 1 : 0));
    }

    private void send(int value) {
        shifter.send(value);
        clock.run();
    }

    @Override
    public boolean acknowledges(int value, boolean isAddress) {
        if (shifter.wasOutvoted()) {
            stage = Stage.LOST;
        }
        return stage == Stage.READING && !isAddress && count + 1 < present().read;
    }

    @Override
    public void byteEnded(int value, boolean isAddress, boolean acknowledged) {
        if (stage == Stage.LOST) {
            clock.withdraw();
        } else if (stage == Stage.READING && !isAddress) {
            keep(value);
            if (++count == present().read) {
                stop(Stage.OK);
            }
        } else if ((stage == Stage.READING || stage == Stage.WRITING) && !acknowledged) {
            stop(isAddress ? Stage.ADDRESS_NACK : Stage.DATA_NACK);
        } else if (stage == Stage.WRITING) {
            writeNext();
        }
    }

    private void writeNext() {
        if (count < present().write.length) {
            send(present().write[count++]);
        } else if (present().read > 0) {
            clock.repeatStart();
        } else {
            stop(Stage.OK);
        }
    }

    private void stop(Stage outcome) {
        stage = outcome;
        clock.stop();
    }

    @Override
    public void busLeft() {
        if (stage == Stage.LOST) {
            begin();
        } else {
            end(Values.word(stage));
        }
    }

    private void end(String outcome) {
        stage = Stage.OFF_THE_BUS;
        finish(outcome);
    }

    @Override
    public void condition(boolean start, boolean midByte) {
        if (clock.isSendingBits()) {
            clock.reset();
            end("bus-error");
        }
    }

    @Override
    public void linesChanged(boolean clockMoved) {
        clock.follow();
        watchForIdleBus();
    }

    private void watchForIdleBus() {
        busIdle.setAt(clock.isWaitingToStart() ? socket.timeline().now() + FREE_AFTER : Time.NEVER);
    }

    private void takeBusForFree() {
        if (clock.isWaitingToStart() && shifter.isSclHigh()) {
            shifter.reset();
            clock.follow();
        }
    }

    @Override
    public void exchange(StateExchange state) {
        super.exchange(state);
        state.part("shifter", shifter);
        state.part("clock", clock);
        state.part("busIdle", busIdle);
        stage = state.value("stage", stage);
        count = state.value("count", count);
    }
}
