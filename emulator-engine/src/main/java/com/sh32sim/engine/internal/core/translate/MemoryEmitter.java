package com.sh32sim.engine.internal.core.translate;

import static com.sh32sim.engine.internal.core.isa.Instruction.PC;
import static com.sh32sim.engine.internal.core.isa.Instruction.SP;
import static com.sh32sim.engine.internal.core.isa.Instruction.ZERO;
import static com.sh32sim.engine.internal.core.translate.Bytecode.ADDRESS;
import static com.sh32sim.engine.internal.core.translate.Bytecode.FIRST_MEMORY;
import static com.sh32sim.engine.internal.core.translate.Bytecode.INDEX;
import static com.sh32sim.engine.internal.core.translate.Bytecode.PORTS;
import static com.sh32sim.engine.internal.core.translate.Bytecode.TARGET;
import static org.objectweb.asm.Opcodes.BALOAD;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.DUP2;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IALOAD;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.IASTORE;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IF_ICMPNE;
import static org.objectweb.asm.Opcodes.IOR;
import static org.objectweb.asm.Opcodes.ISHL;
import static org.objectweb.asm.Opcodes.ISHR;
import static org.objectweb.asm.Opcodes.IUSHR;
import static org.objectweb.asm.Opcodes.POP;

import com.sh32sim.engine.internal.bus.Memory;
import com.sh32sim.engine.internal.core.interpret.DecodedMemory;
import com.sh32sim.engine.internal.core.isa.Instruction;
import com.sh32sim.engine.internal.core.isa.Op;
import com.sh32sim.engine.internal.core.memory.MemoryPort;
import com.sh32sim.engine.internal.core.memory.Mpu;
import org.objectweb.asm.Label;

/**
 * Emits a load or store, for the memories that the interpreter has seen it reach. The array's own bounds check doubles
 * as the check of range and alignment: its exception leaves the region with the instruction not begun.
 */
final class MemoryEmitter {
    private static final int WORDS_PER_GRANULE = 1 << (Mpu.GRANULE_SHIFT - 2);

    private final Bytecode code;
    private final Surroundings surroundings;
    private final Node node;
    private final Instruction in;
    private final boolean stores;
    private final int words;

    MemoryEmitter(Bytecode code, Surroundings surroundings, Node node) {
        this.code = code;
        this.surroundings = surroundings;
        this.node = node;
        in = node.in;
        stores = in.op == Op.STORE || in.op == Op.STORE_MULTIPLE;
        words = Math.max(1, in.registers.length);
    }

    /** A branch leaves its checked target in {@link Bytecode#TARGET}. */
    void emit() {
        if (in.op == Op.LOAD && in.rn == ZERO && surroundings.isConstant(in.imm, in.width)) {
            code.push(surroundings.constant(in.imm, in.width, in.signed));
            deliver();
            code.spend(surroundings.mode().waits().data());
            return;
        }
        boolean irregular = (node.touched & MemoryPort.INDIRECT) != 0;
        code.prepareExit(node, irregular ? Exit.Reason.HANDOVER : Exit.Reason.SURPRISE);
        Label done = new Label();
        for (int rest = node.touched & ~MemoryPort.INDIRECT; rest != 0; rest &= rest - 1) {
            int memory = Integer.numberOfTrailingZeros(rest);
            if (!irregular && Integer.bitCount(rest) == 1) {
                direct(memory, code.leave);
                code.place(done);
                return;
            }
            Label miss = new Label();
            Memory layout = surroundings.bus().memory(memory);
            offsetFrom(layout.base(), in.imm)
                    .with(IAND, ~(layout.size() - in.width))
                    .jump(IFNE, miss);
            direct(memory, miss);
            code.jump(GOTO, done).place(miss);
        }
        if (irregular && in.op != Op.TABLE_BRANCH && in.registers.length == 0 && !in.loadsPc()) {
            callOut();
        } else {
            code.jump(GOTO, code.leave);
        }
        code.place(done);
    }

    private Bytecode offsetFrom(int base, int displacement) {
        code.read(node, in.rn);
        if (in.rm != ZERO) {
            code.read(node, in.rm).with(ISHL, in.amount).op(IADD);
        }
        return code.with(IADD, displacement - base);
    }

    private void direct(int memory, Label refused) {
        Memory layout = surroundings.bus().memory(memory);
        computeIndex(layout.base());
        if (surroundings.mode().mpu()) {
            checkRights(memory, refused);
        }
        for (int word = 0;
                stores && (surroundings.mode().markedMemories() >> memory & 1) != 0 && word < words;
                word++) {
            code.port("marks" + memory, "[B")
                    .load(INDEX)
                    .with(IADD, word)
                    .op(BALOAD)
                    .jump(IFNE, refused);
        }
        switch (in.op) {
            case STORE -> storeOne(memory);
            case STORE_MULTIPLE -> storeAll(memory);
            case LOAD_MULTIPLE -> loadAll(memory);
            default -> loadOne(memory);
        }
        if (!layout.isRam()) {
            code.spend(surroundings.mode().waits().data() * words);
        }
    }

    /** Bits that must be zero for alignment go to the top of the index, which puts it out of bounds. */
    private void computeIndex(int base) {
        if (in.width == 4 && in.rn == SP && in.rm == ZERO && (in.imm & 3) == 0) {
            // The stack pointer is always aligned, and HotSpot merges the checks of indexes with a common base.
            offsetFrom(base, 0).with(ISHR, 2).with(IADD, in.imm >> 2);
        } else if (in.width == 4) {
            offsetFrom(base, in.imm).rotateRight(2);
        } else {
            offsetFrom(base, in.imm).op(DUP).store(ADDRESS).with(IUSHR, 2);
            if (in.width == 2) {
                code.load(ADDRESS).with(ISHL, 31).op(IOR);
            }
        }
        code.store(INDEX);
    }

    private void checkRights(int memory, Label refused) {
        for (int word = 0; word < words - 1 + WORDS_PER_GRANULE; word += WORDS_PER_GRANULE) {
            code.port("rights" + memory, "[B").load(INDEX).with(IADD, Math.min(word, words - 1));
            code.with(IUSHR, Mpu.GRANULE_SHIFT - 2).op(BALOAD);
            code.port("readRight", "I").with(ISHL, stores ? 1 : 0).op(IAND).jump(IFEQ, refused);
        }
    }

    private Bytecode element(int memory, int word) {
        return code.load(FIRST_MEMORY + memory).load(INDEX).with(IADD, word);
    }

    /** Java takes shift counts modulo 32, so eight times the address selects its byte. */
    private Bytecode laneShift() {
        return code.load(ADDRESS).with(ISHL, 3);
    }

    private void loadOne(int memory) {
        element(memory, 0).op(IALOAD);
        if (in.width < 4) {
            laneShift().op(IUSHR).extend(8 * in.width, in.signed);
        }
        deliver();
    }

    private void deliver() {
        if (in.op == Op.TABLE_BRANCH) {
            code.with(ISHL, 1).with(IADD, in.pcValue() + 1);
        }
        if (in.op == Op.TABLE_BRANCH || in.rd == PC) {
            acceptTarget(code, surroundings, node);
            code.increment(node, in.rn, in.step);
        } else {
            code.increment(node, in.rn, in.step).write(in.rd);
        }
    }

    /** Takes a target off the stack. Leaving Thumb state, the memory or a handler is for the interpreter. */
    static void acceptTarget(Bytecode code, Surroundings surroundings, Node node) {
        DecodedMemory memory = surroundings.code();
        code.store(TARGET).prepareExit(node, Exit.Reason.HANDOVER);
        code.load(TARGET)
                .with(IADD, -memory.base() - 1)
                .with(IAND, ~(memory.size() - 2))
                .jump(IFNE, code.leave);
    }

    private void storeOne(int memory) {
        element(memory, 0);
        if (in.width == 4) {
            code.read(node, in.ra);
        } else {
            int mask = (1 << (8 * in.width)) - 1;
            code.op(DUP2, IALOAD).push(mask);
            laneShift().op(ISHL).not().op(IAND).read(node, in.ra).with(IAND, mask);
            laneShift().op(ISHL, IOR);
        }
        code.op(IASTORE).increment(node, in.rn, in.step);
    }

    /** If a later word is out of bounds, the interpreter stores the earlier ones again before it faults. */
    private void storeAll(int memory) {
        for (int word = 0; word < words; word++) {
            element(memory, word).read(node, in.registers[word]).op(IASTORE);
        }
        code.increment(node, in.rn, in.step);
    }

    /** No register changes until nothing more can go wrong. */
    private void loadAll(int memory) {
        int general = in.loadsPc() ? words - 1 : words;
        if (in.loadsPc()) {
            element(memory, 0).op(IALOAD, POP);
            element(memory, general).op(IALOAD);
            acceptTarget(code, surroundings, node);
        }
        for (int word = 0; word < general; word++) {
            element(memory, word).op(IALOAD);
        }
        code.increment(node, in.rn, in.step);
        for (int word = general - 1; word >= 0; word--) {
            boolean loadedAgain = word + 1 < general && in.registers[word + 1] == in.registers[word];
            code.write(loadedAgain ? Instruction.DISCARD : in.registers[word]);
        }
    }

    private void callOut() {
        Label done = new Label();
        code.publishFuel(node.debt);
        offsetFrom(0, in.imm).store(ADDRESS);
        for (int address : node.registers) {
            RegisterEmitter register = RegisterEmitter.of(code, surroundings, node, address);
            if (register != null) {
                Label other = new Label();
                code.load(ADDRESS).push(address).jump(IF_ICMPNE, other);
                register.emit();
                code.jump(GOTO, done).place(other);
            }
        }
        code.load(PORTS).load(ADDRESS);
        if (stores) {
            code.read(node, in.ra).push(in.width).push(in.address).callPorts("store", "(IIII)V");
            code.place(done).increment(node, in.rn, in.step);
        } else {
            code.push(in.width).push(in.address).callPorts("load", "(III)I");
            code.place(done).extend(8 * in.width, in.signed);
            deliver();
        }
        code.takeFuel(node.debt);
    }
}
