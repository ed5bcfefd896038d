package com.sh32sim.engine.internal.core.translate;

import static com.sh32sim.engine.internal.core.isa.Instruction.DISCARD;
import static com.sh32sim.engine.internal.core.isa.Instruction.PC;
import static com.sh32sim.engine.internal.core.isa.Instruction.SP;
import static com.sh32sim.engine.internal.core.isa.Instruction.ZERO;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.BIPUSH;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INEG;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.IOR;
import static org.objectweb.asm.Opcodes.ISHL;
import static org.objectweb.asm.Opcodes.ISHR;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.IUSHR;
import static org.objectweb.asm.Opcodes.IXOR;
import static org.objectweb.asm.Opcodes.LADD;
import static org.objectweb.asm.Opcodes.LLOAD;
import static org.objectweb.asm.Opcodes.LSTORE;
import static org.objectweb.asm.Opcodes.LSUB;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.SIPUSH;
import static org.objectweb.asm.Opcodes.SWAP;

import com.sh32sim.engine.internal.core.cpu.Cpu;
import com.sh32sim.engine.internal.core.cpu.CycleMeter;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/** Writes the body of {@link Region#run}, in which the processor's registers are local variables. */
final class Bytecode {
    static final int CPU = 1;
    static final int PORTS = 2;
    static final int INDEX = 3;
    static final int EXIT = 4;
    static final int FUEL = 5;
    static final int NZ = 7;
    static final int CARRY = 9;
    static final int OVERFLOW = 10;

    /** The operands of the last subtraction that set the flags, kept for the branches that follow it. */
    static final int LEFT = 11;

    static final int RIGHT = 12;
    static final int VALUE = 13;
    static final int ADDRESS = 14;
    static final int TARGET = 15;
    static final int WIDE = 16;
    static final int REGISTER_FILE = 18;
    static final int FIRST_REGISTER = 19;
    static final int FIRST_MEMORY = FIRST_REGISTER + PC;

    static final String CPU_CLASS = Type.getInternalName(Cpu.class);
    static final String PORTS_CLASS = Type.getInternalName(Ports.class);
    static final String METER_CLASS = Type.getInternalName(CycleMeter.class);

    final MethodVisitor out;

    /** Saves the registers and returns {@link #EXIT}. */
    final Label leave = new Label();

    final List<Exit> exits = new ArrayList<>();

    /** The local variables that the code mentions, and those that it assigns. */
    final BitSet used = new BitSet();

    final BitSet written = new BitSet();

    Bytecode(MethodVisitor out) {
        this.out = out;
    }

    Bytecode op(int... opcodes) {
        for (int opcode : opcodes) {
            out.visitInsn(opcode);
        }
        return this;
    }

    Bytecode push(int value) {
        if (value >= -1 && value <= 5) {
            out.visitInsn(ICONST_0 + value);
        } else if (value == (short) value) {
            out.visitIntInsn(value == (byte) value ? BIPUSH : SIPUSH, value);
        } else {
            out.visitLdcInsn(value);
        }
        return this;
    }

    Bytecode pushLong(long value) {
        out.visitLdcInsn(value);
        return this;
    }

    Bytecode push(boolean value) {
        return push(value ? 1 : 0);
    }

    /** Applies an operation with a constant to the top of the stack, unless that would change nothing. */
    Bytecode with(int opcode, int constant) {
        boolean neutral = opcode == IAND ? constant == -1 : constant == 0;
        return neutral ? this : push(constant).op(opcode);
    }

    Bytecode not() {
        return with(IXOR, -1);
    }

    Bytecode rotateRight(int bits) {
        return bits == 0
                ? this
                : op(DUP).with(IUSHR, bits).op(SWAP).with(ISHL, 32 - bits).op(IOR);
    }

    Bytecode extend(int bits, boolean signed) {
        return signed ? with(ISHL, 32 - bits).with(ISHR, 32 - bits) : with(IAND, -1 >>> -bits);
    }

    Bytecode load(int local) {
        used.set(local);
        boolean reference = local == CPU || local == PORTS || local == REGISTER_FILE || local >= FIRST_MEMORY;
        out.visitVarInsn(reference ? ALOAD : isLong(local) ? LLOAD : ILOAD, local);
        return this;
    }

    Bytecode store(int local) {
        used.set(local);
        written.set(local);
        boolean reference = local == REGISTER_FILE || local >= FIRST_MEMORY;
        out.visitVarInsn(reference ? ASTORE : isLong(local) ? LSTORE : ISTORE, local);
        return this;
    }

    private static boolean isLong(int local) {
        return local == FUEL || local == NZ || local == WIDE;
    }

    Bytecode read(Node node, int register) {
        if (register == PC || register == ZERO) {
            return push(register == PC ? node.in.pcValue() : 0);
        }
        return load(FIRST_REGISTER + register);
    }

    Bytecode write(int register) {
        if (register == DISCARD) {
            return op(POP);
        }
        return with(IAND, register == SP ? ~3 : -1).store(FIRST_REGISTER + register);
    }

    /** Adds a constant to a register. The stack pointer stays aligned, so it may need no mask. */
    Bytecode increment(Node node, int register, int amount) {
        if (amount == 0) {
            return this;
        }
        read(node, register).with(IADD, amount);
        return (amount & 3) == 0 ? store(FIRST_REGISTER + register) : write(register);
    }

    Bytecode jump(int opcode, Label target) {
        out.visitJumpInsn(opcode, target);
        return this;
    }

    Bytecode place(Label label) {
        out.visitLabel(label);
        return this;
    }

    Bytecode call(Class<?> owner, String name, String descriptor) {
        out.visitMethodInsn(INVOKESTATIC, Type.getInternalName(owner), name, descriptor, false);
        return this;
    }

    Bytecode callPorts(String name, String descriptor) {
        out.visitMethodInsn(INVOKEVIRTUAL, PORTS_CLASS, name, descriptor, false);
        return this;
    }

    Bytecode port(String field, String descriptor) {
        load(PORTS).out.visitFieldInsn(GETFIELD, PORTS_CLASS, field, descriptor);
        return this;
    }

    Bytecode burn(long fuel) {
        return fuel == 0 ? this : load(FUEL).pushLong(fuel).op(LSUB).store(FUEL);
    }

    Bytecode spend(int cycles) {
        return burn((long) cycles << CycleMeter.COUNT_BITS);
    }

    /** Spends the cycles on top of the stack. */
    Bytecode spendComputed() {
        return with(ISHL, CycleMeter.COUNT_BITS)
                .op(INEG, I2L)
                .load(FUEL)
                .op(LADD)
                .store(FUEL);
    }

    /** Makes the meter exact, for a call out or on leaving. */
    Bytecode publishFuel(long debt) {
        port("meter", "L" + METER_CLASS + ";").load(FUEL);
        if (debt != 0) {
            pushLong(debt).op(LSUB);
        }
        out.visitFieldInsn(PUTFIELD, METER_CLASS, "fuel", "J");
        return this;
    }

    Bytecode takeFuel(long debt) {
        port("meter", "L" + METER_CLASS + ";").out.visitFieldInsn(GETFIELD, METER_CLASS, "fuel", "J");
        if (debt != 0) {
            pushLong(debt).op(LADD);
        }
        return store(FUEL);
    }

    /** Chooses what {@link #leave}, or an exception, will report. */
    Bytecode prepareExit(Exit exit) {
        exits.add(exit);
        return push(2 * exits.size() - 1).store(EXIT);
    }

    /** Prepares to leave with the node's instruction not yet begun. */
    Bytecode prepareExit(Node node, Exit.Reason reason) {
        return prepareExit(new Exit(reason, node.in.address, node.it, node.debt));
    }
}
