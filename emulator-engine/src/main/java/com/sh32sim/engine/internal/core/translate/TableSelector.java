package com.sh32sim.engine.internal.core.translate;

import com.sh32sim.engine.internal.bus.WaitStates;
import com.sh32sim.engine.internal.core.interpret.DecodedMemory;
import com.sh32sim.engine.internal.core.memory.MemoryPort;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Finds the table of regions that fits an address, the present mode, and what RAM now holds. */
final class TableSelector {
    private final CodeAccess access;
    private final Ports ports;
    private final @Nullable Translations[] ram = new Translations[MemoryPort.DIRECT_MEMORIES];
    private final @Nullable RegionTable[] ramTables = new RegionTable[MemoryPort.DIRECT_MEMORIES];
    private Mode mode = new Mode(WaitStates.NONE, false, 0);
    private RegionTable flash;

    TableSelector(CodeAccess access, Ports ports) {
        this.access = access;
        this.ports = ports;
        flash = access.flash().in(mode);
    }

    /** Call at the start of each burst. */
    Mode refresh() {
        WaitStates waits = access.memory().waitStates();
        int marked = ports.markedMemories();
        if (!mode.matches(waits, access.mpu().isEnabled(), marked)) {
            mode = new Mode(waits, access.mpu().isEnabled(), marked);
            ports.fetchMarks();
            flash = access.flash().in(mode);
            Arrays.fill(ramTables, null);
        }
        return mode;
    }

    /** Where nothing can be translated this gives the flash's table, which has nothing for the address either. */
    RegionTable containing(int address) {
        if (flash.code().contains(address)) {
            return flash;
        }
        int index = access.bus().memoryIndexAt(address);
        return index < 0 || index >= ram.length ? flash : ofRam(index);
    }

    private RegionTable ofRam(int index) {
        DecodedMemory code = access.fetcher().code(index);
        RegionTable table = ramTables[index];
        if (table == null || table.code() != code) {
            Translations translations = ram[index];
            if (translations == null || translations.code() != code) {
                translations = new Translations(code);
                ram[index] = translations;
            }
            table = translations.in(mode);
            ramTables[index] = table;
        }
        return table;
    }
}
