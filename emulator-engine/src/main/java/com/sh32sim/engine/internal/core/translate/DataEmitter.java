package com.sh32sim.engine.internal.core.translate;

import static com.sh32sim.engine.internal.core.isa.Instruction.SP;
import static com.sh32sim.engine.internal.core.isa.Instruction.ZERO;
import static com.sh32sim.engine.internal.core.translate.Bytecode.CARRY;
import static com.sh32sim.engine.internal.core.translate.Bytecode.LEFT;
import static com.sh32sim.engine.internal.core.translate.Bytecode.NZ;
import static com.sh32sim.engine.internal.core.translate.Bytecode.OVERFLOW;
import static com.sh32sim.engine.internal.core.translate.Bytecode.RIGHT;
import static com.sh32sim.engine.internal.core.translate.Bytecode.VALUE;
import static com.sh32sim.engine.internal.core.translate.Bytecode.WIDE;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.DUP2;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.IDIV;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IF_ICMPEQ;
import static org.objectweb.asm.Opcodes.IMUL;
import static org.objectweb.asm.Opcodes.IOR;
import static org.objectweb.asm.Opcodes.ISHL;
import static org.objectweb.asm.Opcodes.ISHR;
import static org.objectweb.asm.Opcodes.ISUB;
import static org.objectweb.asm.Opcodes.IUSHR;
import static org.objectweb.asm.Opcodes.IXOR;
import static org.objectweb.asm.Opcodes.L2I;
import static org.objectweb.asm.Opcodes.LADD;
import static org.objectweb.asm.Opcodes.LAND;
import static org.objectweb.asm.Opcodes.LMUL;
import static org.objectweb.asm.Opcodes.LSHL;
import static org.objectweb.asm.Opcodes.LSHR;
import static org.objectweb.asm.Opcodes.PUTFIELD;

import com.sh32sim.engine.internal.core.isa.Alu;
import com.sh32sim.engine.internal.core.isa.Instruction;
import com.sh32sim.engine.internal.core.isa.Op;
import com.sh32sim.engine.internal.core.isa.Shift;
import com.sh32sim.engine.internal.core.isa.Timing;
import java.util.Locale;
import org.objectweb.asm.Label;

/**
 * Emits an instruction that works on registers alone. The common ones are written out instead of calling {@link Alu},
 * because HotSpot inlines only so many bytes into one method.
 */
final class DataEmitter {
    private final Bytecode code;
    private final Node node;
    private final Instruction in;
    private final int liveFlags;

    DataEmitter(Bytecode code, Node node) {
        this.code = code;
        this.node = node;
        in = node.in;
        liveFlags = node.setsFlags() ? node.flagsLiveAfter : 0;
    }

    void logic() {
        boolean moves = in.op == Op.MOV || in.op == Op.MVN;
        if (!moves) {
            read(in.rn);
        }
        operand();
        if (in.op == Op.BIC || in.op == Op.ORN || in.op == Op.MVN) {
            code.not();
        }
        if (!moves) {
            code.op(in.op == Op.EOR ? IXOR : in.op == Op.AND || in.op == Op.BIC ? IAND : IOR);
        }
        if (isLive(Node.C) && in.amount != 0) {
            read(in.rm)
                    .with(ISHL, in.shift == Shift.LSL ? in.amount - 1 : 32 - in.amount)
                    .store(CARRY);
        } else if (isLive(Node.C) && in.rotated) {
            code.push(in.imm).store(CARRY);
        }
        finish();
    }

    void arithmetic() {
        boolean subtracts = in.op != Op.ADD && in.op != Op.ADC;
        if (in.rd == SP && in.rn == SP && in.rm == ZERO && !node.setsFlags() && (in.op == Op.ADD || in.op == Op.SUB)) {
            code.increment(node, SP, subtracts ? -in.imm : in.imm);
            return;
        }
        if (in.op == Op.RSB) {
            operand();
            read(in.rn);
        } else {
            read(in.rn);
            operand();
        }
        if (node.setsFlags()) {
            code.op(DUP2).store(RIGHT).store(LEFT);
        }
        code.op(subtracts ? ISUB : IADD);
        if (in.op == Op.ADC || in.op == Op.SBC) {
            code.load(CARRY).with(IUSHR, 31).op(IADD).with(IADD, subtracts ? -1 : 0);
        }
        if (isLive(Node.C | Node.V)) {
            code.op(DUP).store(VALUE);
            if (in.rm == ZERO && in.op != Op.RSB) {
                flagsOfConstantSum(subtracts ? ~in.imm : in.imm);
            } else {
                flagsOfSum(subtracts);
            }
        }
        finish();
    }

    /** {@link Alu#overflow} and {@link Alu#carry}. */
    private void flagsOfSum(boolean subtracts) {
        code.load(LEFT)
                .load(VALUE)
                .op(IXOR, DUP)
                .load(RIGHT)
                .load(subtracts ? LEFT : VALUE)
                .op(IXOR, IAND);
        code.op(DUP)
                .store(OVERFLOW)
                .op(IXOR)
                .load(RIGHT)
                .op(IXOR)
                .with(IXOR, subtracts ? -1 : 0)
                .store(CARRY);
    }

    /** The same, simplified by knowing the sign of what is added. */
    private void flagsOfConstantSum(int addend) {
        if (in.op == Op.SUB && in.imm == 0) {
            code.push(-1).store(CARRY).push(0).store(OVERFLOW);
            return;
        }
        code.load(LEFT).load(VALUE).not().op(addend < 0 ? IOR : IAND).store(CARRY);
        code.load(addend < 0 ? LEFT : VALUE)
                .load(addend < 0 ? VALUE : LEFT)
                .not()
                .op(IAND)
                .store(OVERFLOW);
    }

    void compute() {
        switch (in.op) {
            case SHIFT -> shiftByRegister();
            case MUL -> operands().op(IMUL);
            case MLA, MLS -> {
                read(in.ra);
                operands().op(IMUL, in.op == Op.MLA ? IADD : ISUB);
            }
            case MULL, MLAL -> multiplyLong();
            case DIV -> divide();
            case SATURATE -> saturate();
            case INSERT -> {
                read(in.rd).with(IAND, ~in.fieldMask());
                read(in.rn)
                        .with(IOR, in.imm)
                        .with(ISHL, in.amount)
                        .with(IAND, in.fieldMask())
                        .op(IOR);
            }
            case EXTRACT -> extract();
            case CLZ -> read(in.rn).call(Integer.class, "numberOfLeadingZeros", "(I)I");
            case RBIT -> read(in.rn).call(Integer.class, "reverse", "(I)I");
            case REV -> read(in.rn).call(Integer.class, "reverseBytes", "(I)I");
            case REV16 -> read(in.rn).call(Alu.class, "rev16", "(I)I");
            default -> read(in.rn).call(Alu.class, "revsh", "(I)I");
        }
        finish();
    }

    private void shiftByRegister() {
        String name = in.shift.name().toLowerCase(Locale.ROOT);
        if (isLive(Node.C)) {
            operands()
                    .with(IAND, 0xFF)
                    .load(CARRY)
                    .call(Alu.class, name + "Carry", "(III)I")
                    .store(CARRY);
        }
        operands().with(IAND, 0xFF);
        if (in.shift == Shift.ROR) {
            code.call(Integer.class, "rotateRight", "(II)I");
        } else {
            code.call(Alu.class, name, "(II)I");
        }
    }

    private void multiplyLong() {
        operands()
                .push(in.signed)
                .push(in.op == Op.MLAL)
                .call(Timing.class, "multiplyLong", "(IIZZ)I")
                .spendComputed();
        widen(in.rn, in.signed);
        widen(in.rm, in.signed).op(LMUL);
        if (in.op == Op.MLAL) {
            widen(in.ra, true).push(32).op(LSHL, LADD);
            widen(in.rd, false).op(LADD);
        }
        code.store(WIDE)
                .load(WIDE)
                .push(32)
                .op(LSHR, L2I)
                .write(in.ra)
                .load(WIDE)
                .op(L2I);
    }

    private Bytecode widen(int register, boolean signed) {
        read(register).op(I2L);
        return signed ? code : code.pushLong(0xFFFF_FFFFL).op(LAND);
    }

    private void divide() {
        code.prepareExit(node, Exit.Reason.HANDOVER);
        read(in.rm).jump(IFEQ, code.leave);
        operands().push(in.signed).call(Timing.class, "divide", "(IIZ)I").spendComputed();
        if (in.signed) {
            operands().op(IDIV);
        } else {
            operands().call(Integer.class, "divideUnsigned", "(II)I");
        }
    }

    private void saturate() {
        Label exact = new Label();
        operand();
        code.op(DUP).store(VALUE).push(in.width).push(in.signed).call(Alu.class, "saturate", "(IIZ)I");
        code.op(DUP).load(VALUE).jump(IF_ICMPEQ, exact).load(Bytecode.CPU).push(true);
        code.out.visitFieldInsn(PUTFIELD, Bytecode.CPU_CLASS, "saturated", "Z");
        code.place(exact);
    }

    private void extract() {
        read(in.rn);
        if (in.amount + in.width > 32) {
            code.rotateRight(in.amount).extend(in.width, in.signed);
        } else if (in.signed) {
            code.with(ISHL, 32 - in.amount - in.width).with(ISHR, 32 - in.width);
        } else {
            code.with(IUSHR, in.amount).extend(in.width, false);
        }
    }

    private void operand() {
        if (in.rm == ZERO) {
            code.push(in.imm);
            return;
        }
        read(in.rm);
        switch (in.shift) {
            case LSL -> code.with(ISHL, in.amount);
            case LSR -> code.with(in.amount == 32 ? IAND : IUSHR, in.amount & 31);
            case ASR -> code.with(ISHR, Math.min(in.amount, 31));
            case ROR -> code.rotateRight(in.amount);
            case RRX ->
                code.with(IUSHR, 1).load(CARRY).with(IAND, Integer.MIN_VALUE).op(IOR);
        }
    }

    private void finish() {
        if (isLive(Node.NZ)) {
            code.op(DUP, I2L).store(NZ);
        }
        code.write(in.rd);
    }

    private boolean isLive(int flags) {
        return (liveFlags & flags) != 0;
    }

    private Bytecode operands() {
        return read(in.rn).read(node, in.rm);
    }

    private Bytecode read(int register) {
        return code.read(node, register);
    }
}
