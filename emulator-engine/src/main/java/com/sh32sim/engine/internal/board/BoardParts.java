package com.sh32sim.engine.internal.board;

import com.sh32sim.engine.MachineListener;
import com.sh32sim.engine.Pin;
import com.sh32sim.engine.internal.chip.Chip;
import com.sh32sim.engine.internal.device.Devices;
import com.sh32sim.engine.internal.device.Fitting;
import com.sh32sim.engine.internal.diagnostic.Diagnostics;
import com.sh32sim.engine.internal.time.Timeline;
import java.util.List;

/**
 * What a board file gives besides its few plain settings.
 *
 * @param json the keys that gave it, each after a comma
 */
public record BoardParts(List<Mapping> mappings, List<Fitting> devices, String json) {
    public static final BoardParts NONE = new BoardParts(List.of(), List.of(), "");

    /** A pin that a signal's alternate function reaches. */
    record Mapping(Pin signal, Pin pin) {}

    /** Puts it all around a chip that has not been powered on yet. */
    public Devices fit(Chip chip, Timeline timeline, Diagnostics diagnostics, MachineListener listener) {
        for (Mapping mapping : mappings) {
            chip.pins().map(mapping.signal(), mapping.pin());
        }
        return new Devices(devices, timeline, diagnostics, chip.pins(), listener);
    }
}
