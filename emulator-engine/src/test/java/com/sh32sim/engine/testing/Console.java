package com.sh32sim.engine.testing;

import com.sh32sim.engine.Machine;
import com.sh32sim.engine.MachineListener;

/** Collects what firmware prints through UARTs, semihosting and the ITM, one character a byte. */
public final class Console implements MachineListener {
    private final StringBuilder text = new StringBuilder();

    public static Console attachedTo(Machine machine) {
        Console console = new Console();
        machine.setListener(console);
        return console;
    }

    public String text() {
        return text.toString();
    }

    @Override
    public void uartByte(int uart, byte value, long timeNs) {
        append(value);
    }

    @Override
    public void semihostingByte(byte value, long timeNs) {
        append(value);
    }

    @Override
    public void itmByte(byte value, long timeNs) {
        append(value);
    }

    private void append(byte value) {
        text.append((char) Byte.toUnsignedInt(value));
    }
}
