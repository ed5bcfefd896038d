package com.sh32sim.engine.internal.net;

import com.sh32sim.engine.PinLevel;
import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.state.Stateful;
import org.jspecify.annotations.Nullable;

/**
 * A device's leg on a pin or a signal. What it drives and what it has heard are saved with the pins, not by the device.
 * It starts by driving nothing and taking the net for high.
 */
public final class Terminal extends Contact implements Stateful {
    private @Nullable Runnable listener;
    private boolean listening;
    private boolean high = true;
    private int drives;
    private int pull;
    private int millivolts;

    public Terminal(Nets nets) {
        super(nets);
    }

    /** Calls {@code edge} whenever {@link #isHigh} changes. It may drive terminals, this one included. */
    public void listen(Runnable edge) {
        listener = edge;
        listening = true;
        touch();
    }

    /** Stops or resumes hearing edges, which then cost nothing. Changes in between are not reported. */
    public void setListening(boolean on) {
        if (on != listening) {
            high = isHigh();
            listening = on;
            touch();
        }
    }

    /** The net's level, this terminal's own drive included. A floating net counts as high. */
    public boolean isHigh() {
        return listening ? high : net().level() != PinLevel.LOW;
    }

    /** Drives push-pull, or with {@link PinLevel#FLOATING} lets go. */
    public void drive(PinLevel level) {
        set(level == PinLevel.FLOATING ? Drives.NONE : level == PinLevel.HIGH ? Drives.HIGH : Drives.LOW, 0);
    }

    public void drive(boolean level) {
        set(level ? Drives.HIGH : Drives.LOW, 0);
    }

    /** Drives open-drain. */
    public void sink(boolean conducting) {
        set(conducting ? Drives.LOW : Drives.NONE, 0);
    }

    /** Applies a voltage, which the supply clamps and any output overrides. */
    public void driveMillivolts(int value) {
        set(Drives.VOLTAGE, value);
    }

    /** Fits a resistor to the supply or to ground, or none. It is stronger than the chip's own pulls. */
    public void pull(PinLevel towards) {
        pull = towards == PinLevel.FLOATING ? 0 : towards == PinLevel.HIGH ? Drives.PULL_UP : Drives.PULL_DOWN;
        touch();
    }

    private void set(int nextDrives, int nextMillivolts) {
        if (nextDrives != drives || nextMillivolts != millivolts) {
            drives = nextDrives;
            millivolts = nextMillivolts;
            touch();
        }
    }

    @Override
    protected int drives() {
        return drives == Drives.NONE ? pull : drives;
    }

    @Override
    protected int sourceMillivolts() {
        return millivolts;
    }

    @Override
    protected Hearing hearing() {
        return listening ? Hearing.EDGES : Hearing.NOTHING;
    }

    @Override
    protected void hear(Net settled) {
        if (listening && listener != null && high == (settled.settledLevel() == PinLevel.LOW)) {
            high = !high;
            listener.run();
        }
    }

    @Override
    public void exchange(StateExchange state) {
        listening = state.value("listening", listening);
        high = state.value("high", high);
        drives = state.value("drives", drives);
        pull = state.value("pull", pull);
        millivolts = state.value("millivolts", millivolts);
    }
}
