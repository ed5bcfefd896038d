package com.sh32sim.engine.internal.peripheral.uart;

import com.sh32sim.engine.PinLevel;
import com.sh32sim.engine.internal.peripheral.BitPattern;
import com.sh32sim.engine.internal.peripheral.Signal;
import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.state.Stateful;
import com.sh32sim.engine.internal.time.Clock;

/** A UART's two wires. In mode 0, as on an 8051, TXD is the shift clock and RXD carries the data both ways. */
final class Wires implements Stateful {
    // Low, then high, for each of eight bits: the data is steady at the rising edge.
    private static final int SHIFT_CLOCK = 0xAAAA;

    final Signal txd;
    final Signal rxd;
    private final BitPattern txdLevels;
    private final BitPattern rxdLevels;

    Wires(Clock clock, Signal txd, Signal rxd) {
        this.txd = txd;
        this.rxd = rxd;
        txdLevels = new BitPattern(clock, txd, PinLevel.HIGH);
        rxdLevels = new BitPattern(clock, rxd, PinLevel.FLOATING);
    }

    /** Sends {@code count} levels, lowest first, from {@code tick} on. */
    void send(Framing framing, int levels, int count, long tick) {
        txd.checkRouting();
        if (framing.synchronous()) {
            rxdLevels.play(levels, count, framing.bitTicks(), tick);
            sendClock(framing, tick);
        } else {
            txdLevels.play(levels, count, framing.bitTicks(), tick);
        }
    }

    void sendClock(Framing framing, long tick) {
        txdLevels.play(SHIFT_CLOCK, 2 * Byte.SIZE, framing.bitTicks() / 2, tick);
    }

    /**
     * Puts a queued frame on RXD, as its sender would. The receiver does not hear it there. A wire that something else
     * drives is left to that, so queued input causes no conflict.
     */
    void showInput(Framing framing, int levels, int count, long tick) {
        if (rxd.isDrivenByOthers()) {
            releaseRxd();
        } else {
            rxdLevels.play(levels, count, framing.bitTicks(), tick);
        }
    }

    /** Ends the UART's own use of the wires. A frame that is coming in stays on RXD. */
    void rest() {
        txdLevels.hold(PinLevel.HIGH);
        if (!rxdLevels.isPlaying()) {
            releaseRxd();
        }
    }

    void releaseRxd() {
        rxdLevels.hold(PinLevel.FLOATING);
    }

    @Override
    public void exchange(StateExchange state) {
        state.part("txd", txdLevels);
        state.part("rxd", rxdLevels);
    }
}
