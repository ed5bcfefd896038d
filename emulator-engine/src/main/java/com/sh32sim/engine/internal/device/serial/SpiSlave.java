package com.sh32sim.engine.internal.device.serial;

import com.sh32sim.engine.PinLevel;
import com.sh32sim.engine.internal.device.BoardDevice;
import com.sh32sim.engine.internal.device.Socket;
import com.sh32sim.engine.internal.net.Terminal;
import com.sh32sim.engine.internal.state.StateExchange;

/** The slave's side of SPI in modes 0 and 3, highest bit first, which leaves a subclass the meaning of the bytes. */
abstract class SpiSlave implements BoardDevice {
    /** In place of a byte: MISO floats. */
    static final int SILENCE = -1;

    private final Terminal sck;
    private final Terminal mosi;
    private final Terminal miso;
    private final Terminal cs;
    private boolean selected;
    private int sending = SILENCE;
    private int bits;
    private int bitCount;

    SpiSlave(Socket socket, SpiPlaces places) {
        sck = socket.terminal(places.sck());
        mosi = socket.terminal(places.mosi());
        miso = socket.terminal(places.miso());
        cs = socket.terminal(places.cs());
        sck.listen(this::clockChanged);
        sck.setListening(false);
        cs.listen(() -> select(!cs.isHigh()));
    }

    /** Takes a byte, and gives the one to send during the next. */
    abstract int answer(int value);

    abstract void deselected(boolean afterWholeBytes);

    private void select(boolean value) {
        boolean ended = selected && !value;
        selected = value;
        sck.setListening(value);
        if (ended) {
            miso.drive(PinLevel.FLOATING);
            deselected(bitCount == 0);
        }
        sending = SILENCE;
        bitCount = 0;
    }

    private void clockChanged() {
        if (!sck.isHigh()) {
            presentBit();
        } else if (sck.net().level() != PinLevel.FLOATING) {
            // Letting go of a low wire, as an SPI does when it is turned off, makes no edge.
            sample();
        }
    }

    private void presentBit() {
        if (sending == SILENCE) {
            miso.drive(PinLevel.FLOATING);
        } else {
            miso.drive(((sending << bitCount) & 0x80) != 0);
        }
    }

    private void sample() {
        bits = (bits << 1 | (mosi.isHigh() ? 1 : 0)) & 0xFF;
        if (++bitCount == Byte.SIZE) {
            bitCount = 0;
            sending = answer(bits);
        }
    }

    @Override
    public void powerCycled() {
        selected = false;
        select(false);
        miso.drive(PinLevel.FLOATING);
        deselected(false);
    }

    @Override
    public void exchange(StateExchange state) {
        selected = state.value("selected", selected);
        sending = state.value("sending", sending);
        bits = state.value("bits", bits);
        bitCount = state.value("bitCount", bitCount);
    }
}
