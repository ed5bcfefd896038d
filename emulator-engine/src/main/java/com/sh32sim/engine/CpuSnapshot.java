package com.sh32sim.engine;

import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The processor at one moment.
 *
 * @param registers unsigned values of r0 to r12, sp, lr, pc, xpsr, msp, psp, primask, basepri, faultmask and control
 * @param symbol the program counter as {@code main+0x1c}, if the image has symbols
 * @param exception {@code Thread}, or the running handler: {@code HardFault}, {@code SysTick}, {@code IRQ21}
 */
public record CpuSnapshot(
        Map<String, Long> registers, @Nullable String symbol, String exception, boolean privileged) {
    /** The address of the next instruction. */
    public long pc() {
        return Objects.requireNonNull(registers.get("pc"));
    }
}
