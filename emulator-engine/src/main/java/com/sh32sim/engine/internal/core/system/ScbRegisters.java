package com.sh32sim.engine.internal.core.system;

import com.sh32sim.engine.internal.bus.Device;
import com.sh32sim.engine.internal.bus.Lanes;
import com.sh32sim.engine.internal.core.cpu.Cpu;
import com.sh32sim.engine.internal.core.cpu.Nvic;
import com.sh32sim.engine.internal.core.cpu.SystemControl;
import com.sh32sim.engine.internal.core.cpu.Vectors;

/** The System Control Block's registers, by offset from CPUID. */
final class ScbRegisters implements Device {
    private static final int CPUID = 0x00;
    private static final int ICSR = 0x04;
    private static final int VTOR = 0x08;
    private static final int AIRCR = 0x0C;
    private static final int SCR = 0x10;
    private static final int CCR = 0x14;
    private static final int SHPR1 = 0x18;
    private static final int SHPR2 = 0x1C;
    private static final int SHPR3 = 0x20;
    private static final int SHCSR = 0x24;
    private static final int CFSR = 0x28;
    private static final int HFSR = 0x2C;
    private static final int DFSR = 0x30;
    private static final int MMFAR = 0x34;
    private static final int BFAR = 0x38;
    private static final int ID_PFR0 = 0x40;

    private static final int CORTEX_M3_R2P1 = 0x412F_C231;
    private static final int[] FEATURE_IDS = {
        0x30,
        0x200,
        0x10_0000,
        0,
        0x10_0030,
        0,
        0x100_0000,
        0,
        0x110_0110,
        0x211_1000,
        0x2111_2231,
        0x111_1110,
        0x131_0132
    };

    private static final int NMIPENDSET = 31;
    private static final int PENDSVSET = 28;
    private static final int PENDSVCLR = 27;
    private static final int PENDSTSET = 26;
    private static final int PENDSTCLR = 25;
    private static final int ISRPENDING = 1 << 22;
    private static final int RETTOBASE = 1 << 11;
    private static final int VECTKEY = 0x05FA;
    private static final int VECTKEYSTAT = 0xFA05_0000;
    private static final int VECTRESET = 1;
    private static final int SYSRESETREQ = 4;

    /** The exception behind each bit of SHCSR: twelve active bits, four pending, three enables. 0 is a gap. */
    private static final int[] SHCSR_EXCEPTIONS = {4, 5, 0, 6, 0, 0, 0, 11, 12, 0, 14, 15, 6, 4, 5, 11, 4, 5, 6};

    private static final int FIRST_PENDING_BIT = 12;
    private static final int FIRST_ENABLE_BIT = 16;

    private final Cpu cpu;
    private final SystemControl control;
    private final Nvic nvic;
    private final NvicRegisters nvicRegisters;
    private final SystemSpace.ResetRequests resets;

    ScbRegisters(Cpu cpu, SystemControl control, Nvic nvic, SystemSpace.ResetRequests resets) {
        this.cpu = cpu;
        this.control = control;
        this.nvic = nvic;
        this.nvicRegisters = new NvicRegisters(nvic);
        this.resets = resets;
    }

    @Override
    public int peek(int offset) {
        return switch (offset) {
            case CPUID -> CORTEX_M3_R2P1;
            case ICSR -> interruptState();
            case VTOR -> control.vtor;
            case AIRCR -> VECTKEYSTAT | nvic.priorityGroup() << 8;
            case SCR -> control.scr;
            case CCR -> control.ccr;
            case SHPR1, SHPR2, SHPR3 -> nvicRegisters.priorities(Vectors.MEM_MANAGE + offset - SHPR1);
            case SHCSR -> handlerState();
            case CFSR -> control.cfsr;
            case HFSR -> control.hfsr;
            case DFSR -> control.dfsr;
            case MMFAR -> control.mmfar;
            case BFAR -> control.bfar;
            default -> {
                int index = (offset - ID_PFR0) >>> 2;
                yield index < FEATURE_IDS.length ? FEATURE_IDS[index] : 0;
            }
        };
    }

    @Override
    public void write(int offset, int value, int lanes) {
        int merged = lanes == -1 ? value : Lanes.merge(peek(offset), value, lanes);
        switch (offset) {
            case ICSR -> {
                nvic.unpend(moved(value, PENDSVCLR, Vectors.PENDSV) | moved(value, PENDSTCLR, Vectors.SYSTICK));
                nvic.pend(moved(value, NMIPENDSET, Vectors.NMI)
                        | moved(value, PENDSVSET, Vectors.PENDSV)
                        | moved(value, PENDSTSET, Vectors.SYSTICK));
            }
            case VTOR -> control.vtor = merged & 0x3FFF_FF80;
            case AIRCR -> writeApplicationControl(merged);
            case SCR -> control.scr = merged & 0x16;
            case CCR -> control.ccr = merged & 0x31B;
            case SHPR1, SHPR2, SHPR3 -> nvicRegisters.setPriorities(Vectors.MEM_MANAGE + offset - SHPR1, value, lanes);
            case SHCSR -> writeHandlerState(merged);
            case CFSR -> control.cfsr &= ~value;
            case HFSR -> control.hfsr &= ~value;
            case DFSR -> control.dfsr &= ~value;
            case MMFAR -> control.mmfar = merged;
            case BFAR -> control.bfar = merged;
            default -> {}
        }
    }

    private int interruptState() {
        long pending = nvic.pending();
        return (int) (moved(pending, Vectors.NMI, NMIPENDSET)
                        | moved(pending, Vectors.PENDSV, PENDSVSET)
                        | moved(pending, Vectors.SYSTICK, PENDSTSET))
                | (pending >>> Vectors.FIRST_IRQ != 0 ? ISRPENDING : 0)
                | nvic.mostUrgent() << 12
                | (Long.bitCount(nvic.active()) <= 1 ? RETTOBASE : 0)
                | cpu.exception;
    }

    private void writeApplicationControl(int value) {
        if (value >>> 16 == VECTKEY) {
            nvic.setPriorityGroup(value >> 8 & 7);
            if ((value & SYSRESETREQ) != 0) {
                resets.resetSystem();
            } else if ((value & VECTRESET) != 0) {
                resets.resetCore();
            }
        }
    }

    private int handlerState() {
        long state = 0;
        for (int bit = 0; bit < SHCSR_EXCEPTIONS.length; bit++) {
            long source =
                    bit < FIRST_PENDING_BIT ? nvic.active() : bit < FIRST_ENABLE_BIT ? nvic.pending() : nvic.enabled();
            state |= moved(source, SHCSR_EXCEPTIONS[bit], bit);
        }
        return (int) state;
    }

    private void writeHandlerState(int value) {
        nvic.setActive(exceptionsOf(-1, 0, FIRST_PENDING_BIT), exceptionsOf(value, 0, FIRST_PENDING_BIT));
        nvic.unpend(exceptionsOf(~value, FIRST_PENDING_BIT, FIRST_ENABLE_BIT));
        nvic.pend(exceptionsOf(value, FIRST_PENDING_BIT, FIRST_ENABLE_BIT));
        nvic.disable(exceptionsOf(~value, FIRST_ENABLE_BIT, SHCSR_EXCEPTIONS.length));
        nvic.enable(exceptionsOf(value, FIRST_ENABLE_BIT, SHCSR_EXCEPTIONS.length));
    }

    private static long exceptionsOf(int shcsr, int fromBit, int toBit) {
        long exceptions = 0;
        for (int bit = fromBit; bit < toBit; bit++) {
            exceptions |= moved(shcsr, bit, SHCSR_EXCEPTIONS[bit]);
        }
        return exceptions & ~1L;
    }

    private static long moved(long source, int from, int to) {
        return (source >>> from & 1) << to;
    }
}
