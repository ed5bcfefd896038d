package com.sh32sim.engine.internal.peripheral.uart;

import com.sh32sim.engine.PinLevel;
import com.sh32sim.engine.internal.diagnostic.Problem;
import com.sh32sim.engine.internal.peripheral.RegisterPeripheral;
import com.sh32sim.engine.internal.peripheral.Signal;
import com.sh32sim.engine.internal.peripheral.Site;
import com.sh32sim.engine.internal.peripheral.Waveform;
import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.state.Stateful;
import com.sh32sim.engine.internal.time.Clock;
import com.sh32sim.engine.internal.time.TickAlarm;
import com.sh32sim.engine.internal.time.Time;

/** The sending half of a UART: a holding register and a shifter. A frame costs one alarm, not one a bit. */
final class Transmitter implements Waveform, Stateful {
    private static final Problem STALLED = new Problem(
            "uart-cannot-send",
            "Set TEN in the UART's CR, and in modes 1 and 3 start the baud-rate generator with SBRTEN.");
    // Firmware may load two bytes before it sets TEN, so a stall is reported only once it lasts.
    private static final int PATIENCE_TICKS = 100_000;
    private static final int EMPTY = -1;
    private static final int WORD = 0x1FF;
    private static final int FLUSHED = 0x200;

    /** The UART around the transmitter. */
    interface Owner {
        void emit(byte value);

        void frameSent();
    }

    private final Site site;
    private final Clock clock;
    private final Signal txd;
    private final Owner owner;
    private final TickAlarm alarm;
    private Framing framing = Framing.NONE;
    private int holding = EMPTY;
    private int shifting = EMPTY;
    // The frame on the line keeps the speed it began with. Zero while there is none.
    private int bitTicks;
    private int line;
    private long startTick;

    Transmitter(Site site, Signal txd, Owner owner) {
        this.site = site;
        this.clock = site.gate().clock();
        this.txd = txd;
        this.owner = owner;
        alarm = new TickAlarm(site.timeline(), clock, this::ring);
        clock.onChange(txd::waveformChanged);
        txd.drive(this);
    }

    void reset() {
        holding = EMPTY;
        shifting = EMPTY;
        bitTicks = 0;
        alarm.cancel();
        txd.waveformChanged();
    }

    /** Sets how the next frames go out; {@link Framing#NONE} holds them back. */
    void setFraming(Framing next) {
        framing = next;
    }

    /** Starts a word that was held back, if the framing now allows. */
    void resume() {
        if (shifting != EMPTY && !isSending() && framing.bitTicks() != 0) {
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

    /** Emits now what is on its way out, and not again when its frame ends. */
    void flush() {
        if (isSending()) {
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

    private boolean isSending() {
        return bitTicks != 0;
    }

    private void start(long tick) {
        bitTicks = framing.bitTicks();
        if (!isSending()) {
            alarm.setAt(tick + PATIENCE_TICKS);
            return;
        }
        startTick = tick;
        line = framing.line(shifting & WORD);
        alarm.setAt(tick + framing.frameTicks());
        if (framing.synchronous()) {
            site.report(
                    RegisterPeripheral.NOT_MODELLED,
                    () -> site.name() + " sends in the synchronous mode (SM = 0), whose pins are not simulated."
                            + " A serial terminal needs SM = 1.");
        }
        txd.checkRouting();
        txd.waveformChanged();
    }

    private void ring() {
        if (!isSending()) {
            site.report(STALLED, () -> "A byte waits in " + site.name() + ", whose transmitter or bit clock is off.");
            return;
        }
        emitOnce(shifting);
        shifting = holding;
        holding = EMPTY;
        bitTicks = 0;
        if (!isEmpty()) {
            start(clock.ticks());
        }
        owner.frameSent();
    }

    @Override
    public PinLevel level() {
        return !isSending() || isHigh(presentBit()) ? PinLevel.HIGH : PinLevel.LOW;
    }

    @Override
    public long nextEdge() {
        if (isSending()) {
            int present = presentBit();
            for (int bit = present + 1; bit <= Short.SIZE; bit++) {
                if (isHigh(bit) != isHigh(present)) {
                    return clock.timeOfTick(startTick + (long) bit * bitTicks);
                }
            }
        }
        return Time.NEVER;
    }

    private int presentBit() {
        return (int) Math.min(Math.floorDiv(clock.ticks() - startTick, bitTicks), Short.SIZE);
    }

    private boolean isHigh(int bit) {
        return bit < 0 || ((line >> bit) & 1) != 0;
    }

    @Override
    public void exchange(StateExchange state) {
        state.part("alarm", alarm);
        holding = state.value("holding", holding);
        shifting = state.value("shifting", shifting);
        bitTicks = state.value("bitTicks", bitTicks);
        line = state.value("line", line);
        startTick = state.value("startTick", startTick);
    }
}
