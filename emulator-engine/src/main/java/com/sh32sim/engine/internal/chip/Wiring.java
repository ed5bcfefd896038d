package com.sh32sim.engine.internal.chip;

import com.sh32sim.engine.Board;
import com.sh32sim.engine.MachineListener;
import com.sh32sim.engine.internal.bus.Bus;
import com.sh32sim.engine.internal.bus.CorePort;
import com.sh32sim.engine.internal.bus.Memory;
import com.sh32sim.engine.internal.diagnostic.Diagnostics;
import com.sh32sim.engine.internal.peripheral.DmaRequest;
import com.sh32sim.engine.internal.peripheral.Environment;
import com.sh32sim.engine.internal.peripheral.Lines;
import com.sh32sim.engine.internal.peripheral.Peripheral;
import com.sh32sim.engine.internal.peripheral.Site;
import com.sh32sim.engine.internal.peripheral.Trigger;
import com.sh32sim.engine.internal.peripheral.gpio.PinMux;
import com.sh32sim.engine.internal.peripheral.rcc.ClockTree;
import com.sh32sim.engine.internal.time.Timeline;
import java.util.function.Function;

/**
 * What there is on the die to connect a block to.
 *
 * @param dmaRequests named after their sources: {@code TIM5}, {@code PCA0}, {@code PWM0}, {@code ADC}, {@code LED},
 *     {@code EXTI0} to {@code EXTI15}, and for serial ports {@code UART0_TX} or {@code SPI1_RX}
 * @param triggers named after their sources: {@code TIM7}, {@code PCA0}, {@code PWM0}, {@code EXTI0}
 */
record Wiring(
        Timeline timeline,
        Diagnostics diagnostics,
        Bus bus,
        CorePort core,
        Blocks blocks,
        ClockTree clocks,
        PinMux pins,
        MachineListener listener,
        Board board,
        Environment environment,
        Lines<DmaRequest> dmaRequests,
        Lines<Trigger> triggers) {

    Memory memory(MemoryMap region) {
        return bus.memory(bus.memoryIndexAt(region.base()));
    }

    /** Puts a block on the bus and behind its gate. From then on it is reset and saved with the chip. */
    <P extends Peripheral> P place(Block block, Function<Site, P> model) {
        return blocks.place(block, model);
    }
}
