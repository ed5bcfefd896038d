package com.sh32sim.engine.internal.peripheral;

import com.sh32sim.engine.internal.bus.register.Layout;
import com.sh32sim.engine.internal.bus.register.Register;
import com.sh32sim.engine.internal.bus.register.RegisterFile;
import com.sh32sim.engine.internal.diagnostic.Problem;

/**
 * A peripheral with declared registers. This class applies the rules that hold across the chip (clock gates, keys,
 * locks and access modes) and reports what they make it ignore; a subclass adds the behaviour.
 */
public abstract class RegisterPeripheral extends RegisterFile implements Peripheral {
    public static final Problem NOT_MODELLED = new Problem(
            "peripheral-not-modelled",
            "The firmware may well be right. Do not rely on this feature here: docs/fidelity.md lists what is modelled.");
    protected static final Problem WRONG_KEY =
            new Problem("wrong-key", "Write the whole register at once, with its key: a write to one field has none.");
    protected static final int ALL_BITS = -1;

    private static final Problem UNCLOCKED = new Problem(
            "peripheral-unclocked", "Set the peripheral's enable bit in the RCC first, while RCCLOCK holds 0x33CC.");
    private static final Problem LOCKED = new Problem("register-locked", "Open the lock before the write.");
    private static final Problem RESERVED =
            new Problem("reserved-register", "Check the address against the register map in SH32F9001.svd.");
    private static final int KEY = 0x5AA5;

    protected final Site site;
    protected final ClockGate gate;

    protected RegisterPeripheral(Layout layout, Site site) {
        super(layout);
        this.site = site;
        this.gate = site.gate();
    }

    /** Reacts to a write that was accepted. {@code value} has only the accepted bits, write-only ones included. */
    protected abstract void written(Register register, int before, int value);

    /** Brings lazily computed state up to date, under the settings that a write is about to replace. */
    protected void beforeWrite() {}

    /** A read by the firmware while the clock runs: the place for side effects. */
    protected int readClocked(int offset, int lanes) {
        return peek(offset);
    }

    /** The bits of a register that a lock guards at present. */
    protected int lockedBits(Register register) {
        return 0;
    }

    /** Says what holds the lock, to end the sentence "... was ignored because". */
    protected String lockReason() {
        return "it is locked";
    }

    @Override
    public int read(int offset, int lanes) {
        if (gate.isOpen()) {
            return readClocked(offset, lanes);
        }
        reportUnclocked(offset, "read");
        return peek(offset);
    }

    @Override
    public void write(int offset, int value, int lanes) {
        Register register = layout().at(offset);
        if (!gate.isOpen()) {
            reportUnclocked(offset, "written");
        } else if (register == null) {
            reportReserved(offset, value & lanes);
        } else if (register.isKeyed() && (lanes != ALL_BITS || value >>> 16 != KEY)) {
            reportWrongKey(register, value, lanes);
        } else if ((lanes & register.writableBits()) != 0) {
            store(register, value, lanes);
        }
    }

    private void store(Register register, int value, int lanes) {
        beforeWrite();
        int before = get(register);
        int locked = lockedBits(register);
        if ((locked | register.unmodelledBits()) != 0) {
            reportIneffective(register, register.effectOf(before, value, lanes), locked);
        }
        if (locked != ALL_BITS) {
            set(register, register.afterWrite(before, value, lanes & ~locked));
            written(register, before, value & lanes & ~locked);
        }
    }

    private void reportIneffective(Register register, int effect, int locked) {
        int refused = effect & locked;
        if (refused != 0) {
            site.report(
                    LOCKED,
                    () -> "A write to " + site.describe(register.offset(), refused) + " was ignored because "
                            + lockReason() + ".");
        }
        int unmodelled = effect & ~locked & register.unmodelledBits();
        if (unmodelled != 0) {
            site.report(
                    NOT_MODELLED,
                    () -> "The firmware uses " + site.describe(register.offset(), unmodelled)
                            + ", whose effect is not simulated.");
        }
    }

    private void reportUnclocked(int offset, String verb) {
        site.report(
                UNCLOCKED,
                () -> site.describe(offset, 0) + " was " + verb + " while its clock was off (" + gate.enableBit()
                        + " is 0).");
    }

    private void reportReserved(int offset, int value) {
        if (value != 0) {
            site.report(
                    RESERVED, () -> "A write to " + site.describe(offset, 0) + " was ignored: no register is there.");
        }
    }

    // The vendor's library follows a keyed write with a keyless one that is meant to do nothing.
    private void reportWrongKey(Register register, int value, int lanes) {
        int effect = register.effectOf(get(register), value, lanes);
        if (effect != 0 && (value & lanes) != 0) {
            site.report(
                    WRONG_KEY,
                    () -> "A write to " + site.describe(register.offset(), effect)
                            + " was ignored because it was not a word with 0x5AA5 in its upper half.");
        }
    }
}
