package com.sh32sim.engine.internal.bus.register;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** How one word of a {@link Layout} answers writes. Bits that are not declared read 0 and ignore writes. */
public final class Register {
    private final String name;
    private final int offset;
    private final int index;
    private final List<Field> fields = new ArrayList<>();
    private int resetValue;
    private int stored;
    private int strobes;
    private int clearedByZero;
    private int clearedByPartner;
    private int partnerDistance;
    private int[] setOnce = {};
    private int keptOverReset;
    private int unmodelled;
    private boolean keyed;

    Register(String name, int offset, int index) {
        this.name = name;
        this.offset = offset;
        this.index = index;
    }

    public Field bit(String fieldName, int lsb) {
        return field(fieldName, lsb, 1);
    }

    public Field bit(String fieldName, int lsb, Access access) {
        return field(fieldName, lsb, 1, access);
    }

    public Field field(String fieldName, int lsb, int width) {
        return field(fieldName, lsb, width, Access.READ_WRITE);
    }

    public Field field(String fieldName, int lsb, int width, Access access) {
        Field field = new Field(fieldName, index, lsb, width);
        fields.add(field);
        switch (access) {
            case READ_WRITE -> stored |= field.mask();
            case READ_ONLY -> {}
            case WRITE_ONLY -> strobes |= field.mask();
            case CLEAR_BY_ZERO -> clearedByZero |= field.mask();
            case SET_ONCE -> {
                stored |= field.mask();
                setOnce = Arrays.copyOf(setOnce, setOnce.length + 1);
                setOnce[setOnce.length - 1] = field.mask();
            }
        }
        return field;
    }

    /** A read-only flag that writing 1 to {@code clearLsb} clears. A register has one distance between the two. */
    public Field flag(String fieldName, int lsb, int clearLsb) {
        return flags(fieldName, lsb, 1, clearLsb);
    }

    /** A row of such flags. */
    public Field flags(String fieldName, int lsb, int width, int clearLsb) {
        Field field = field(fieldName, lsb, width, Access.READ_ONLY);
        partnerDistance = clearLsb - lsb;
        clearedByPartner |= field.mask();
        strobes |= field.mask() << partnerDistance;
        return field;
    }

    /** Declares read-write bits that need no handle. */
    public Register stores(int mask) {
        stored |= mask;
        return this;
    }

    /** Declares write-only bits that need no handle. */
    public Register strobes(int mask) {
        strobes |= mask;
        return this;
    }

    public Register resetsTo(int value) {
        resetValue = value;
        return this;
    }

    /** Declares bits that only power-on resets. */
    public Register keepsOverReset(int mask) {
        keptOverReset = mask;
        return this;
    }

    /** Declares bits whose effect is not simulated, so that using them is reported. */
    public Register unmodelled(int mask) {
        unmodelled = mask;
        return this;
    }

    /** Declares that only a word write with the key in its upper half counts. */
    public Register keyed() {
        keyed = true;
        return this;
    }

    /** The value after a write of the {@code accepted} bits of {@code value}. */
    public int afterWrite(int before, int value, int accepted) {
        int writable = stored & accepted;
        for (int mask : setOnce) {
            if ((before & mask) != 0) {
                writable &= ~mask;
            }
        }
        int cleared =
                (((value & accepted) >>> partnerDistance) & clearedByPartner) | (~value & accepted & clearedByZero);
        return ((before & ~writable) | (value & writable)) & ~cleared;
    }

    /** The bits that a write would change or strobe. */
    public int effectOf(int before, int value, int lanes) {
        return (before ^ afterWrite(before, value, lanes)) | (value & lanes & strobes);
    }

    public String name() {
        return name;
    }

    public int offset() {
        return offset;
    }

    public List<Field> fields() {
        return Collections.unmodifiableList(fields);
    }

    public int writableBits() {
        return stored | strobes | clearedByZero;
    }

    public int unmodelledBits() {
        return unmodelled;
    }

    public boolean isKeyed() {
        return keyed;
    }

    int index() {
        return index;
    }

    int atPowerOn() {
        return resetValue;
    }

    int afterReset(int before) {
        return (before & keptOverReset) | (resetValue & ~keptOverReset);
    }
}
