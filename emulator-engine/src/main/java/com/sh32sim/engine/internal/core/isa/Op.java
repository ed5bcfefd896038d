package com.sh32sim.engine.internal.core.isa;

/** What an instruction does. Encodings that differ only in their operands share one operation. */
public enum Op {
    AND(Kind.LOGIC),
    BIC(Kind.LOGIC),
    ORR(Kind.LOGIC),
    ORN(Kind.LOGIC),
    EOR(Kind.LOGIC),
    MOV(Kind.LOGIC),
    MVN(Kind.LOGIC),

    ADD(Kind.ARITHMETIC),
    ADC(Kind.ARITHMETIC),
    SUB(Kind.ARITHMETIC),
    SBC(Kind.ARITHMETIC),
    RSB(Kind.ARITHMETIC),

    /** A shift of rn by the low byte of rm. */
    SHIFT(Kind.COMPUTE),
    MUL(Kind.COMPUTE),
    MLA(Kind.COMPUTE),
    MLS(Kind.COMPUTE),
    MULL(Kind.COMPUTE),
    MLAL(Kind.COMPUTE),
    DIV(Kind.COMPUTE),
    SATURATE(Kind.COMPUTE),
    /** Replaces a bit field of rd with the low bits of rn or imm: BFI, BFC and MOVT. */
    INSERT(Kind.COMPUTE),
    /** Rotates rn right and extends its low bits: UBFX, SBFX and the byte and half-word extensions. */
    EXTRACT(Kind.COMPUTE),
    CLZ(Kind.COMPUTE),
    RBIT(Kind.COMPUTE),
    REV(Kind.COMPUTE),
    REV16(Kind.COMPUTE),
    REVSH(Kind.COMPUTE),

    LOAD(Kind.MEMORY),
    STORE(Kind.MEMORY),
    /** LDM, POP and LDRD. */
    LOAD_MULTIPLE(Kind.MEMORY),
    /** STM, PUSH and STRD. */
    STORE_MULTIPLE(Kind.MEMORY),
    LOAD_EXCLUSIVE(Kind.MEMORY),
    STORE_EXCLUSIVE(Kind.MEMORY),

    B(Kind.BRANCH),
    BL(Kind.BRANCH),
    CBZ(Kind.BRANCH),
    CBNZ(Kind.BRANCH),
    BX(Kind.BRANCH),
    BLX(Kind.BRANCH),
    /** MOV or ADD into the PC, which ignore the Thumb bit. */
    JUMP(Kind.BRANCH),
    /** TBB and TBH. */
    TABLE_BRANCH(Kind.BRANCH),

    IT(Kind.SYSTEM),
    /** Also the hints and barriers that change nothing on a core with no cache and no write buffer. */
    NOP(Kind.SYSTEM),
    ISB(Kind.SYSTEM),
    CLREX(Kind.SYSTEM),
    WFI(Kind.SYSTEM),
    WFE(Kind.SYSTEM),
    SEV(Kind.SYSTEM),
    SVC(Kind.SYSTEM),
    BKPT(Kind.SYSTEM),
    MRS(Kind.SYSTEM),
    MSR(Kind.SYSTEM),
    CPS(Kind.SYSTEM),
    UNDEFINED(Kind.SYSTEM),
    /** An instruction of the Cortex-M4's DSP extension. */
    DSP(Kind.SYSTEM),
    COPROCESSOR(Kind.SYSTEM);

    /** The families that the engines handle together. */
    public enum Kind {
        LOGIC,
        ARITHMETIC,
        COMPUTE,
        MEMORY,
        BRANCH,
        SYSTEM
    }

    private final Kind kind;

    Op(Kind kind) {
        this.kind = kind;
    }

    public Kind kind() {
        return kind;
    }
}
