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

    /** Sets what AIRCR.SYSRESETREQ does. It is called between instructions. */
    void onResetRequest(Runnable handler);

    /** Resets the processor, which fetches its vectors and starts at {@code startTime}. Call between instructions. */
    void reset(long startTime);
}
