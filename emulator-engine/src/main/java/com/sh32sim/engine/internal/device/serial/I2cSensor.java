package com.sh32sim.engine.internal.device.serial;

import com.sh32sim.engine.internal.device.DeviceType;
import com.sh32sim.engine.internal.device.Socket;
import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.text.HexBytes;
import com.sh32sim.engine.internal.text.Keys;
import com.sh32sim.engine.internal.text.Values;
import java.util.List;
import java.util.Map;

/** What most I2C sensors look like: 256 registers, and a pointer that the first byte of a write sets. */
final class I2cSensor extends I2cSlave {
    static final DeviceType TYPE = new DeviceType(
            "i2c-sensor", Setup.keysWith("registers", "registerBytes", "autoIncrement"), I2cSensor::plan);

    private static final int REGISTERS = 256;

    private final List<Patch> atPowerOn;
    private final int registerBytes;
    private final boolean autoIncrement;
    private byte[] registers;
    private int position;
    private boolean written;

    private I2cSensor(Socket socket, Setup setup, List<Patch> atPowerOn, int registerBytes, boolean autoIncrement) {
        super(socket, setup);
        this.atPowerOn = atPowerOn;
        this.registerBytes = registerBytes;
        this.autoIncrement = autoIncrement;
        registers = freshRegisters();
    }

    private static DeviceType.Plan plan(Keys keys) {
        Setup setup = Setup.read(keys, 0x48);
        int registerBytes = keys.integer("registerBytes", 1, 4, 1);
        List<Patch> patches = Patch.read(keys, "registers", REGISTERS * registerBytes, registerBytes);
        boolean autoIncrement = keys.get("autoIncrement", Values::flag, true);
        return socket -> new I2cSensor(socket, setup, patches, registerBytes, autoIncrement);
    }

    private byte[] freshRegisters() {
        byte[] fresh = new byte[REGISTERS * registerBytes];
        for (Patch patch : atPowerOn) {
            patch.applyTo(fresh);
        }
        return fresh;
    }

    @Override
    void point(int register) {
        position = register * registerBytes;
    }

    @Override
    void write(int value) {
        registers[advance()] = (byte) value;
        written = true;
    }

    @Override
    int read() {
        return registers[advance()];
    }

    private int advance() {
        int present = position++;
        if (!autoIncrement && position % registerBytes == 0) {
            position -= registerBytes;
        }
        position %= registers.length;
        return present;
    }

    @Override
    void released(boolean byStop) {
        point(position / registerBytes);
        if (written) {
            written = false;
            socket.changed();
        }
    }

    @Override
    public void describe(Map<String, Object> state) {
        super.describe(state);
        state.put("registers", HexBytes.format(registers));
        state.put("pointer", position / registerBytes);
    }

    @Override
    public List<String> controls() {
        return List.of("registers", "nack", "stretch");
    }

    @Override
    public Runnable control(String name, String value) {
        if (name.equals("registers")) {
            Patch patch = Patch.parse(value, registers.length, registerBytes);
            return () -> patch.applyTo(registers);
        }
        return super.control(name, value);
    }

    @Override
    public void powerCycled() {
        registers = freshRegisters();
        super.powerCycled();
    }

    @Override
    public void exchange(StateExchange state) {
        super.exchange(state);
        state.bytesInPlace("registers", registers);
        position = state.value("position", position);
        written = state.value("written", written);
    }
}
