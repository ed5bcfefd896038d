package com.sh32sim.engine.internal.chip;

import com.sh32sim.engine.internal.peripheral.Display;
import com.sh32sim.engine.internal.peripheral.DmaRequest;
import com.sh32sim.engine.internal.peripheral.Signal;
import com.sh32sim.engine.internal.peripheral.display.LcdDriver;
import com.sh32sim.engine.internal.peripheral.display.LedDriver;
import com.sh32sim.engine.internal.peripheral.display.Panel;
import com.sh32sim.engine.internal.peripheral.rcc.ClockTree;
import java.util.ArrayList;
import java.util.List;

/** Wires the LCD and LED drivers. */
final class DisplayBlocks {
    private DisplayBlocks() {}

    static void place(Wiring wiring) {
        ClockTree clocks = wiring.clocks();
        Panel glass = panel(wiring, Block.LCD, wiring.pins().lcd(), LcdDriver.SEG_PINS);
        wiring.place(Block.LCD, site -> new LcdDriver(site, glass, clocks.lse(), clocks.lsi()));

        Panel lamps = panel(wiring, Block.LED, wiring.pins().led(), LedDriver.SEGS);
        DmaRequest dma = wiring.dmaRequests().named("LED");
        wiring.place(Block.LED, site -> new LedDriver(site, lamps, wiring.core().irq(40), dma));
    }

    private static Panel panel(Wiring wiring, Block block, Display display, int segPins) {
        List<Signal> lines = new ArrayList<>(display.coms() + segPins);
        for (int com = 1; com <= display.coms(); com++) {
            lines.add(wiring.pins().signal(block + "_COM" + com));
        }
        for (int seg = 1; seg <= segPins; seg++) {
            lines.add(wiring.pins().signal(block + "_SEG" + seg));
        }
        return new Panel(wiring.timeline(), display, lines);
    }
}
