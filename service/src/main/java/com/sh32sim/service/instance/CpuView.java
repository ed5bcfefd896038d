package com.sh32sim.service.instance;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.sh32sim.engine.CpuSnapshot;
import com.sh32sim.engine.Machine;
import com.sh32sim.engine.SourceLine;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the API tells of the processor. */
record CpuView(@JsonUnwrapped CpuSnapshot cpu, @Nullable SourceLine source) {
    /** Optimised code has several lines at one address. If one of them has a breakpoint, that is the one meant. */
    static CpuView of(Rig rig) {
        Machine machine = rig.machine();
        Optional<SourceLine> source = rig.points()
                .atPc()
                .map(breakpoint -> breakpoint.place().source())
                .or(() -> machine.firmware().sourceLine(machine.cpu().pc()));
        return new CpuView(machine.cpu(), source.orElse(null));
    }
}
