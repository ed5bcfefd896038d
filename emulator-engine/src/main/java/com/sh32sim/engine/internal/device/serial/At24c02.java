package com.sh32sim.engine.internal.device.serial;

import com.sh32sim.engine.internal.device.DeviceType;
import com.sh32sim.engine.internal.device.Socket;
import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.text.HexBytes;
import com.sh32sim.engine.internal.text.Keys;
import com.sh32sim.engine.internal.text.Values;
import com.sh32sim.engine.internal.time.Alarm;
import com.sh32sim.engine.internal.time.Time;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** An EEPROM of 256 bytes. A write goes to one page of 8, takes effect at the stop, and then makes it deaf a while. */
final class At24c02 extends I2cSlave {
    static final DeviceType TYPE =
            new DeviceType("at24c02", Setup.keysWith("contents", "writeTime", "writeProtect"), At24c02::plan);

    private static final int SIZE = 256;
    private static final int PAGE = 8;
    private static final byte[] NO_PAGE = {};

    private final long writeTime;
    private final Alarm writeCycle;
    private final byte[] contents = new byte[SIZE];
    private byte[] latch = NO_PAGE;
    private boolean writeProtect;
    private int pointer;
    private long writeCycles;

    private At24c02(Socket socket, Setup setup, List<Patch> patches, long writeTime, boolean writeProtect) {
        super(socket, setup);
        this.writeTime = writeTime;
        this.writeProtect = writeProtect;
        writeCycle = socket.timeline().newAlarm(socket::changed);
        Arrays.fill(contents, (byte) 0xFF);
        for (Patch patch : patches) {
            patch.applyTo(contents);
        }
    }

    private static DeviceType.Plan plan(Keys keys) {
        Setup setup = Setup.read(keys, 0x50);
        List<Patch> patches = Patch.read(keys, "contents", SIZE, 1);
        long writeTime = keys.get("writeTime", BusKeys::time, 3 * Time.MILLISECOND);
        boolean writeProtect = keys.get("writeProtect", Values::flag, false);
        return socket -> new At24c02(socket, setup, patches, writeTime, writeProtect);
    }

    @Override
    boolean isReady() {
        return !writeCycle.isSet();
    }

    @Override
    void point(int address) {
        pointer = address;
    }

    @Override
    void write(int value) {
        if (latch.length == 0) {
            latch = Arrays.copyOfRange(contents, pageStart(), pageStart() + PAGE);
        }
        latch[pointer % PAGE] = (byte) value;
        pointer = pageStart() + (pointer + 1) % PAGE;
    }

    @Override
    int read() {
        int value = contents[pointer];
        pointer = (pointer + 1) % SIZE;
        return value;
    }

    @Override
    void released(boolean byStop) {
        if (byStop && latch.length > 0 && !writeProtect) {
            System.arraycopy(latch, 0, contents, pageStart(), PAGE);
            writeCycles++;
            writeCycle.setAt(socket.timeline().now() + writeTime);
        }
        latch = NO_PAGE;
    }

    private int pageStart() {
        return pointer & -PAGE;
    }

    @Override
    public void describe(Map<String, Object> state) {
        super.describe(state);
        state.put("contents", HexBytes.format(contents));
        state.put("busy", writeCycle.isSet());
        state.put("writeProtect", writeProtect);
        state.put("writeCycles", writeCycles);
    }

    @Override
    public List<String> controls() {
        return List.of("contents", "writeProtect", "nack", "stretch");
    }

    @Override
    public Runnable control(String name, String value) {
        if (name.equals("contents")) {
            Patch patch = Patch.parse(value, SIZE, 1);
            return () -> patch.applyTo(contents);
        }
        if (name.equals("writeProtect")) {
            boolean next = Values.flag(value);
            return () -> writeProtect = next;
        }
        return super.control(name, value);
    }

    @Override
    public void powerCycled() {
        super.powerCycled();
        writeCycle.cancel();
    }

    @Override
    public void exchange(StateExchange state) {
        super.exchange(state);
        state.part("writeCycle", writeCycle);
        state.bytesInPlace("contents", contents);
        latch = state.bytes("latch", latch.clone()).clone();
        writeProtect = state.value("writeProtect", writeProtect);
        pointer = state.value("pointer", pointer);
        writeCycles = state.value("writeCycles", writeCycles);
    }
}
