package com.sh32sim.engine.internal.peripheral.uart;

import com.sh32sim.engine.internal.diagnostic.Problem;
import com.sh32sim.engine.internal.peripheral.Site;
import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.state.Stateful;
import com.sh32sim.engine.internal.time.Clock;
import com.sh32sim.engine.internal.time.TickAlarm;

/** The sending half of a UART: a holding register and a shifter. A frame costs one alarm, not one a bit. */
final class Transmitter implements Stateful {
    private static final Problem STALLED = new Problem(
            "uart-cannot-send",
            "Set TEN in the UART's CR, and in modes 1 and 3 start the baud-rate generator with SBRTEN.");
    // Firmware may load two bytes before it sets TEN, so a stall is reported only once it lasts.
    private static final int PATIENCE_TICKS = 100_000;
    private static final int EMPTY = -1;
    private static final int WORD = 0x1FF;
    private static final int FLUSHED = 0x200;
    // In the shifter, with its length in place of a word. A break is no byte of the stream, so it counts as flushed.
    private static final int BREAK = 0x400;

    /** The UART around the transmitter. */
    interface Owner {
        void emit(byte value);

        void frameSent(boolean wasBreak);
    }

    private final Site site;
    private final Clock clock;
    private final Wires wires;
    private final Owner owner;
    private final TickAlarm alarm;
    private Framing framing = Framing.NONE;
    private int holding = EMPTY;
    private int nextBreak = EMPTY;
    private int shifting = EMPTY;
    private boolean sending;

    Transmitter(Site site, Wires wires, Owner owner) {
        this.site = site;
        this.clock = site.gate().clock();
        this.wires = wires;
        this.owner = owner;
        alarm = new TickAlarm(site.timeline(), clock, this::ring);
    }

    void reset() {
        holding = EMPTY;
        nextBreak = EMPTY;
        shifting = EMPTY;
        sending = false;
        alarm.cancel();
    }

    /** Sets how the next frames go out; {@link Framing#NONE} holds them back. */
    void setFraming(Framing next) {
        framing = next;
    }

    /** Starts a word that was held back, if the framing now allows. */
    void resume() {
        if (!isEmpty() && !sending && framing.bitTicks() != 0) {
            start(clock.ticks() + 1);
        }
    }

    boolean hasRoom() {
        return holding == EMPTY;
    }

    boolean isEmpty() {
        return shifting == EMPTY;
    }

    void send(int word) {
        if (isEmpty()) {
            shifting = word;
            start(clock.ticks() + 1);
        } else {
            holding = word;
        }
    }

    /** Sends {@code bits} low bits and a high one, after the frame in the shifter and before the one held. */
    void sendBreak(int bits) {
        if (isEmpty()) {
            send(BREAK | FLUSHED | bits);
        } else {
            nextBreak = BREAK | FLUSHED | bits;
        }
    }

    /** Emits now what is on its way out, and not again when its frame ends. */
    void flush() {
        if (sending) {
            shifting = emitOnce(shifting);
            holding = framing.bitTicks() == 0 ? holding : emitOnce(holding);
        }
    }

    private int emitOnce(int word) {
        if ((word & FLUSHED) == 0) {
            owner.emit((byte) word);
        }
        return word | FLUSHED;
    }

    private void start(long tick) {
        sending = framing.bitTicks() != 0;
        if (!sending) {
            alarm.setAt(tick + PATIENCE_TICKS);
            return;
        }
        int word = shifting & WORD;
        int bits = isBreak() ? word + 1 : framing.frameBits();
        alarm.setAt(tick + (long) bits * framing.bitTicks());
        wires.send(framing, isBreak() ? 1 << word : framing.line(word), bits, tick);
    }

    private boolean isBreak() {
        return (shifting & BREAK) != 0;
    }

    private void ring() {
        if (!sending) {
            site.report(STALLED, () -> "A byte waits in " + site.name() + ", whose transmitter or bit clock is off.");
            return;
        }
        boolean wasBreak = isBreak();
        emitOnce(shifting);
        if (nextBreak == EMPTY) {
            shifting = holding;
            holding = EMPTY;
        } else {
            shifting = nextBreak;
            nextBreak = EMPTY;
        }
        sending = false;
        if (!isEmpty()) {
            start(clock.ticks());
        }
        if (!sending) {
            wires.rest();
        }
        owner.frameSent(wasBreak);
    }

    @Override
    public void exchange(StateExchange state) {
        state.part("alarm", alarm);
        holding = state.value("holding", holding);
        nextBreak = state.value("nextBreak", nextBreak);
        shifting = state.value("shifting", shifting);
        sending = state.value("sending", sending);
    }
}
