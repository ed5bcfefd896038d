package com.sh32sim.engine.internal.core.interpret;

import com.sh32sim.engine.internal.bus.Bus;
import com.sh32sim.engine.internal.bus.Memory;
import com.sh32sim.engine.internal.core.cpu.Core;
import com.sh32sim.engine.internal.core.cpu.Cpu;
import com.sh32sim.engine.internal.core.cpu.CycleMeter;
import com.sh32sim.engine.internal.core.cpu.Fault;
import com.sh32sim.engine.internal.core.cpu.FaultCause;
import com.sh32sim.engine.internal.core.memory.Mpu;
import org.jspecify.annotations.Nullable;

/** Finds the instruction at an address, and keeps decoded code in step with memory. */
public final class Fetcher {
    private final Cpu cpu;
    private final Bus bus;
    private final Mpu mpu;
    private final @Nullable DecodedMemory[] decoded;
    private DecodedMemory recent;

    /** {@code flash} is the decoded form of one of the bus's memories. */
    public Fetcher(Core core, Bus bus, Mpu mpu, DecodedMemory flash) {
        this.cpu = core.cpu();
        this.bus = bus;
        this.mpu = mpu;
        recent = flash;
        decoded = new DecodedMemory[bus.memoryCount()];
        decoded[bus.memoryIndexAt(flash.base())] = flash;
        CycleMeter meter = core.meter();
        for (int index = 0; index < decoded.length; index++) {
            int overwritten = index;
            bus.memory(index).watchCode(meter::endBurst, () -> {
                decoded[overwritten] = null;
                recent = DecodedMemory.NONE;
                meter.endBurst();
            });
        }
    }

    /** The code of the memory with this index on the bus. Overwriting any of it replaces the whole. */
    public DecodedMemory code(int memoryIndex) {
        DecodedMemory code = decoded[memoryIndex];
        if (code == null) {
            Memory memory = bus.memory(memoryIndex);
            code = memory.isShared() ? DecodedMemory.ofConstant(memory) : DecodedMemory.ofChanging(memory);
            decoded[memoryIndex] = code;
        }
        return code;
    }

    Site fetch(int address) {
        Site site = recent.visited(address);
        if (site == null) {
            site = find(address);
        }
        if (mpu.isEnabled()) {
            checkExecutable(address);
            checkExecutable(site.instruction.next() - 2);
        }
        return site;
    }

    /** The site after the one just fetched or followed, if it can run with no further check. */
    @Nullable
    Site following(Site site) {
        Site next = site.following;
        if (next == null) {
            next = recent.visited(site.instruction.next());
            if (next != null) {
                site.following = next;
            }
        }
        return mpu.isEnabled() ? null : next;
    }

    private Site find(int address) {
        checkExecutable(address);
        int index = bus.memoryIndexAt(address);
        Site site = null;
        if (index >= 0) {
            recent = code(index);
            site = recent.visited(address);
            site = site != null ? site : recent.decode(address);
        }
        if (site == null) {
            throw new Fault(FaultCause.FETCH_UNMAPPED, address);
        }
        return site;
    }

    private void checkExecutable(int address) {
        if (!mpu.allows(address, Mpu.EXECUTE, cpu.privileged())) {
            throw new Fault(FaultCause.FETCH_FORBIDDEN, address);
        }
    }
}
