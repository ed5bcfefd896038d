package com.sh32sim.engine.internal.core.system;

import com.sh32sim.engine.internal.bus.Device;
import com.sh32sim.engine.internal.core.cpu.Nvic;
import com.sh32sim.engine.internal.core.cpu.Vectors;

/** The interrupt controller's registers, by offset from ISER0. */
final class NvicRegisters implements Device {
    private static final int ISER = 0x000;
    private static final int ICER = 0x080;
    private static final int ISPR = 0x100;
    private static final int ICPR = 0x180;
    private static final int IABR = 0x200;
    private static final int IPR = 0x300;
    private static final int BANK_MASK = 0x7F;

    private final Nvic nvic;

    NvicRegisters(Nvic nvic) {
        this.nvic = nvic;
    }

    @Override
    public int peek(int offset) {
        if (offset >= IPR) {
            return priorities(Vectors.FIRST_IRQ + offset - IPR);
        }
        long exceptions = switch (offset & ~BANK_MASK) {
            case ISER, ICER -> nvic.enabled();
            case ISPR, ICPR -> nvic.pending();
            case IABR -> nvic.active();
            default -> 0;
        };
        return firstOf(offset) < Long.SIZE ? (int) (exceptions >>> firstOf(offset)) : 0;
    }

    @Override
    public void write(int offset, int value, int lanes) {
        if (offset >= IPR) {
            setPriorities(Vectors.FIRST_IRQ + offset - IPR, value, lanes);
            return;
        }
        long exceptions = firstOf(offset) < Long.SIZE ? Integer.toUnsignedLong(value) << firstOf(offset) : 0;
        switch (offset & ~BANK_MASK) {
            case ISER -> nvic.enable(exceptions);
            case ICER -> nvic.disable(exceptions);
            case ISPR -> nvic.pend(exceptions);
            case ICPR -> nvic.unpend(exceptions);
            default -> {}
        }
    }

    /** The exception that bit 0 of a register stands for. */
    private static int firstOf(int offset) {
        return Vectors.FIRST_IRQ + (offset & BANK_MASK) * 8;
    }

    /** The priority bytes of four exceptions in a row. */
    int priorities(int first) {
        int word = 0;
        for (int i = 0; i < 4; i++) {
            word |= nvic.priority(first + i) << (8 * i);
        }
        return word;
    }

    void setPriorities(int first, int value, int lanes) {
        for (int i = 0; i < 4; i++) {
            if ((lanes >>> (8 * i) & 1) != 0) {
                nvic.setPriority(first + i, value >>> (8 * i));
            }
        }
    }
}
