package com.sh32sim.engine.internal.core.interpret;

import com.sh32sim.engine.internal.core.cpu.Core;
import com.sh32sim.engine.internal.core.cpu.Cpu;
import com.sh32sim.engine.internal.core.cpu.CycleMeter;
import com.sh32sim.engine.internal.core.cpu.Fault;
import com.sh32sim.engine.internal.core.cpu.FaultCause;
import com.sh32sim.engine.internal.core.cpu.SystemControl;
import com.sh32sim.engine.internal.core.isa.Alu;
import com.sh32sim.engine.internal.core.isa.Instruction;
import com.sh32sim.engine.internal.core.isa.Op;
import com.sh32sim.engine.internal.core.isa.Timing;

/** Executes the instructions that work on registers alone. */
final class DataOperations {
    private final Cpu cpu;
    private final int[] r;
    private final CycleMeter meter;
    private final SystemControl control;

    DataOperations(Core core) {
        cpu = core.cpu();
        r = cpu.r;
        meter = core.meter();
        control = core.control();
    }

    void logic(Instruction in, boolean setsFlags) {
        int a = r[in.rn];
        int b = operand(in);
        int result = switch (in.op) {
            case AND -> a & b;
            case BIC -> a & ~b;
            case ORR, MOV -> a | b;
            case ORN, MVN -> a | ~b;
            default -> a ^ b;
        };
        if (setsFlags) {
            cpu.nz = result;
            if (in.amount != 0) {
                cpu.carry = in.shift.carryOut(r[in.rm], in.amount, cpu.carry);
            } else if (in.rotated) {
                cpu.carry = in.imm;
            }
        }
        r[in.rd] = result;
    }

    void arithmetic(Instruction in, boolean setsFlags) {
        int a = r[in.rn];
        int b = operand(in);
        switch (in.op) {
            case ADD -> add(in, a, b, 0, setsFlags);
            case ADC -> add(in, a, b, cpu.carry >>> 31, setsFlags);
            case SUB -> add(in, a, ~b, 1, setsFlags);
            case SBC -> add(in, a, ~b, cpu.carry >>> 31, setsFlags);
            default -> add(in, b, ~a, 1, setsFlags);
        }
    }

    private void add(Instruction in, int a, int b, int carryIn, boolean setsFlags) {
        int sum = a + b + carryIn;
        r[in.rd] = sum;
        if (setsFlags) {
            cpu.nz = sum;
            cpu.carry = Alu.carry(a, b, sum);
            cpu.overflow = Alu.overflow(a, b, sum);
        }
    }

    void compute(Instruction in, boolean setsFlags) {
        int a = r[in.rn];
        int b = r[in.rm];
        int result = switch (in.op) {
            case SHIFT -> in.shift.apply(a, b & 0xFF, cpu.carry);
            case MUL, MLA -> r[in.ra] + a * b;
            case MLS -> r[in.ra] - a * b;
            case MULL, MLAL -> multiplyLong(in, a, b);
            case DIV -> divide(in, a, b);
            case SATURATE -> saturate(in);
            case INSERT -> (r[in.rd] & ~in.fieldMask()) | ((a | in.imm) << in.amount & in.fieldMask());
            case EXTRACT -> Alu.extend(Integer.rotateRight(a, in.amount), in.width, in.signed);
            case CLZ -> Integer.numberOfLeadingZeros(a);
            case RBIT -> Integer.reverse(a);
            case REV -> Integer.reverseBytes(a);
            case REV16 -> Alu.rev16(a);
            default -> Alu.revsh(a);
        };
        r[in.rd] = result;
        if (setsFlags) {
            cpu.nz = result;
            if (in.op == Op.SHIFT) {
                cpu.carry = in.shift.carryOut(a, b & 0xFF, cpu.carry);
            }
        }
    }

    /** Writes the high word and gives the low one. */
    private int multiplyLong(Instruction in, int a, int b) {
        boolean accumulates = in.op == Op.MLAL;
        long result = Alu.multiplyLong(a, b, in.signed);
        if (accumulates) {
            result += (long) r[in.ra] << 32 | Integer.toUnsignedLong(r[in.rd]);
        }
        r[in.ra] = (int) (result >> 32);
        meter.spend(Timing.multiplyLong(a, b, in.signed, accumulates));
        return (int) result;
    }

    private int divide(Instruction in, int dividend, int divisor) {
        if (divisor == 0 && control.configured(SystemControl.DIV_0_TRP)) {
            throw new Fault(FaultCause.DIVISION_BY_ZERO, in.address);
        }
        meter.spend(Timing.divide(dividend, divisor, in.signed));
        return Alu.divide(dividend, divisor, in.signed);
    }

    private int saturate(Instruction in) {
        int value = operand(in);
        int result = Alu.saturate(value, in.width, in.signed);
        cpu.saturated |= result != value;
        return result;
    }

    private int operand(Instruction in) {
        return in.amount == 0 ? r[in.rm] | in.imm : in.shift.apply(r[in.rm], in.amount, cpu.carry);
    }
}
