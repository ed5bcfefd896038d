package com.sh32sim.engine.internal.core.translate;

import com.sh32sim.engine.internal.bus.Bus;
import com.sh32sim.engine.internal.core.interpret.DecodedMemory;
import com.sh32sim.engine.internal.core.isa.Alu;

/** What a translation may rely on: the code, the mode, and the layout of the memories. */
record Surroundings(RegionTable table, Bus bus) {
    DecodedMemory code() {
        return table.code();
    }

    Mode mode() {
        return table.mode();
    }

    /** Whether wait states apply. */
    boolean codeIsSlow() {
        return !bus.memory(bus.memoryIndexAt(code().base())).isRam();
    }

    /** Whether a read of the code's own memory can be done now, once and for all. */
    boolean isConstant(int address, int bytes) {
        return code().isConstant() && !mode().mpu() && code().contains(address) && (address & (bytes - 1)) == 0;
    }

    int constant(int address, int bytes, boolean signed) {
        return Alu.extend(code().word(address) >>> (address << 3), 8 * bytes, signed);
    }
}
