package com.sh32sim.engine.internal.peripheral.spi;

import com.sh32sim.engine.PinLevel;
import com.sh32sim.engine.internal.diagnostic.Problem;
import com.sh32sim.engine.internal.peripheral.BitPattern;
import com.sh32sim.engine.internal.peripheral.Site;
import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.state.Stateful;

/** The SPI as a slave, moved by the edges on SCK. With nothing to send, it sends back the word it last received. */
final class SlaveShifter implements Stateful {
    private static final Problem NOT_RELOADED = new Problem(
            "spi-slave-not-reloaded", "Raise SS between frames, set CR.SPSFF, or use a mode with CPHA = 1.");

    private final Site site;
    private final SpiSignals signals;
    private final Buffers buffers;
    private final BitPattern miso;
    private SpiFormat format = new SpiFormat(0, Byte.SIZE, false);
    private boolean reloadsByItself;
    private boolean selected;
    private boolean betweenEdges;
    private boolean sendingQueuedWord;
    private boolean wordLeftWaiting;
    private int sending;
    private int samples;
    private int sampleCount;

    SlaveShifter(Site site, SpiSignals signals, Buffers buffers) {
        this.site = site;
        this.signals = signals;
        this.buffers = buffers;
        miso = new BitPattern(site.gate().clock(), signals.miso(), PinLevel.FLOATING);
    }

    /** @param fast whether the last edge of a frame loads the next word, which otherwise takes SS with CPHA = 0 */
    void configure(SpiFormat next, boolean fast) {
        format = next;
        reloadsByItself = fast || next.samplesOnSecondEdge();
    }

    void reset() {
        select(false);
        sending = 0;
    }

    boolean isBusy() {
        return sampleCount > 0 || betweenEdges;
    }

    boolean isSelected() {
        return selected;
    }

    /** A frame that is cut short is lost in both directions. */
    void select(boolean value) {
        if (value == selected) {
            return;
        }
        selected = value;
        if (sampleCount > 0) {
            dropSentWord();
        }
        sendingQueuedWord = false;
        betweenEdges = false;
        sampleCount = 0;
        if (selected) {
            loadIfIdle();
        } else {
            miso.hold(PinLevel.FLOATING);
        }
    }

    void loadIfIdle() {
        if (selected && !isBusy()) {
            load();
            presentBit();
        }
    }

    void clockChanged() {
        boolean leading = signals.sck().isHigh() != format.idlesHigh();
        // A clock that only settles to its idle level shifts nothing.
        if (!selected || leading == betweenEdges) {
            return;
        }
        betweenEdges = leading;
        if (leading != format.samplesOnSecondEdge()) {
            sample();
            return;
        }
        if (sampleCount == 0 && reloadsByItself) {
            load();
        } else if (sampleCount == 0) {
            wordLeftWaiting = !buffers.outgoing().isEmpty();
        }
        presentBit();
    }

    private void load() {
        wordLeftWaiting = false;
        sendingQueuedWord = !buffers.outgoing().isEmpty();
        if (sendingQueuedWord) {
            sending = format.reorder(buffers.outgoing().first());
        }
    }

    private void presentBit() {
        miso.hold(((sending >> sampleCount) & 1) != 0 ? PinLevel.HIGH : PinLevel.LOW);
    }

    private void sample() {
        if (sampleCount == 0) {
            beginFrame();
        }
        samples |= (signals.mosi().isHigh() ? 1 : 0) << sampleCount++;
        if (sampleCount >= format.bits()) {
            sampleCount = 0;
            sending = samples;
            dropSentWord();
            buffers.frameEnded(format.reorder(samples));
        }
    }

    private void beginFrame() {
        samples = 0;
        buffers.receptionBegins();
        if (wordLeftWaiting) {
            site.report(
                    NOT_RELOADED,
                    () -> site.name() + " did not send the word in TDR: with CPHA = 0 only the fall of SS loads it.");
        }
    }

    private void dropSentWord() {
        if (sendingQueuedWord) {
            sendingQueuedWord = false;
            buffers.outgoing().removeFirst();
        }
    }

    @Override
    public void exchange(StateExchange state) {
        state.part("miso", miso);
        selected = state.value("selected", selected);
        betweenEdges = state.value("betweenEdges", betweenEdges);
        sendingQueuedWord = state.value("sendingQueuedWord", sendingQueuedWord);
        wordLeftWaiting = state.value("wordLeftWaiting", wordLeftWaiting);
        sending = state.value("sending", sending);
        samples = state.value("samples", samples);
        sampleCount = state.value("sampleCount", sampleCount);
    }
}
