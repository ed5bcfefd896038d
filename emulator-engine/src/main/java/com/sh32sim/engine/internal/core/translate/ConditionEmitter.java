package com.sh32sim.engine.internal.core.translate;

import static com.sh32sim.engine.internal.core.translate.Bytecode.CARRY;
import static com.sh32sim.engine.internal.core.translate.Bytecode.LEFT;
import static com.sh32sim.engine.internal.core.translate.Bytecode.NZ;
import static com.sh32sim.engine.internal.core.translate.Bytecode.OVERFLOW;
import static com.sh32sim.engine.internal.core.translate.Bytecode.RIGHT;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFGE;
import static org.objectweb.asm.Opcodes.IFLT;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IF_ICMPEQ;
import static org.objectweb.asm.Opcodes.IF_ICMPGE;
import static org.objectweb.asm.Opcodes.IF_ICMPGT;
import static org.objectweb.asm.Opcodes.INEG;
import static org.objectweb.asm.Opcodes.IOR;
import static org.objectweb.asm.Opcodes.IXOR;
import static org.objectweb.asm.Opcodes.L2I;
import static org.objectweb.asm.Opcodes.LSHR;

import com.sh32sim.engine.internal.core.isa.Condition;
import com.sh32sim.engine.internal.core.isa.Op;
import org.objectweb.asm.Label;

/** Tests conditions. After a compare it looks at the operands, so the flags often need not be worked out at all. */
final class ConditionEmitter {
    private ConditionEmitter() {}

    static int flagsRead(Node node) {
        if (!node.isConditional() || usesOperands(node)) {
            return 0;
        }
        return switch (node.condition() & ~1) {
            case Condition.EQ, Condition.MI -> Node.NZ;
            case Condition.CS -> Node.C;
            case Condition.VS -> Node.V;
            case Condition.HI -> Node.NZ | Node.C;
            default -> Node.NZ | Node.V;
        };
    }

    private static boolean usesOperands(Node node) {
        int pair = node.condition() & ~1;
        return node.followsCompare && pair != Condition.MI && pair != Condition.VS;
    }

    /** Jumps to {@code otherwise} if the node's condition fails. */
    static void require(Bytecode code, Node node, Label otherwise) {
        if (node.in.op == Op.CBZ || node.in.op == Op.CBNZ) {
            code.read(node, node.in.rn).jump(node.in.op == Op.CBZ ? IFNE : IFEQ, otherwise);
            return;
        }
        int pair = node.condition() & ~1;
        int jumpIfEvenHolds = usesOperands(node) ? compareOperands(code, pair) : testFlags(code, pair);
        code.jump(Condition.isInverted(node.condition()) ? jumpIfEvenHolds : opposite(jumpIfEvenHolds), otherwise);
    }

    /** The JVM numbers its conditional jumps in opposite pairs, each starting on an odd opcode. */
    private static int opposite(int jump) {
        return ((jump + 1) ^ 1) - 1;
    }

    private static int compareOperands(Bytecode code, int pair) {
        int bias = pair == Condition.CS || pair == Condition.HI ? Integer.MIN_VALUE : 0;
        code.load(LEFT).with(IADD, bias).load(RIGHT).with(IADD, bias);
        return switch (pair) {
            case Condition.EQ -> IF_ICMPEQ;
            case Condition.CS, Condition.GE -> IF_ICMPGE;
            default -> IF_ICMPGT;
        };
    }

    private static int testFlags(Bytecode code, int pair) {
        switch (pair) {
            case Condition.EQ -> code.load(NZ).op(L2I);
            case Condition.CS -> code.load(CARRY);
            case Condition.MI -> negative(code);
            case Condition.VS -> code.load(OVERFLOW);
            case Condition.HI -> notZero(code).load(CARRY).op(IAND);
            case Condition.GE -> negative(code).load(OVERFLOW).op(IXOR);
            default -> negative(notZero(code)).load(OVERFLOW).op(IXOR).not().op(IAND);
        }
        return pair == Condition.EQ ? IFEQ : pair == Condition.GE ? IFGE : IFLT;
    }

    /** Pushes N in the sign bit. */
    private static Bytecode negative(Bytecode code) {
        return code.load(NZ).push(32).op(LSHR, L2I);
    }

    /** Pushes the opposite of Z in the sign bit. */
    private static Bytecode notZero(Bytecode code) {
        return code.load(NZ).op(L2I, DUP, INEG, IOR);
    }
}
