package com.sh32sim.engine.internal.device.serial;

import com.sh32sim.engine.internal.device.BoardDevice;
import com.sh32sim.engine.internal.device.Socket;
import com.sh32sim.engine.internal.peripheral.twi.I2cShifter;
import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.text.Keys;
import com.sh32sim.engine.internal.text.Values;
import com.sh32sim.engine.internal.time.Alarm;
import com.sh32sim.engine.internal.time.Time;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The slave's side of I2C, which leaves a subclass the meaning of the bytes. */
abstract class I2cSlave implements BoardDevice, I2cShifter.Owner {
    private enum Part {
        NONE,
        LISTENING,
        TALKING
    }

    /** What a user has told the device to refuse. */
    enum Nack {
        NONE,
        ADDRESS,
        DATA;

        static Nack parse(String value) {
            return switch (Values.choice(value, List.of("none", "address", "data", "true", "false"))) {
                case "none", "false" -> NONE;
                case "data" -> DATA;
                default -> ADDRESS;
            };
        }
    }

    /** The keys that every slave has. */
    record Setup(I2cLegs.Places places, int address, Nack nack, long stretch) {
        static List<String> keysWith(String... own) {
            List<String> keys = new ArrayList<>(List.of("bus", "scl", "sda", "address", "nack", "stretch"));
            keys.addAll(List.of(own));
            return keys;
        }

        static Setup read(Keys keys, int usualAddress) {
            return new Setup(
                    I2cLegs.Places.read(keys),
                    keys.get("address", BusKeys::i2cAddress, usualAddress),
                    keys.get("nack", Nack::parse, Nack.NONE),
                    keys.get("stretch", BusKeys::time, 0L));
        }
    }

    final Socket socket;
    private final int address;
    private final I2cLegs legs;
    private final I2cShifter shifter;
    private final Alarm stretchEnd;
    private Nack nack;
    private long stretch;
    private Part part = Part.NONE;
    private boolean atFirstByte;

    I2cSlave(Socket socket, Setup setup) {
        this.socket = socket;
        address = setup.address();
        nack = setup.nack();
        stretch = setup.stretch();
        legs = new I2cLegs(socket, setup.places());
        shifter = legs.shifterFor(this);
        stretchEnd = socket.timeline().newAlarm(() -> legs.pullScl(false));
    }

    /** Whether the device answers to its address at present. */
    boolean isReady() {
        return true;
    }

    /** Takes the first byte of a write. */
    abstract void point(int pointer);

    abstract void write(int value);

    abstract int read();

    /** The device's part in a transfer is over: by a proper stop, or in any other way. */
    abstract void released(boolean byStop);

    @Override
    public final void condition(boolean start, boolean midByte) {
        leave(!start && !midByte);
    }

    private void leave(boolean byStop) {
        if (part != Part.NONE) {
            part = Part.NONE;
            released(byStop);
        }
    }

    @Override
    public final boolean acknowledges(int value, boolean isAddress) {
        if (isAddress && value >> 1 == address && nack != Nack.ADDRESS && isReady()) {
            part = (value & 1) != 0 ? Part.TALKING : Part.LISTENING;
            atFirstByte = true;
            return true;
        }
        if (part != Part.LISTENING || nack != Nack.NONE) {
            return false;
        }
        if (atFirstByte) {
            point(value);
        } else {
            write(value);
        }
        atFirstByte = false;
        return true;
    }

    @Override
    public final void byteEnded(int value, boolean isAddress, boolean acknowledged) {
        if (part == Part.TALKING && !acknowledged && !isAddress) {
            leave(false);
        } else if (part == Part.TALKING) {
            shifter.send(read());
        }
        if (part != Part.NONE && isAddress && stretch != 0) {
            legs.pullScl(true);
            stretchEnd.setAt(socket.timeline().now() + stretch);
        }
    }

    @Override
    public void describe(Map<String, Object> state) {
        state.put("address", address);
        state.put("nack", Values.word(nack));
        state.put("stretchNs", Time.toNanos(stretch));
    }

    /** Handles {@code nack} and {@code stretch}. */
    @Override
    public Runnable control(String name, String value) {
        if (name.equals("nack")) {
            Nack next = Nack.parse(value);
            return () -> nack = next;
        }
        long next = BusKeys.time(value);
        return () -> stretch = next;
    }

    @Override
    public void powerCycled() {
        leave(false);
        stretchEnd.cancel();
        legs.pullScl(false);
        shifter.reset();
        point(0);
    }

    @Override
    public void exchange(StateExchange state) {
        state.part("shifter", shifter);
        state.part("stretchEnd", stretchEnd);
        nack = state.value("nack", nack);
        stretch = state.value("stretch", stretch);
        part = state.value("part", part);
        atFirstByte = state.value("atFirstByte", atFirstByte);
    }
}
