package com.sh32sim.engine.internal.core.translate;

import com.sh32sim.engine.internal.bus.Bus;
import com.sh32sim.engine.internal.bus.Device;
import com.sh32sim.engine.internal.core.cpu.Core;
import com.sh32sim.engine.internal.core.cpu.Cpu;
import com.sh32sim.engine.internal.core.cpu.CycleMeter;
import com.sh32sim.engine.internal.core.cpu.SpecialRegisters;
import com.sh32sim.engine.internal.core.memory.MemoryPort;
import com.sh32sim.engine.internal.core.trace.FlowCounts;
import com.sh32sim.engine.internal.core.trace.Trace;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What translated code reaches of one machine. Generated code finds these members by name. Memories 0 and 1 are RAM,
 * and 2 is flash.
 */
final class Ports {
    final CycleMeter meter;
    final int[] words0;
    final int[] words1;
    int[] words2;
    byte @Nullable [] marks0;
    byte @Nullable [] marks1;
    byte @Nullable [] rights0;
    byte @Nullable [] rights1;
    byte @Nullable [] rights2;
    long @Nullable [] counts0;
    long @Nullable [] counts1;
    long @Nullable [] counts2;

    /** The bit in the tables of rights that lets the running code read. The next bit lets it write. */
    int readRight;

    private final Trace trace;
    private final Cpu cpu;
    private final Bus bus;
    private final MemoryPort memory;
    private final SpecialRegisters special;

    Ports(Core core, Bus bus, MemoryPort memory) {
        meter = core.meter();
        trace = core.trace();
        cpu = core.cpu();
        this.bus = bus;
        this.memory = memory;
        special = new SpecialRegisters(cpu, core.nvic());
        words0 = bus.memory(0).words();
        words1 = bus.memory(1).words();
        words2 = bus.memory(2).words();
    }

    /**
     * Marks appear when first needed, and flash gets words of its own when first programmed.
     *
     * @return a bit for each memory that has marks
     */
    int refresh() {
        byte[] first = bus.memory(0).marks();
        byte[] second = bus.memory(1).marks();
        if (marks0 != first || marks1 != second || words2 != bus.memory(2).words()) {
            marks0 = first;
            marks1 = second;
            words2 = bus.memory(2).words();
        }
        return (first != null ? 1 : 0) | (second != null ? 2 : 0);
    }

    void refreshCounts() {
        FlowCounts counts = trace.counts();
        if (counts != null) {
            counts0 = counts.differences(0);
            counts1 = counts.differences(1);
            counts2 = counts.differences(2);
        }
    }

    void branched(boolean links, boolean indirect, int next, int target) {
        Objects.requireNonNull(trace.profile()).branched(links, indirect, next, target, meter.cycle());
    }

    void noteStack(int pointer) {
        if (!cpu.usingPsp()) {
            trace.noteMainStack(pointer);
        }
    }

    void setRights(byte[][] rights) {
        rights0 = rights[0];
        rights1 = rights[1];
        rights2 = rights[2];
    }

    int load(int address, int bytes, int pc) {
        cpu.pc = pc;
        return memory.load(address, bytes, cpu.privileged());
    }

    void store(int address, int value, int bytes, int pc) {
        cpu.pc = pc;
        memory.store(address, value, bytes, cpu.privileged());
    }

    /** Begins an access to a register that is known to be mapped. */
    Device device(int address, int pc) {
        cpu.pc = pc;
        return bus.mappedDevice(address);
    }

    int readSpecial(int register) {
        return special.read(register);
    }

    void writeSpecial(int register, int value) {
        special.write(register, value);
    }

    void changeState(int operand) {
        special.changeState(operand);
    }
}
