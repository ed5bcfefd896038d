package com.sh32sim.engine.internal.board;

import com.sh32sim.engine.MachineListener;
import com.sh32sim.engine.Pin;
import com.sh32sim.engine.internal.chip.Chip;
import com.sh32sim.engine.internal.device.Devices;
import com.sh32sim.engine.internal.device.Fitting;
import com.sh32sim.engine.internal.diagnostic.Diagnostics;
import com.sh32sim.engine.internal.image.Preload;
import com.sh32sim.engine.internal.time.Timeline;
import java.util.List;

/**
 * What a board file gives besides its few plain settings.
 *
 * @param referenceMillivolts on the VREF pin, or 0 if that is tied to the supply
 * @param json the keys that gave all but the preload, each after a comma
 */
public record BoardParts(
        int referenceMillivolts, List<Mapping> mappings, List<Fitting> devices, String json, Preload preload) {
    public static final BoardParts NONE = new BoardParts(0, List.of(), List.of(), "", Preload.NONE);

    /** A pin that a signal's alternate function reaches. */
    record Mapping(Pin signal, Pin pin) {}

    public BoardParts plus(Preload more) {
        return new BoardParts(referenceMillivolts, mappings, devices, json, Preload.merge(List.of(preload, more)));
    }

    /** The keys that give these parts, each after a comma. */
    public String toJson() {
        return preload.isEmpty()
                ? json
                : json + ", \"memory\": [{\"hex\": \"" + preload.toHex().replace("\n", "\\n") + "\"}]";
    }

    /** Puts all but the preload around a chip that has not been powered on yet. */
    public Devices fit(Chip chip, Timeline timeline, Diagnostics diagnostics, MachineListener listener) {
        for (Mapping mapping : mappings) {
            chip.pins().map(mapping.signal(), mapping.pin());
        }
        chip.analog().setReferenceMillivolts(referenceMillivolts);
        return new Devices(devices, timeline, diagnostics, chip, listener);
    }
}
