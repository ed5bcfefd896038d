package com.sh32sim.engine.internal.chip;

import com.sh32sim.engine.internal.bus.CorePort;
import com.sh32sim.engine.internal.peripheral.Signal;
import com.sh32sim.engine.internal.peripheral.rcc.ClockTree;
import com.sh32sim.engine.internal.peripheral.timer.BasicTimer;

/** Wires the timers. */
public final class TimerBlocks {
    TimerBlocks(Wiring wiring) {
        placeTimer(wiring, Block.TIM5, 32).cascadeWith(placeTimer(wiring, Block.TIM6, 33));
        placeTimer(wiring, Block.TIM7, 34).cascadeWith(placeTimer(wiring, Block.TIM8, 35));
    }

    private static BasicTimer placeTimer(Wiring wiring, Block block, int irq) {
        Signal pin = wiring.pins().signal(block.name());
        ClockTree clocks = wiring.clocks();
        CorePort core = wiring.core();
        return wiring.place(block, site -> new BasicTimer(site, clocks.lse(), clocks.lsi(), pin, core.irq(irq), core));
    }
}
