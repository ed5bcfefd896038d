package com.sh32sim.engine.internal.peripheral.twi;

import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.state.Stateful;

/**
 * Follows the edges of an I2C bus, whoever clocks it: finds starts, stops and bytes, and puts its owner's data and
 * acknowledgements on SDA. Masters and slaves, on the chip and off it, are all built on this.
 */
public final class I2cShifter implements Stateful {
    private static final int NOTHING = -1;

    /** The party on the bus. */
    public interface Owner {
        /** A start or a stop was seen. {@code midByte} is true if it came where the protocol allows none. */
        void condition(boolean start, boolean midByte);

        /** Eight bits have passed. Says whether to acknowledge them. */
        boolean acknowledges(int value, boolean isAddress);

        /** SCL fell after the ninth bit. This is the time to {@link #send} the next byte. */
        void byteEnded(int value, boolean isAddress, boolean acknowledged);

        /** SCL or SDA changed, and the calls above have been made. */
        default void linesChanged(boolean clockMoved) {}
    }

    private final I2cWires wires;
    private final Owner owner;
    private boolean scl = true;
    private boolean sda = true;
    private boolean pullingSda;
    private boolean busy;
    private boolean atAddress;
    private boolean outvoted;
    private int sending = NOTHING;
    private int bits;
    private int bitCount;

    public I2cShifter(I2cWires wires, Owner owner) {
        this.wires = wires;
        this.owner = owner;
    }

    /** Lets go of SDA, takes the lines as they are, and regards the bus as free. */
    public void reset() {
        forgetTransfer(false);
        pullingSda = false;
        wires.pullSda(false);
        scl = wires.isSclHigh();
        sda = wires.isSdaHigh();
        forgetTransfer(false);
    }

    /** Puts the first bit of a byte on SDA; the others follow with the clock. */
    public void send(int value) {
        sending = value & 0xFF;
        pullSda((value & 0x80) == 0);
    }

    /** Whether a 1 of the present byte was overridden by another party's 0. The rest of it was then not sent. */
    public boolean wasOutvoted() {
        return outvoted;
    }

    /** Whether there has been a start and no stop since. */
    boolean isBusy() {
        return busy;
    }

    public boolean isSclHigh() {
        return scl;
    }

    boolean isSdaHigh() {
        return sda;
    }

    void pullSda(boolean low) {
        if (low != pullingSda) {
            pullingSda = low;
            wires.pullSda(low);
        }
    }

    /** Counts bits from a start of the owner's, even one that a stuck SDA has hidden. */
    void noteOwnStart() {
        forgetTransfer(true);
    }

    /** Call it when a line may have changed. Where both have, SDA is taken to have moved while SCL was low. */
    public void follow() {
        boolean clockMoved = wires.isSclHigh() != scl;
        if (!clockMoved && wires.isSdaHigh() == sda) {
            return;
        }
        scl = wires.isSclHigh();
        sda = wires.isSdaHigh();
        if (!clockMoved && scl) {
            // The rise of SCL that comes before any start or stop has been counted as a bit.
            boolean midByte = bitCount > 1;
            forgetTransfer(!sda);
            owner.condition(!sda, midByte);
        } else if (clockMoved && busy && scl) {
            sample();
        } else if (clockMoved && busy) {
            advance();
        }
        owner.linesChanged(clockMoved);
    }

    private void forgetTransfer(boolean started) {
        busy = started;
        atAddress = started;
        beginByte();
    }

    private void beginByte() {
        sending = NOTHING;
        outvoted = false;
        bits = 0;
        bitCount = 0;
    }

    private void sample() {
        if (sending != NOTHING && bitCount < Byte.SIZE && !pullingSda && !sda) {
            sending = NOTHING;
            outvoted = true;
        }
        bits = bits << 1 | (sda ? 1 : 0);
        bitCount++;
    }

    private void advance() {
        if (bitCount > Byte.SIZE) {
            int value = bits >> 1;
            boolean acknowledged = (bits & 1) == 0;
            boolean wasAddress = atAddress;
            atAddress = false;
            beginByte();
            pullSda(false);
            owner.byteEnded(value, wasAddress, acknowledged);
        } else if (bitCount == Byte.SIZE) {
            pullSda(owner.acknowledges(bits, atAddress));
        } else if (bitCount > 0) {
            pullSda(sending != NOTHING && ((sending << bitCount) & 0x80) == 0);
        }
    }

    @Override
    public void exchange(StateExchange state) {
        scl = state.value("scl", scl);
        sda = state.value("sda", sda);
        pullingSda = state.value("pullingSda", pullingSda);
        busy = state.value("busy", busy);
        atAddress = state.value("atAddress", atAddress);
        outvoted = state.value("outvoted", outvoted);
        sending = state.value("sending", sending);
        bits = state.value("bits", bits);
        bitCount = state.value("bitCount", bitCount);
    }
}
