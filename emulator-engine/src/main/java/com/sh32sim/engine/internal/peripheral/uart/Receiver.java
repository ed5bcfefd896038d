package com.sh32sim.engine.internal.peripheral.uart;

import com.sh32sim.engine.internal.peripheral.Signal;
import com.sh32sim.engine.internal.peripheral.Site;
import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.state.Stateful;
import com.sh32sim.engine.internal.time.Clock;
import com.sh32sim.engine.internal.time.TickAlarm;

/** The receiving half of a UART. Frames come from the input queue, back to back, or are sampled from the RXD pin. */
final class Receiver implements Stateful {
    /** The UART around the receiver. */
    interface Owner {
        void received(int word, boolean stopBit);
    }

    private final Clock clock;
    private final Signal rxd;
    private final Owner owner;
    private final InputQueue queue = new InputQueue();
    private final TickAlarm queuedFrameEnd;
    private final TickAlarm nextSample;
    private Framing framing = Framing.NONE;
    private int samples;
    private int sampleCount;

    Receiver(Site site, Signal rxd, Owner owner) {
        this.clock = site.gate().clock();
        this.rxd = rxd;
        this.owner = owner;
        queuedFrameEnd = new TickAlarm(site.timeline(), clock, this::deliverQueued);
        nextSample = new TickAlarm(site.timeline(), clock, this::sample);
        rxd.listen(this::detectStart);
    }

    /** Sets how frames come in; {@link Framing#NONE} turns the receiver off. */
    void setFraming(Framing next) {
        framing = next;
    }

    /** Drops a frame that is under way. A queued byte is sent again, so setting a UART up loses no input. */
    void restart() {
        nextSample.cancel();
        queuedFrameEnd.cancel();
        startQueued();
    }

    boolean enqueue(byte[] data) {
        boolean fits = queue.add(data);
        startQueued();
        return fits;
    }

    int queued() {
        return queue.size();
    }

    private boolean isOn() {
        return framing.bitTicks() != 0 && !framing.synchronous();
    }

    private void startQueued() {
        if (isOn() && queue.size() > 0 && !queuedFrameEnd.isSet()) {
            queuedFrameEnd.setAt(clock.ticks() + framing.frameTicks());
        }
    }

    private void deliverQueued() {
        deliver(framing.word(queue.remove(), 0), true);
        startQueued();
    }

    private void detectStart() {
        if (isOn() && !rxd.isHigh() && !nextSample.isSet() && !clock.frequency().isStopped()) {
            samples = 0;
            sampleCount = 0;
            nextSample.setAt(clock.ticks() + framing.bitTicks() / 2);
        }
    }

    private void sample() {
        boolean high = rxd.isHigh();
        if (sampleCount > framing.wordBits()) {
            deliver(samples >> 1, high);
        } else if (sampleCount > 0 || !high) {
            samples |= (high ? 1 : 0) << sampleCount;
            sampleCount++;
            nextSample.setAt(clock.ticks() + framing.bitTicks());
        }
    }

    private void deliver(int word, boolean stopBit) {
        rxd.checkRouting();
        owner.received(word, stopBit);
    }

    @Override
    public void exchange(StateExchange state) {
        state.part("queue", queue);
        state.part("queuedFrameEnd", queuedFrameEnd);
        state.part("nextSample", nextSample);
        samples = state.value("samples", samples);
        sampleCount = state.value("sampleCount", sampleCount);
    }
}
