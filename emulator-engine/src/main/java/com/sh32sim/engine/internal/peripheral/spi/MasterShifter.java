package com.sh32sim.engine.internal.peripheral.spi;

import com.sh32sim.engine.PinLevel;
import com.sh32sim.engine.internal.peripheral.BitPattern;
import com.sh32sim.engine.internal.peripheral.Site;
import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.state.Stateful;
import com.sh32sim.engine.internal.time.Clock;
import com.sh32sim.engine.internal.time.TickAlarm;

/**
 * The SPI as a master. A frame costs one alarm: SCK and MOSI are functions of time, and the samples of MISO are filled
 * in whenever it changes.
 */
final class MasterShifter implements Stateful {
    private static final long STARTS_HIGH = 0x5555_5555_5555_5555L;

    private final Clock clock;
    private final SpiSignals signals;
    private final Buffers buffers;
    private final BitPattern sck;
    private final BitPattern mosi;
    private final TickAlarm frameEnd;
    // A frame keeps the format and the speed that it began with.
    private SpiFormat format = new SpiFormat(0, Byte.SIZE, false);
    private int halfTicks;
    private long startTick;
    private long endedAt = -1;
    private boolean misoHigh;
    private int samples;
    private int sampleCount;

    MasterShifter(Site site, SpiSignals signals, Buffers buffers) {
        this.clock = site.gate().clock();
        this.signals = signals;
        this.buffers = buffers;
        sck = new BitPattern(clock, signals.sck(), PinLevel.FLOATING);
        mosi = new BitPattern(clock, signals.mosi(), PinLevel.FLOATING);
        frameEnd = new TickAlarm(site.timeline(), clock, this::endFrame);
        signals.miso().listen(this::misoChanged);
    }

    boolean isBusy() {
        return frameEnd.isSet();
    }

    /** Drops a frame that is under way, and lets go of the wires. */
    void release() {
        frameEnd.cancel();
        sck.hold(PinLevel.FLOATING);
        mosi.hold(PinLevel.FLOATING);
    }

    /** Unless a frame is under way, starts the next one or drives the idle levels. */
    void proceed(SpiFormat next, int nextHalfTicks) {
        if (isBusy()) {
            return;
        }
        sck.hold(next.idlesHigh() ? PinLevel.HIGH : PinLevel.LOW);
        mosi.hold(mosi.level() == PinLevel.LOW ? PinLevel.LOW : PinLevel.HIGH);
        if (!buffers.outgoing().isEmpty()) {
            format = next;
            halfTicks = nextHalfTicks;
            startFrame();
        }
    }

    private void startFrame() {
        long now = clock.ticks();
        int bits = format.bits();
        startTick = now == endedAt ? now : now + 1;
        samples = 0;
        sampleCount = 0;
        misoHigh = signals.miso().isHigh();
        frameEnd.setAt(startTick + 2L * bits * halfTicks);
        signals.sck().checkRouting();
        sck.play(format.idlesHigh() ? ~STARTS_HIGH : STARTS_HIGH, 2 * bits, halfTicks, startTick + halfTicks);
        mosi.play(
                format.reorder(buffers.outgoing().first()),
                bits,
                2 * halfTicks,
                startTick + (format.samplesOnSecondEdge() ? halfTicks : 0));
        buffers.receptionBegins();
    }

    private void misoChanged() {
        if (isBusy()) {
            sampleUpToNow();
            misoHigh = signals.miso().isHigh();
        }
    }

    private void sampleUpToNow() {
        long edges = (clock.ticks() - startTick) / halfTicks;
        while (sampleCount < format.bits() && format.samplingEdge(sampleCount) <= edges) {
            samples |= (misoHigh ? 1 : 0) << sampleCount++;
        }
    }

    private void endFrame() {
        sampleUpToNow();
        endedAt = clock.ticks();
        buffers.outgoing().removeFirst();
        buffers.frameEnded(format.reorder(samples));
    }

    @Override
    public void exchange(StateExchange state) {
        state.part("sck", sck);
        state.part("mosi", mosi);
        state.part("frameEnd", frameEnd);
        format = new SpiFormat(
                state.value("mode", format.mode()),
                state.value("bits", format.bits()),
                state.value("lsbFirst", format.lsbFirst()));
        halfTicks = state.value("halfTicks", halfTicks);
        startTick = state.value("startTick", startTick);
        endedAt = state.value("endedAt", endedAt);
        misoHigh = state.value("misoHigh", misoHigh);
        samples = state.value("samples", samples);
        sampleCount = state.value("sampleCount", sampleCount);
    }
}
