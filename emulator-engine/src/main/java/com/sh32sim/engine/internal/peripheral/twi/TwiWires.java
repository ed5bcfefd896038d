package com.sh32sim.engine.internal.peripheral.twi;

import com.sh32sim.engine.PinLevel;
import com.sh32sim.engine.internal.peripheral.BitPattern;
import com.sh32sim.engine.internal.peripheral.Signal;
import com.sh32sim.engine.internal.peripheral.Site;
import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.state.Stateful;
import com.sh32sim.engine.internal.time.Clock;
import com.sh32sim.engine.internal.time.TickAlarm;

/** A TWI's two signals. It only ever pulls them low: SCL either as a master, or to stretch the clock as a slave. */
final class TwiWires implements I2cWires, Stateful {
    // Lets a slave's first bit settle on SDA before SCL can rise.
    private static final int SETUP_TICKS = 8;

    final Signal scl;
    final Signal sda;
    private final Clock clock;
    private final BitPattern sclLevel;
    private final BitPattern sdaLevel;
    private final TickAlarm stretchEnd;
    private final Runnable changed;
    private boolean clocking;
    private boolean stretching;

    TwiWires(Site site, Signal scl, Signal sda, Runnable changed) {
        this.scl = scl;
        this.sda = sda;
        this.changed = changed;
        clock = site.gate().clock();
        sclLevel = new BitPattern(clock, scl, PinLevel.FLOATING);
        sdaLevel = new BitPattern(clock, sda, PinLevel.FLOATING);
        stretchEnd = new TickAlarm(site.timeline(), clock, () -> stretch(false));
        scl.driveOpenDrain(sclLevel);
        sda.driveOpenDrain(sdaLevel);
        scl.listen(changed);
        sda.listen(changed);
    }

    void setListening(boolean listening) {
        scl.setListening(listening);
        sda.setListening(listening);
    }

    @Override
    public boolean isSclHigh() {
        return sclLevel.level() != PinLevel.LOW && scl.isHigh();
    }

    @Override
    public boolean isSdaHigh() {
        return sdaLevel.level() != PinLevel.LOW && sda.isHigh();
    }

    @Override
    public void pullScl(boolean low) {
        clocking = low;
        pull(sclLevel, clocking || stretching);
    }

    @Override
    public void pullSda(boolean low) {
        pull(sdaLevel, low);
    }

    void stretch(boolean value) {
        stretchEnd.cancel();
        stretching = value;
        pull(sclLevel, clocking || stretching);
    }

    void endStretchSoon() {
        if (stretching) {
            stretchEnd.setAt(clock.ticks() + SETUP_TICKS);
        }
    }

    private void pull(BitPattern line, boolean low) {
        line.hold(low ? PinLevel.LOW : PinLevel.FLOATING);
        changed.run();
    }

    @Override
    public void exchange(StateExchange state) {
        state.part("scl", sclLevel);
        state.part("sda", sdaLevel);
        state.part("stretchEnd", stretchEnd);
        clocking = state.value("clocking", clocking);
        stretching = state.value("stretching", stretching);
    }
}
