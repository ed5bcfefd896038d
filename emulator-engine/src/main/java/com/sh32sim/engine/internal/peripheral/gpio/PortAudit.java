package com.sh32sim.engine.internal.peripheral.gpio;

import com.sh32sim.engine.Pin;
import com.sh32sim.engine.internal.diagnostic.Problem;
import com.sh32sim.engine.internal.peripheral.Site;
import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.state.Stateful;
import com.sh32sim.engine.internal.time.Clock;
import com.sh32sim.engine.internal.time.TickAlarm;

/** Notices firmware that uses a pin which it never opened, or reads one that floats. */
final class PortAudit implements Stateful {
    private static final Problem CLOSED =
            new Problem("pin-closed", "Pins start closed: select function 1 (GPIO) in the port's AFRL or AFRH.");
    private static final Problem HELD_BY_DEBUG =
            new Problem("pin-held-by-debug", "Release PA4 and PA5 by writing 0x5AA50020 to SYSCFG.SAFR.");
    private static final Problem FLOATING = new Problem(
            "pin-floating", "Turn on a pull-up or pull-down in PUPDR, drive the pin, or close it if it is unused.");
    // Good firmware sets an output's level before it opens the pin, so it gets this many cycles to do so.
    private static final int PATIENCE_TICKS = 24_000;

    private final Site site;
    private final Pads pads;
    private final Clock clock;
    private final TickAlarm patience;
    private int suspects;
    private int changedWhileClosed;
    // Polling a bad input is reported once, not at every read, which also leaves the loop idle.
    private int badInputs;

    PortAudit(Site site, Pads pads) {
        this.site = site;
        this.pads = pads;
        clock = site.gate().clock();
        patience = new TickAlarm(site.timeline(), clock, this::reportSuspects);
    }

    void reset() {
        suspects = 0;
        changedWhileClosed = 0;
        badInputs = 0;
        patience.cancel();
    }

    /** One change may be the level to start with, but a second is use. */
    void closedOutputsChanged(int pins) {
        int repeated = pins & changedWhileClosed;
        changedWhileClosed |= pins;
        suspects &= ~repeated;
        reportClosed(repeated, "is written as an output");
        suspect(pins & ~repeated);
    }

    /** Reports these outputs later, unless they are opened in time. */
    void suspect(int pins) {
        if (pins != 0) {
            suspects |= pins;
            patience.setAt(clock.ticks() + PATIENCE_TICKS);
        }
    }

    private void reportSuspects() {
        reportClosed(suspects & pads.closedOutputs(), "is written as an output");
        changedWhileClosed &= pads.closedOutputs();
        suspects = 0;
    }

    /** A read of IDR does not say which pins it is for, so a closed pin counts only if it is driven from outside. */
    void inputsRead(int pins, int floating) {
        int closed = allClosed() ? pads.closed() : pads.closed() & pads.drivenFromOutside();
        int bad = pins & (closed | (floating & pads.gpio()));
        int fresh = bad & ~badInputs;
        badInputs = (badInputs & ~pins) | bad;
        if (fresh != 0) {
            reportInputs(fresh);
        }
    }

    private boolean allClosed() {
        return pads.closed() == pads.existing();
    }

    private void reportInputs(int pins) {
        int floating = pins & pads.gpio();
        if (floating != 0) {
            String names = pads.names(floating);
            site.diagnostics()
                    .report(
                            FLOATING,
                            names,
                            () -> site.name() + ".IDR was read while nothing drove or pulled " + names + ".");
        }
        reportClosed(pins & pads.drivenFromOutside(), "is driven from outside and read through IDR");
        if (allClosed() && pads.drivenFromOutside() == 0) {
            site.report(CLOSED, () -> site.name() + ".IDR was read while all of the port's pins were closed.");
        }
    }

    private void reportClosed(int pins, String use) {
        for (int rest = pins; rest != 0; rest &= rest - 1) {
            Pin pin = pads.pin(Integer.numberOfTrailingZeros(rest));
            boolean debug = (Integer.lowestOneBit(rest) & pads.heldByDebug()) != 0;
            site.diagnostics()
                    .report(
                            debug ? HELD_BY_DEBUG : CLOSED,
                            pin.toString(),
                            () -> pin + " " + use + (debug ? ", but the debug port holds it." : ", but it is closed."));
        }
    }

    @Override
    public void exchange(StateExchange state) {
        state.part("patience", patience);
        suspects = state.value("suspects", suspects);
        changedWhileClosed = state.value("changedWhileClosed", changedWhileClosed);
        badInputs = state.value("badInputs", badInputs);
    }
}
