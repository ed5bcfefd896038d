package com.sh32sim.engine.internal.chip;

import com.sh32sim.engine.internal.bus.CorePort;
import com.sh32sim.engine.internal.peripheral.DmaRequest;
import com.sh32sim.engine.internal.peripheral.Signal;
import com.sh32sim.engine.internal.peripheral.Trigger;
import com.sh32sim.engine.internal.peripheral.gpio.PinMux;
import com.sh32sim.engine.internal.peripheral.pca.Pca;
import com.sh32sim.engine.internal.peripheral.pwm.Pwm;
import com.sh32sim.engine.internal.peripheral.rcc.ClockTree;
import com.sh32sim.engine.internal.peripheral.timer.BasicTimer;

/** Wires the timers, the PWM units and the PCAs. */
final class TimerBlocks {
    private TimerBlocks() {}

    static void place(Wiring wiring) {
        BasicTimer tim5 = placeTimer(wiring, Block.TIM5, 32);
        tim5.cascadeWith(placeTimer(wiring, Block.TIM6, 33));
        placeTimer(wiring, Block.TIM7, 34).cascadeWith(placeTimer(wiring, Block.TIM8, 35));

        placePwm(wiring, 0, Block.PWM0, 12);
        placePwm(wiring, 1, Block.PWM1, 13);
        placePwm(wiring, 2, Block.PWM2, 14);
        placePwm(wiring, 3, Block.PWM3, 15);

        ClockTree clocks = wiring.clocks();
        Pca.Sources sources = new Pca.Sources(clocks.hse(), clocks.lse(), clocks.lsi(), tim5);
        placePca(wiring, sources, 0, Block.PCA0, 16).cascadeWith(placePca(wiring, sources, 1, Block.PCA1, 17));
        placePca(wiring, sources, 2, Block.PCA2, 18).cascadeWith(placePca(wiring, sources, 3, Block.PCA3, 19));
        placePca(wiring, sources, 4, Block.PCA4, 36).cascadeWith(placePca(wiring, sources, 5, Block.PCA5, 37));
        placePca(wiring, sources, 6, Block.PCA6, 38).cascadeWith(placePca(wiring, sources, 7, Block.PCA7, 39));
    }

    private static BasicTimer placeTimer(Wiring wiring, Block block, int irq) {
        Signal pin = wiring.pins().signal(block.name());
        ClockTree clocks = wiring.clocks();
        CorePort core = wiring.core();
        DmaRequest dma = wiring.dmaRequests().named(block.name());
        Trigger trigger = wiring.triggers().named(block.name());
        return wiring.place(
                block,
                site -> new BasicTimer(site, clocks.lse(), clocks.lsi(), pin, core.irq(irq), core, dma, trigger));
    }

    private static void placePwm(Wiring wiring, int number, Block block, int irq) {
        PinMux mux = wiring.pins();
        Pwm.Pins pins = new Pwm.Pins(mux.signal(block + "A"), mux.signal(block + "B"), mux.signal("FLT" + number));
        DmaRequest dma = wiring.dmaRequests().named(block.name());
        Trigger trigger = wiring.triggers().named(block.name());
        wiring.place(block, site -> new Pwm(site, pins, wiring.core().irq(irq), dma, trigger));
    }

    private static Pca placePca(Wiring wiring, Pca.Sources sources, int number, Block block, int irq) {
        PinMux mux = wiring.pins();
        Pca.Pins pins = new Pca.Pins(
                mux.signal("P" + number + "CEX0"), mux.signal("P" + number + "CEX1"), mux.signal("ECI" + number));
        DmaRequest dma = wiring.dmaRequests().named(block.name());
        Trigger trigger = wiring.triggers().named(block.name());
        return wiring.place(
                block, site -> new Pca(site, sources, pins, wiring.core().irq(irq), dma, trigger));
    }
}
