package com.sh32sim.engine.internal.core.system;

import com.sh32sim.engine.MachineListener;
import com.sh32sim.engine.internal.bus.Lanes;
import com.sh32sim.engine.internal.core.cpu.Core;
import com.sh32sim.engine.internal.core.cpu.Cpu;
import com.sh32sim.engine.internal.core.cpu.Nvic;
import com.sh32sim.engine.internal.core.cpu.SystemControl;
import com.sh32sim.engine.internal.core.cpu.Vectors;
import com.sh32sim.engine.internal.core.memory.MemoryPort;
import com.sh32sim.engine.internal.core.memory.Mpu;
import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.state.Stateful;

/** The megabyte of processor registers at 0xE0000000. What is not modelled reads 0 and ignores writes. */
public final class SystemSpace implements MemoryPort.PrivateBus, Stateful {
    private static final int DWT = 0x1000;
    private static final int DWT_END = 0x2000;
    private static final int ICTR = 0xE004;
    private static final int ACTLR = 0xE008;
    private static final int SYSTICK = 0xE010;
    private static final int SYSTICK_END = 0xE020;
    private static final int NVIC = 0xE100;
    private static final int NVIC_END = 0xE4F0;
    private static final int SCB = 0xED00;
    private static final int MPU = 0xED90;
    private static final int MPU_END = 0xEDBC;
    private static final int DEMCR = 0xEDFC;
    private static final int STIR = 0xEF00;
    private static final int MON_PEND = 1 << 17;

    /** What AIRCR can ask for. */
    public interface ResetRequests {
        void resetSystem();

        void resetCore();
    }

    private final Cpu cpu;
    private final SystemControl control;
    private final Nvic nvic;
    private final Mpu mpu;
    private final int irqCount;
    private final SysTick sysTick;
    private final NvicRegisters nvicRegisters;
    private final ScbRegisters scb;
    private final Dwt dwt;
    private final Itm itm;

    public SystemSpace(Core core, Mpu mpu, MachineListener listener, ResetRequests resets) {
        cpu = core.cpu();
        control = core.control();
        nvic = core.nvic();
        this.mpu = mpu;
        irqCount = core.options().irqCount();
        sysTick = new SysTick(core.timeline(), core.hclk(), nvic, core.options());
        nvicRegisters = new NvicRegisters(nvic);
        scb = new ScbRegisters(cpu, control, nvic, resets);
        dwt = new Dwt(core.hclk(), control);
        itm = new Itm(core.timeline(), listener);
    }

    /** A system reset spares the debug logic: DWT, ITM and DEMCR. */
    public void reset() {
        sysTick.reset();
        mpu.reset();
    }

    @Override
    public boolean admitsUnprivileged(int offset) {
        return offset < DWT || (offset == STIR && control.configured(SystemControl.USERSETMPEND));
    }

    @Override
    public int read(int offset, int lanes) {
        return within(offset, SYSTICK, SYSTICK_END) ? sysTick.read(offset - SYSTICK, lanes) : peek(offset);
    }

    @Override
    public int peek(int offset) {
        if (offset < DWT_END) {
            return offset < DWT ? itm.peek(offset) : dwt.peek(offset - DWT);
        } else if (within(offset, SYSTICK, SYSTICK_END)) {
            return sysTick.peek(offset - SYSTICK);
        } else if (within(offset, NVIC, NVIC_END)) {
            return nvicRegisters.peek(offset - NVIC);
        } else if (within(offset, SCB, MPU_END)) {
            return offset < MPU ? scb.peek(offset - SCB) : mpu.peek(offset - MPU);
        }
        return switch (offset) {
            case ICTR -> (irqCount - 1) / 32;
            case ACTLR -> control.actlr;
            case DEMCR -> control.demcr | ((nvic.pending() & Nvic.bit(Vectors.DEBUG_MONITOR)) != 0 ? MON_PEND : 0);
            default -> 0;
        };
    }

    @Override
    public void write(int offset, int value, int lanes) {
        if (offset < DWT && !cpu.privileged()) {
            itm.writeUnprivileged(offset, value, lanes);
        } else if (offset < DWT) {
            itm.write(offset, value, lanes);
        } else if (offset < DWT_END) {
            dwt.write(offset - DWT, value, lanes);
        } else if (within(offset, SYSTICK, SYSTICK_END)) {
            sysTick.write(offset - SYSTICK, value, lanes);
        } else if (within(offset, NVIC, NVIC_END)) {
            nvicRegisters.write(offset - NVIC, value, lanes);
        } else if (within(offset, SCB, MPU)) {
            scb.write(offset - SCB, value, lanes);
        } else if (within(offset, MPU, MPU_END)) {
            mpu.write(offset - MPU, value, lanes);
        } else if (offset == ACTLR) {
            control.actlr = Lanes.merge(control.actlr, value, lanes) & 7;
        } else if (offset == DEMCR) {
            writeMonitorControl(Lanes.merge(peek(DEMCR), value, lanes));
        } else if (offset == STIR && (value & 0x1FF) < irqCount) {
            nvic.pend(Nvic.bit(Vectors.FIRST_IRQ + (value & 0x1FF)));
        }
    }

    private void writeMonitorControl(int value) {
        control.demcr = value & 0x010D_07F1;
        if ((value & MON_PEND) != 0) {
            nvic.pend(Nvic.bit(Vectors.DEBUG_MONITOR));
        } else {
            nvic.unpend(Nvic.bit(Vectors.DEBUG_MONITOR));
        }
        dwt.followEnables();
    }

    private static boolean within(int offset, int start, int end) {
        return offset >= start && offset < end;
    }

    @Override
    public void exchange(StateExchange state) {
        state.part("sysTick", sysTick);
        state.part("mpu", mpu);
        state.part("dwt", dwt);
        state.part("itm", itm);
    }
}
