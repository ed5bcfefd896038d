package com.sh32sim.engine.internal.core.cpu;

/** Abandons an instruction, which has changed no register. It is the firmware's fault, so it has no Java stack trace. */
public final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public final FaultCause reason;

    /** The address, encoding or EXC_RETURN value concerned. */
    public final int subject;

    public Fault(FaultCause reason, int subject) {
        super(null, null, false, false);
        this.reason = reason;
        this.subject = subject;
    }
}
