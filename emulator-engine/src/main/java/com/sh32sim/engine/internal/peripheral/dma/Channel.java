package com.sh32sim.engine.internal.peripheral.dma;

import static com.sh32sim.engine.internal.peripheral.dma.DmaLayout.BEIE;
import static com.sh32sim.engine.internal.peripheral.dma.DmaLayout.BEIF;
import static com.sh32sim.engine.internal.peripheral.dma.DmaLayout.BURSTLEN;
import static com.sh32sim.engine.internal.peripheral.dma.DmaLayout.DPTYP;
import static com.sh32sim.engine.internal.peripheral.dma.DmaLayout.DSIZE;
import static com.sh32sim.engine.internal.peripheral.dma.DmaLayout.EN;
import static com.sh32sim.engine.internal.peripheral.dma.DmaLayout.HTIE;
import static com.sh32sim.engine.internal.peripheral.dma.DmaLayout.HTIF;
import static com.sh32sim.engine.internal.peripheral.dma.DmaLayout.PL;
import static com.sh32sim.engine.internal.peripheral.dma.DmaLayout.SPTYP;
import static com.sh32sim.engine.internal.peripheral.dma.DmaLayout.SSIZE;
import static com.sh32sim.engine.internal.peripheral.dma.DmaLayout.STRMSEL;
import static com.sh32sim.engine.internal.peripheral.dma.DmaLayout.TCIE;
import static com.sh32sim.engine.internal.peripheral.dma.DmaLayout.TCIF;
import static com.sh32sim.engine.internal.peripheral.dma.DmaLayout.TEIE;
import static com.sh32sim.engine.internal.peripheral.dma.DmaLayout.TEIF;
import static com.sh32sim.engine.internal.peripheral.dma.DmaLayout.TRGMODE;

import com.sh32sim.engine.internal.peripheral.DmaRequest;
import com.sh32sim.engine.internal.peripheral.Lines;
import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.state.Stateful;

/** What one channel has been asked for, and where its pointers stand. */
final class Channel implements Stateful {
    final int number;
    final DmaLayout.ChannelRegisters registers;
    final Pointer source = new Pointer(SPTYP, SSIZE);
    final Pointer destination = new Pointer(DPTYP, DSIZE);

    private final Requests requests;
    private int ccr;
    private boolean softwareRequest;
    private boolean hardwareRequest;
    private boolean runningToEnd;
    private boolean pacedByPeripheral;
    private long lastTurn;

    /** {@code requested} hears that the channel may have something to do. */
    Channel(int number, Lines<DmaRequest> lines, Runnable requested) {
        this.number = number;
        this.registers = DmaLayout.OF_CHANNEL[number];
        this.requests = new Requests(number, lines, () -> {
            // A pulse is remembered. A level speaks for itself for as long as it lasts.
            hardwareRequest |= !isLevelRaised();
            requested.run();
        });
    }

    void reset() {
        configure(0);
        source.moveTo(0);
        destination.moveTo(0);
        pacedByPeripheral = false;
        lastTurn = 0;
    }

    /** Takes a new value of CCR. */
    void configure(int next) {
        if (!isEnabled() && EN.of(next) != 0) {
            pacedByPeripheral = false;
        }
        ccr = next;
        requests.listenTo(isEnabled() ? STRMSEL.of(ccr) : Requests.NONE);
        if (!isEnabled()) {
            softwareRequest = false;
            hardwareRequest = false;
            runningToEnd = false;
        }
    }

    int ccr() {
        return ccr;
    }

    boolean isEnabled() {
        return EN.of(ccr) != 0;
    }

    /** Takes a software trigger, and says whether the firmware can have meant it. */
    boolean trigger() {
        // The guide starts a UART transfer by software too. One more burst would overwrite a byte.
        softwareRequest = isEnabled() && !pacedByPeripheral;
        return isEnabled() || pacedByPeripheral;
    }

    boolean wantsBus() {
        return softwareRequest || hardwareRequest || runningToEnd || (isEnabled() && isLevelRaised());
    }

    /** Whether it is bound to take the bus again. */
    boolean isCommitted() {
        return softwareRequest || runningToEnd;
    }

    /** Within a priority, the channel that has waited longest since its last burst goes first. */
    boolean outranks(Channel other) {
        int lead = PL.of(ccr) - PL.of(other.ccr);
        return lead != 0 ? lead > 0 : lastTurn < other.lastTurn;
    }

    /** Serves whatever asked for a burst. */
    void beginBurst(long turn) {
        lastTurn = turn;
        pacedByPeripheral |= isLevelRaised();
        softwareRequest = false;
        hardwareRequest = false;
        runningToEnd = TRGMODE.of(ccr) != 0;
    }

    int burstLength() {
        return BURSTLEN.of(ccr) + 1;
    }

    void endBurst(int units) {
        source.endBurst(ccr, units);
        destination.endBurst(ccr, units);
    }

    /** After a reload, the next transfer needs a request of its own. */
    void endTransfer() {
        runningToEnd = false;
    }

    /** The bits of IFSR that interrupt. */
    int enabledFlags() {
        return ((BEIE.of(ccr) << BEIF) | (TCIE.of(ccr) << TCIF) | (HTIE.of(ccr) << HTIF) | (TEIE.of(ccr) << TEIF))
                << number;
    }

    String describeRequest() {
        return Requests.describe(number, STRMSEL.of(ccr));
    }

    private boolean isLevelRaised() {
        return requests.isRaised(STRMSEL.of(ccr));
    }

    @Override
    public void exchange(StateExchange state) {
        ccr = state.value("ccr", ccr);
        softwareRequest = state.value("softwareRequest", softwareRequest);
        hardwareRequest = state.value("hardwareRequest", hardwareRequest);
        runningToEnd = state.value("runningToEnd", runningToEnd);
        pacedByPeripheral = state.value("pacedByPeripheral", pacedByPeripheral);
        lastTurn = state.value("lastTurn", lastTurn);
        state.part("source", source);
        state.part("destination", destination);
    }
}
