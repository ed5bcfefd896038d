package com.sh32sim.engine.internal.peripheral;

import com.sh32sim.engine.PinLevel;
import com.sh32sim.engine.internal.net.Drives;

/** A peripheral's wire to whichever pins the firmware has switched to it, and to devices that name it. */
public interface Signal {
    /** What {@link #millivolts} gives for a wire that nothing drives or pulls. */
    int FLOATING = Drives.FLOATING;

    /** Makes this an output, while the chip is being wired. A waveform that gives FLOATING tri-states it. */
    void drive(Waveform waveform);

    /** As {@link #drive}, but HIGH only lets go of the wire, however the pin is set up. */
    void driveOpenDrain(Waveform waveform);

    /**
     * Says that the waveform has taken a new course. Devices hear it within the call and may answer, so this
     * peripheral's listeners can run before it returns.
     */
    void waveformChanged();

    /** Calls {@code listener} whenever {@link #isHigh} changes. */
    void listen(Runnable listener);

    /** As {@link #listen}, but for {@link #input}. A signal has one listener. */
    void listenToInput(Runnable listener);

    /** As {@link #listen}, but for {@link #millivolts}. */
    void listenToVoltage(Runnable listener);

    /** Stops or resumes the listener, so that edges cost nothing while they do not matter. */
    void setListening(boolean listening);

    /**
     * What comes in: high unless something other than this signal's own waveform drives or pulls the wire low. So an
     * open-drain wire is high when this is true and the waveform has let go.
     */
    boolean isHigh();

    /** As {@link #isHigh}, but telling a floating wire from a high one. */
    PinLevel input();

    /** Whether something other than this signal's own waveform drives the wire. A resistor does not count. */
    boolean isDrivenByOthers();

    /** The voltage on the wire, or {@link #FLOATING}. */
    int millivolts();

    /** Whether a pin is switched to the signal. */
    boolean isRouted();

    /** Whether a pin is switched to the signal, or none is known for it, or the outside reaches it by its name. */
    boolean isConnected();

    /** Calls {@code listener} after a pin has been switched to the signal, or away from it. */
    void onRoutingChange(Runnable listener);

    /** While lent, the pins that are switched to the signal work as GPIO, yet still count as routed. */
    void lendPinsToGpio(boolean lent);

    /** Reports a diagnostic if no pin or several carry the signal. Call it when the signal is really used. */
    void checkRouting();

    /** The pins that carry the signal, as {@code PA3, PB6}, or the empty string. */
    String pins();
}
