package com.sh32sim.engine.internal.core.translate;

import com.sh32sim.engine.internal.bus.Bus;
import com.sh32sim.engine.internal.bus.Memory;
import com.sh32sim.engine.internal.core.cpu.Cpu;
import com.sh32sim.engine.internal.core.memory.MemoryPort;
import com.sh32sim.engine.internal.core.memory.Mpu;

/** Decides whether a region may be entered while the MPU is on, and keeps the tables of rights that it consults. */
final class EntryGuard {
    private final Cpu cpu;
    private final Bus bus;
    private final Mpu mpu;
    private final Ports ports;
    private final byte[][] rights = new byte[MemoryPort.DIRECT_MEMORIES][];
    private int revision = -1;

    // A stretch of addresses that the running code is known to be allowed to execute.
    private int executableFrom;
    private int executableTo;

    EntryGuard(Cpu cpu, Bus bus, Mpu mpu, Ports ports) {
        this.cpu = cpu;
        this.bus = bus;
        this.mpu = mpu;
        this.ports = ports;
    }

    boolean admits(Region.Outline region) {
        int readRight = cpu.privileged() ? Mpu.READ : Mpu.READ << Mpu.UNPRIVILEGED_SHIFT;
        if (revision != mpu.revision() || readRight != ports.readRight) {
            refreshRights();
            ports.readRight = readRight;
            executableTo = 0;
        }
        return (region.lowest() >= executableFrom && region.highest() < executableTo) || isExecutable(region);
    }

    private void refreshRights() {
        if (revision == mpu.revision()) {
            return;
        }
        revision = mpu.revision();
        for (int index = 0; index < rights.length; index++) {
            Memory memory = bus.memory(index);
            if (rights[index] == null) {
                rights[index] = new byte[memory.size() >> Mpu.GRANULE_SHIFT];
            }
            mpu.describe(memory.base(), rights[index]);
        }
        ports.setRights(rights);
    }

    private boolean isExecutable(Region.Outline region) {
        int index = bus.memoryIndexAt(region.entry());
        int base = bus.memory(index).base();
        // Growing the known stretch, where it is in the same memory, saves looking again for the next region.
        boolean joins =
                executableTo > base && executableTo <= base + bus.memory(index).size();
        int from = joins ? Math.min(executableFrom, region.lowest()) : region.lowest();
        int to = joins ? Math.max(executableTo - 1, region.highest()) : region.highest();
        for (int granule = (from - base) >> Mpu.GRANULE_SHIFT; granule <= (to - base) >> Mpu.GRANULE_SHIFT; granule++) {
            if ((rights[index][granule] & ports.readRight * Mpu.EXECUTE) == 0) {
                executableTo = 0;
                return joins && isExecutable(region);
            }
        }
        executableFrom = from;
        executableTo = to + 1;
        return true;
    }
}
