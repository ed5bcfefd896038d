package com.sh32sim.engine.internal.core.interpret;

import com.sh32sim.engine.internal.core.cpu.Cpu;
import com.sh32sim.engine.internal.core.cpu.Fault;
import com.sh32sim.engine.internal.core.cpu.FaultCause;
import com.sh32sim.engine.internal.core.isa.Alu;
import com.sh32sim.engine.internal.core.isa.Instruction;
import com.sh32sim.engine.internal.core.memory.MemoryPort;

/** Executes loads and stores. A load of the PC leaves its value in r15 for the caller to branch to. */
final class MemoryOperations {
    private final Cpu cpu;
    private final int[] r;
    private final MemoryPort memory;
    private final int[] words = new int[16];

    MemoryOperations(Cpu cpu, MemoryPort memory) {
        this.cpu = cpu;
        this.r = cpu.r;
        this.memory = memory;
    }

    void execute(Site site) {
        Instruction in = site.instruction;
        int address = r[in.rn] + (r[in.rm] << in.amount) + in.imm;
        memory.takeTouched();
        try {
            transfer(in, address);
        } finally {
            site.noteAccess(memory.takeTouched(), address);
        }
    }

    private void transfer(Instruction in, int address) {
        boolean privileged = cpu.privileged() && !in.unprivileged;
        switch (in.op) {
            case LOAD -> {
                int value = memory.load(address, in.width, privileged);
                r[in.rn] += in.step;
                r[in.rd] = Alu.extend(value, 8 * in.width, in.signed);
            }
            case STORE -> {
                memory.store(address, r[in.ra], in.width, privileged);
                r[in.rn] += in.step;
            }
            case LOAD_MULTIPLE -> {
                memory.loadWords(aligned(in, address), words, in.registers.length, privileged);
                r[in.rn] += in.step;
                for (int i = 0; i < in.registers.length; i++) {
                    r[in.registers[i]] = words[i];
                }
            }
            case STORE_MULTIPLE -> {
                for (int i = 0; i < in.registers.length; i++) {
                    words[i] = r[in.registers[i]];
                }
                memory.storeWords(aligned(in, address), words, in.registers.length, privileged);
                r[in.rn] += in.step;
            }
            case LOAD_EXCLUSIVE -> {
                r[in.rd] = memory.load(aligned(in, address), in.width, privileged);
                cpu.exclusive = true;
            }
            case STORE_EXCLUSIVE -> storeExclusive(in, aligned(in, address), privileged);
            default -> r[Instruction.PC] += 2 * memory.load(address, in.width, privileged);
        }
    }

    /** The Cortex-M3's monitor remembers no address. */
    private void storeExclusive(Instruction in, int address, boolean privileged) {
        if (cpu.exclusive) {
            memory.store(address, r[in.ra], in.width, privileged);
        }
        r[in.rd] = cpu.exclusive ? 0 : 1;
        cpu.exclusive = false;
    }

    private static int aligned(Instruction in, int address) {
        if ((address & (in.width - 1)) != 0) {
            throw new Fault(FaultCause.UNALIGNED, address);
        }
        return address;
    }
}
