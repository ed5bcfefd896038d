package com.sh32sim.engine.internal.step;

import com.sh32sim.engine.Machine;
import com.sh32sim.engine.internal.core.cpu.Cpu;
import com.sh32sim.engine.internal.core.exception.Exceptions;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A handler's return may lead straight into an interrupt that was waiting, which then returns in its place. */
final class TailChain {
    private static final long VTOR = 0xE000_ED08L;
    private static final int RETURNS_TO_PROCESS_STACK = 1 << 2;
    private static final int STACKED_PC = 24;
    private static final int STACKED_XPSR = 28;
    private static final int FRAME_BYTES = 32;
    private static final int WAS_ALIGNED = 1 << 9;

    private TailChain() {}

    /** Where the interrupted code goes on, if the return that led to {@code now} began an interrupt's handler. */
    static @Nullable Frame resumption(Machine machine, Frame now) {
        Map<String, Long> registers = machine.cpu().registers();
        int link = registers.getOrDefault("lr", 0L).intValue();
        if (!now.isInInterrupt() || !Exceptions.isReturnValue(link)) {
            return null;
        }
        try {
            long handler = word(machine, word(machine, VTOR) + (long) Integer.BYTES * now.exception()) & ~1;
            long stack = registers.getOrDefault((link & RETURNS_TO_PROCESS_STACK) != 0 ? "psp" : "msp", 0L);
            long xpsr = word(machine, stack + STACKED_XPSR);
            long sp = stack + FRAME_BYTES + ((xpsr & WAS_ALIGNED) != 0 ? Integer.BYTES : 0);
            return now.pc() == handler
                    ? new Frame(word(machine, stack + STACKED_PC) & ~1, sp, (int) xpsr & Cpu.IPSR_MASK)
                    : null;
        } catch (IllegalArgumentException unmapped) {
            return null;
        }
    }

    private static long word(Machine machine, long address) {
        ByteBuffer bytes = ByteBuffer.wrap(machine.readMemory(address, Integer.BYTES));
        return Integer.toUnsignedLong(bytes.order(ByteOrder.LITTLE_ENDIAN).getInt());
    }
}
