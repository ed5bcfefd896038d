package com.sh32sim.engine.internal.bus;

/** The wires between the processor and the rest of the chip. */
public interface CorePort {
    IrqLine irq(int number);

    IrqLine nmi();

    /** Pulses the event input, which ends a WFE. */
    void sendEvent();

    /** Reports that a buffered write failed: an imprecise BusFault. */
    void signalWriteError();

    void setWaitStates(WaitStates waitStates);

    /** Takes cycles of HCLK from the processor after its present instruction, unless it is asleep. */
    void stall(long cycles);

    /** The address of the present instruction, or of the next between instructions. */
    int programCounter();

    /** Sets what happens when a sleep with SLEEPDEEP begins and ends. A reset ends one without calling either. */
    void onDeepSleep(Runnable entered, Runnable woken);

    /** Sets what AIRCR.SYSRESETREQ does. It is called between instructions. */
    void onResetRequest(Runnable handler);

    /**
     * Resets the processor, which fetches its vectors and starts at {@code startTime}, or with {@code Time.NEVER} waits
     * for another reset. Call between instructions.
     */
    void reset(long startTime);
}
