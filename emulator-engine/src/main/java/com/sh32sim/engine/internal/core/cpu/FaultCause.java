package com.sh32sim.engine.internal.core.cpu;

/** Each way to fault: the exception that it raises, and the bits that it sets in CFSR and HFSR. */
public enum FaultCause {
    FETCH_FORBIDDEN(Vectors.MEM_MANAGE, 1, 0),
    READ_FORBIDDEN(Vectors.MEM_MANAGE, 1 << 1 | SystemControl.MMARVALID, 0),
    WRITE_FORBIDDEN(Vectors.MEM_MANAGE, 1 << 1 | SystemControl.MMARVALID, 0),
    UNSTACKING_FORBIDDEN(Vectors.MEM_MANAGE, 1 << 3, 0),
    STACKING_FORBIDDEN(Vectors.MEM_MANAGE, 1 << 4, 0),
    FETCH_UNMAPPED(Vectors.BUS_FAULT, 1 << 8, 0),
    READ_UNMAPPED(Vectors.BUS_FAULT, 1 << 9 | SystemControl.BFARVALID, 0),
    WRITE_UNMAPPED(Vectors.BUS_FAULT, 1 << 9 | SystemControl.BFARVALID, 0),
    SYSTEM_REGISTER_UNPRIVILEGED(Vectors.BUS_FAULT, 1 << 9 | SystemControl.BFARVALID, 0),
    WRITE_REFUSED(Vectors.BUS_FAULT, 1 << 10, 0),
    UNSTACKING_UNMAPPED(Vectors.BUS_FAULT, 1 << 11, 0),
    STACKING_UNMAPPED(Vectors.BUS_FAULT, 1 << 12, 0),
    UNDEFINED_INSTRUCTION(Vectors.USAGE_FAULT, 1 << 16, 0),
    DSP_INSTRUCTION(Vectors.USAGE_FAULT, 1 << 16, 0),
    NOT_THUMB(Vectors.USAGE_FAULT, 1 << 17, 0),
    INVALID_RETURN(Vectors.USAGE_FAULT, 1 << 18, 0),
    COPROCESSOR_INSTRUCTION(Vectors.USAGE_FAULT, 1 << 19, 0),
    UNALIGNED(Vectors.USAGE_FAULT, 1 << 24, 0),
    DIVISION_BY_ZERO(Vectors.USAGE_FAULT, 1 << 25, 0),
    VECTOR_UNMAPPED(Vectors.HARD_FAULT, 0, 1 << 1),
    BREAKPOINT(Vectors.HARD_FAULT, 0, 1 << 31),
    SVC_MASKED(Vectors.HARD_FAULT, 0, SystemControl.FORCED);

    public final int exception;
    public final int cfsr;
    public final int hfsr;

    FaultCause(int exception, int cfsr, int hfsr) {
        this.exception = exception;
        this.cfsr = cfsr;
        this.hfsr = hfsr;
    }
}
