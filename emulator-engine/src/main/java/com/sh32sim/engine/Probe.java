package com.sh32sim.engine;

import com.sh32sim.engine.internal.bus.Bus;
import com.sh32sim.engine.internal.core.cpu.Core;
import com.sh32sim.engine.internal.core.isa.Decoder;
import com.sh32sim.engine.internal.core.isa.Disassembler;
import com.sh32sim.engine.internal.core.isa.Instruction;
import com.sh32sim.engine.internal.core.memory.MemoryPort;
import com.sh32sim.engine.internal.diagnostic.Diagnostics;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * A debugger's way into a machine. Breakpoints, watchpoints, coverage and profiles belong to the observer: they change
 * no result, stay over resets, and are in no checkpoint. Writes are inputs, and take effect at the present time.
 *
 * <p>A bad argument throws {@link IllegalArgumentException} with a message for the user, and changes nothing.
 */
public final class Probe {
    private static final int MOST_BREAKPOINTS = 4096;
    private static final int MOST_WATCHPOINTS = 64;

    private final Machine machine;
    private final Assembly parts;
    private final Core core;
    private final MemoryPort memory;

    Probe(Machine machine) {
        this.machine = machine;
        parts = machine.parts();
        core = parts.core();
        memory = parts.processor().memory();
    }

    /**
     * Has runs stop with {@link StopReason#BREAKPOINT} before the instruction at {@code address}, whose Thumb bit is
     * ignored. The next run goes on from there. Additions are counted, so several users can share an address.
     */
    public void addBreakpoint(long address) {
        Machine.checkRange(address, 0);
        if (core.breakpoints().addresses().length >= MOST_BREAKPOINTS) {
            throw new IllegalArgumentException("A machine has at most " + MOST_BREAKPOINTS + " breakpoints.");
        }
        core.breakpoints().add((int) address & ~1);
    }

    /** Takes back one addition, and says whether there was one. */
    public boolean removeBreakpoint(long address) {
        return core.breakpoints().remove((int) address & ~1);
    }

    public boolean hasBreakpoint(long address) {
        return core.breakpoints().contains((int) address & ~1);
    }

    /** Lets the next run execute the instruction at the PC though it has a breakpoint, as after a stop at it. */
    public void passBreakpoint() {
        parts.processor().loop().passBreakpoint();
    }

    /** Additions are counted. While there is a watchpoint, all code is interpreted. */
    public void addWatchpoint(Watchpoint watchpoint) {
        if (core.watchpoints().list().size() >= MOST_WATCHPOINTS) {
            throw new IllegalArgumentException("A machine has at most " + MOST_WATCHPOINTS + " watchpoints.");
        }
        core.watchpoints().add(watchpoint);
    }

    /** Takes back one addition, and says whether there was one. */
    public boolean removeWatchpoint(Watchpoint watchpoint) {
        return core.watchpoints().remove(watchpoint);
    }

    /** What ended the last run, if that was {@link StopReason#WATCHPOINT}. */
    public Optional<Watchpoint.Hit> watchpointHit() {
        return Optional.ofNullable(core.watchpoints().hit());
    }

    /**
     * Sets a register of {@link CpuSnapshot}, named in either letter case. The number of the exception in {@code xpsr}
     * stays. A new PC wakes a sleeping core, but not one that has exited or locked up.
     */
    public void setRegister(String name, long value) {
        if (value < Integer.MIN_VALUE || value > 0xFFFF_FFFFL) {
            throw new IllegalArgumentException("A register holds 32 bits, which " + value + " does not fit.");
        }
        parts.processor().setRegister(name.toLowerCase(Locale.ROOT), (int) value);
        machine.record(Stimulus.register(name, value));
    }

    /**
     * Writes memory whatever protects it, flash included. A peripheral's register is written as firmware would write
     * it, a word at a time. The whole range must be mapped.
     */
    public void writeMemory(long address, byte[] bytes) {
        parts.checkMapped(address, bytes.length);
        machine.guard().input(() -> poke(address, bytes));
        if (bytes.length > 0) {
            machine.record(Stimulus.memory(address, bytes));
        }
    }

    private void poke(long address, byte[] bytes) {
        for (int done = 0; done < bytes.length; ) {
            int first = (int) address + done;
            int value = 0;
            int lanes = 0;
            for (int lane = first & 3; lane < 4 && done < bytes.length; lane++) {
                value |= (bytes[done++] & 0xFF) << (8 * lane);
                lanes |= 0xFF << (8 * lane);
            }
            memory.poke(first, value, lanes);
        }
    }

    /**
     * Has a bit of RAM hold {@code level} whatever is written, or with {@link PinLevel#FLOATING} mends it. The defect
     * stays over resets and power cycles.
     *
     * @param bit 0 to 31, counted from the lowest bit of the byte at {@code address}
     */
    public void stickBit(long address, int bit, PinLevel level) {
        if (bit < 0 || bit >= Integer.SIZE) {
            throw new IllegalArgumentException("A bit's number is from 0 to 31, not " + bit + ".");
        }
        Machine.checkRange(address, bit / 8 + 1);
        int place = (int) address + bit / 8;
        Bus bus = parts.bus();
        int index = bus.memoryIndexAt(place);
        if (index < 0 || !bus.memory(index).isRam()) {
            throw new IllegalArgumentException("There is no RAM at " + Diagnostics.hex(place) + ".");
        }
        int mask = 1 << (8 * (place & 3) + bit % 8);
        bus.memory(index).stick(place, mask, level != PinLevel.FLOATING, level == PinLevel.HIGH);
        machine.record(Stimulus.stuckBit(address, bit, level));
    }

    /** Reads up to {@code count} instructions from {@code address} on, stopping where the memory ends. */
    public List<Disassembly> disassemble(long address, int count) {
        parts.checkMapped(address & ~1, 2);
        int start = (int) address & ~1;
        Disassembler disassembler =
                new Disassembler(parts.image()::describe, start == core.cpu().pc ? core.cpu().it : 0);
        List<Disassembly> lines = new ArrayList<>();
        for (int next = start; lines.size() < count; ) {
            Instruction in = Decoder.decode(next, this::halfWord);
            if (in == null) {
                break;
            }
            lines.add(disassembler.next(in));
            next = in.next();
        }
        return lines;
    }

    private int halfWord(int address) {
        return memory.isMapped(address) ? memory.peekWord(address) >>> (address << 3) & 0xFFFF : Decoder.ABSENT;
    }

    /** Starts to count instructions by address, or gives the count that has been started. */
    public Coverage startCoverage() {
        return new Coverage(core.trace().startCounting(parts.bus()));
    }

    /** Starts to charge cycles to functions, or gives the profile that has been started. */
    public Profile startProfile() {
        int stackTop = memory.peekWord(core.control().vtor);
        return new Profile(core.trace()
                .startProfile(
                        parts.image().symbols(), core.cpu().pc, core.meter().cycle(), stackTop));
    }
}
