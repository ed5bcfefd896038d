package com.sh32sim.engine.internal.peripheral.dma;

import com.sh32sim.engine.internal.bus.Bus;
import com.sh32sim.engine.internal.bus.Lanes;
import com.sh32sim.engine.internal.bus.Memory;
import com.sh32sim.engine.internal.diagnostic.Problem;
import com.sh32sim.engine.internal.peripheral.Site;
import org.jspecify.annotations.Nullable;

/** The DMA's way to memory and registers. Bit-band aliases and the system registers belong to the processor alone. */
final class BusMaster {
    private static final Problem BUS_ERROR = new Problem(
            "dma-bus-error",
            "Check SAR, DAR and the pointer modes. RELOAD does not rewind a pointer: rewrite it, or let it wrap.");
    private static final Problem UNALIGNED =
            new Problem("dma-unaligned", "Align SAR and DAR to the sizes that SSIZE and DSIZE select.");
    private static final Problem FLASH_WRITE = new Problem(
            "dma-flash-write", "Only the processor can program flash. Check that SAR and DAR are not swapped.");

    private final Site site;
    private final Bus bus;

    BusMaster(Site site, Bus bus) {
        this.site = site;
        this.bus = bus;
    }

    /** Moves one unit of a channel's burst, cut or extended with zeros to fit. False means a bus error. */
    boolean move(Channel channel, int unit) {
        int ccr = channel.ccr();
        int sourceBytes = channel.source.bytes(ccr);
        int destinationBytes = channel.destination.bytes(ccr);
        int from = aligned(channel, channel.source.address(ccr, unit), sourceBytes);
        int to = aligned(channel, channel.destination.address(ccr, unit), destinationBytes);

        int lanes = Lanes.of(from, sourceBytes);
        Bus.Mapping mapping = bus.deviceAt(from);
        Memory memory = memoryAt(from);
        int word;
        if (mapping != null) {
            word = mapping.device().read((from & ~3) - mapping.base(), lanes);
        } else if (memory != null) {
            word = memory.word(from);
        } else {
            return fail(channel, "read", from, "nothing that it can reach is there");
        }
        return write(channel, to, (word & lanes) >>> shift(from) << shift(to), Lanes.of(to, destinationBytes));
    }

    private boolean write(Channel channel, int address, int value, int lanes) {
        Bus.Mapping mapping = bus.deviceAt(address);
        Memory memory = memoryAt(address);
        if (mapping != null) {
            mapping.device().write((address & ~3) - mapping.base(), value & lanes, lanes);
        } else if (memory == null) {
            return fail(channel, "write", address, "nothing that it can reach is there");
        } else if (!memory.isRam()) {
            report(FLASH_WRITE, channel, "wrote to", address, ", which is not RAM. The data is lost.");
        } else if (memory.isLocked(address)) {
            return fail(channel, "write", address, "CRAMLOCK protects it");
        } else {
            memory.write(address, value & lanes, lanes);
        }
        return true;
    }

    private int aligned(Channel channel, int address, int bytes) {
        if ((address & (bytes - 1)) != 0) {
            report(UNALIGNED, channel, "moves " + bytes + " bytes at", address, ". The address is rounded down.");
        }
        return address & -bytes;
    }

    private @Nullable Memory memoryAt(int address) {
        int index = bus.memoryIndexAt(address);
        return index < 0 ? null : bus.memory(index);
    }

    private static int shift(int address) {
        return Byte.SIZE * (address & 3);
    }

    private boolean fail(Channel channel, String verb, int address, String reason) {
        report(BUS_ERROR, channel, "stopped, as it could not " + verb, address, ": " + reason + ".");
        return false;
    }

    private void report(Problem problem, Channel channel, String before, int address, String after) {
        String subject = "DMA channel " + channel.number;
        site.diagnostics()
                .report(
                        problem,
                        subject,
                        () -> subject + " " + before + " " + site.diagnostics().describe(address) + after);
    }
}
