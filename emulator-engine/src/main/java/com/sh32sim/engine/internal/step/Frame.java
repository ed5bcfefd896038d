package com.sh32sim.engine.internal.step;

import com.sh32sim.engine.Machine;
import com.sh32sim.engine.internal.core.cpu.Cpu;
import com.sh32sim.engine.internal.core.cpu.Vectors;
import java.util.Map;

/**
 * Where the processor is, as far as stepping cares.
 *
 * @param exception the number of the running handler, or 0 in Thread mode
 */
public record Frame(long pc, long sp, int exception) {
    public static Frame of(Machine machine) {
        Map<String, Long> registers = machine.cpu().registers();
        return new Frame(
                registers.getOrDefault("pc", 0L),
                registers.getOrDefault("sp", 0L),
                registers.getOrDefault("xpsr", 0L).intValue() & Cpu.IPSR_MASK);
    }

    /** Whether this is in an interrupt that came on top of {@code other}. Faults and SVC are the code's own doing. */
    public boolean interrupts(Frame other) {
        return isInInterrupt() && isInHandlerOver(other);
    }

    boolean isInInterrupt() {
        return exception == Vectors.NMI || exception >= Vectors.PENDSV;
    }

    /** Handlers share one stack, so a nested one lies deeper. */
    boolean isInHandlerOver(Frame other) {
        return exception != 0 && exception != other.exception && (other.exception == 0 || sp < other.sp);
    }
}
