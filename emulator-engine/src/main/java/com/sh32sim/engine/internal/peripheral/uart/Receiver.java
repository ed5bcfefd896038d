package com.sh32sim.engine.internal.peripheral.uart;

import com.sh32sim.engine.UartFrame;
import com.sh32sim.engine.internal.peripheral.Site;
import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.state.Stateful;
import com.sh32sim.engine.internal.time.Clock;
import com.sh32sim.engine.internal.time.TickAlarm;

/** The receiving half of a UART. Frames come from the input queue, back to back, or are sampled from the RXD pin. */
final class Receiver implements Stateful {
    private static final int NINTH_BIT = 0x100;

    /** The UART around the receiver. */
    interface Owner {
        void received(int word, boolean stopBit);

        void breakDetected();
    }

    private final Clock clock;
    private final Wires wires;
    private final Owner owner;
    private final InputQueue queue = new InputQueue();
    private final TickAlarm queuedFrameEnd;
    private final TickAlarm nextSample;
    private final TickAlarm breakLongEnough;
    private Framing framing = Framing.NONE;
    private int breakBits;
    private boolean clocking;
    private int samples;
    private int sampleCount;

    Receiver(Site site, Wires wires, Owner owner) {
        this.clock = site.gate().clock();
        this.wires = wires;
        this.owner = owner;
        queuedFrameEnd = new TickAlarm(site.timeline(), clock, this::endQueued);
        nextSample = new TickAlarm(site.timeline(), clock, this::sample);
        breakLongEnough = new TickAlarm(site.timeline(), clock, this::deliverBreak);
        wires.rxd.listen(this::lineChanged);
    }

    /**
     * Sets how frames come in; {@link Framing#NONE} turns the receiver off.
     *
     * @param lowBits how many bit times make a break, or 0 where breaks are not detected
     */
    void setFraming(Framing next, int lowBits) {
        framing = next;
        breakBits = lowBits;
    }

    /** Drops a frame that is under way. A queued byte is sent again, so setting a UART up loses no input. */
    void restart() {
        yieldWires();
        nextSample.cancel();
        breakLongEnough.cancel();
        if (queuedFrameEnd.isSet()) {
            queuedFrameEnd.cancel();
            wires.releaseRxd();
        }
        startQueued();
    }

    /** Gives up a reception in mode 0, which needs the same wires as sending. */
    void yieldWires() {
        if (clocking) {
            clocking = false;
            nextSample.cancel();
            wires.rest();
        }
    }

    /** Starts a reception in mode 0, where the UART itself gives the clock. */
    void clockIn() {
        if (framing.synchronous() && !clocking) {
            long tick = clock.ticks() + 1;
            clocking = true;
            sampleFrom(tick);
            wires.sendClock(framing, tick);
        }
    }

    boolean enqueue(byte[] data, UartFrame frame) {
        boolean fits = queue.add(data, frame);
        startQueued();
        return fits;
    }

    int queued() {
        return queue.size();
    }

    private boolean awaitsFrames() {
        return framing.bitTicks() != 0 && !framing.synchronous();
    }

    /** Starts the next queued frame, if there is one and the receiver is ready for it. */
    void startQueued() {
        if (awaitsFrames() && queue.size() > 0 && !queuedFrameEnd.isSet()) {
            UartFrame frame = queue.nextFrame();
            int bits = frame == UartFrame.BREAK ? Framing.LIN_BREAK_BITS + 1 : framing.frameBits();
            long tick = clock.ticks();
            queuedFrameEnd.setAt(tick + (long) bits * framing.bitTicks());
            wires.showInput(framing, levelsOf(queue.nextByte(), frame), bits, tick);
        }
    }

    private int wordOf(int data, UartFrame frame) {
        int word = framing.word(data, frame == UartFrame.NINTH_BIT ? 1 : 0);
        return frame == UartFrame.PARITY_ERROR && framing.hasParity() ? word ^ NINTH_BIT : word;
    }

    private int levelsOf(int data, UartFrame frame) {
        int line = framing.line(wordOf(data, frame));
        return switch (frame) {
            case BREAK -> 1 << Framing.LIN_BREAK_BITS;
            case FRAMING_ERROR -> line & ~(1 << (1 + framing.wordBits()));
            default -> line;
        };
    }

    private void endQueued() {
        if (awaitsFrames()) {
            deliverQueued();
            startQueued();
        }
        if (!queuedFrameEnd.isSet()) {
            wires.releaseRxd();
        }
    }

    private void deliverQueued() {
        UartFrame frame = queue.nextFrame();
        int word = wordOf(queue.remove(), frame);
        if (frame == UartFrame.BREAK) {
            deliver(0, false);
            deliverBreak();
        } else {
            deliver(word, frame != UartFrame.FRAMING_ERROR);
        }
    }

    private void lineChanged() {
        if (wires.rxd.isHigh()) {
            breakLongEnough.cancel();
        } else if (awaitsFrames() && !clock.frequency().isStopped()) {
            if (breakBits != 0) {
                breakLongEnough.setAt(clock.ticks() + (long) breakBits * framing.bitTicks());
            }
            if (!nextSample.isSet()) {
                sampleFrom(clock.ticks());
            }
        }
    }

    private void sampleFrom(long tick) {
        samples = 0;
        sampleCount = 0;
        nextSample.setAt(tick + framing.bitTicks() / 2);
    }

    private void sample() {
        boolean high = wires.rxd.isHigh();
        if (clocking) {
            sampleClocked(high);
        } else if (sampleCount > framing.wordBits()) {
            deliver(samples >> 1, high);
        } else if (sampleCount > 0 || !high) {
            keep(high, framing.bitTicks());
        }
    }

    private void sampleClocked(boolean high) {
        if (sampleCount < Byte.SIZE) {
            keep(high, sampleCount == Byte.SIZE - 1 ? framing.bitTicks() / 2 : framing.bitTicks());
        } else {
            yieldWires();
            deliver(queue.size() > 0 ? queue.remove() : samples, true);
        }
    }

    private void keep(boolean high, int ticksToNext) {
        samples |= (high ? 1 : 0) << sampleCount;
        sampleCount++;
        nextSample.setAt(clock.ticks() + ticksToNext);
    }

    private void deliver(int word, boolean stopBit) {
        wires.rxd.checkRouting();
        boolean startsABreak = breakBits != 0 && word == 0 && !stopBit;
        if (!startsABreak) {
            owner.received(word, stopBit);
        }
    }

    private void deliverBreak() {
        if (breakBits != 0) {
            owner.breakDetected();
        }
    }

    @Override
    public void exchange(StateExchange state) {
        state.part("queue", queue);
        state.part("queuedFrameEnd", queuedFrameEnd);
        state.part("nextSample", nextSample);
        state.part("breakLongEnough", breakLongEnough);
        clocking = state.value("clocking", clocking);
        samples = state.value("samples", samples);
        sampleCount = state.value("sampleCount", sampleCount);
    }
}
