package com.sh32sim.engine.internal.chip;

import com.sh32sim.engine.Board;
import com.sh32sim.engine.MachineListener;
import com.sh32sim.engine.PeripheralSnapshot;
import com.sh32sim.engine.Pin;
import com.sh32sim.engine.PinLevel;
import com.sh32sim.engine.PinSnapshot;
import com.sh32sim.engine.ResetCause;
import com.sh32sim.engine.UartFrame;
import com.sh32sim.engine.internal.bus.Bus;
import com.sh32sim.engine.internal.bus.CorePort;
import com.sh32sim.engine.internal.diagnostic.Diagnostics;
import com.sh32sim.engine.internal.peripheral.DmaRequest;
import com.sh32sim.engine.internal.peripheral.Environment;
import com.sh32sim.engine.internal.peripheral.Lines;
import com.sh32sim.engine.internal.peripheral.Trigger;
import com.sh32sim.engine.internal.peripheral.gpio.GpioConfig;
import com.sh32sim.engine.internal.peripheral.gpio.GpioPort;
import com.sh32sim.engine.internal.peripheral.gpio.PinMux;
import com.sh32sim.engine.internal.peripheral.rcc.ClockTree;
import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.state.Stateful;
import com.sh32sim.engine.internal.time.Clock;
import com.sh32sim.engine.internal.time.Timeline;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;

/**
 * Everything on the die but the processor and the memories, and the wiring between it. To model another block, write
 * its class and place it where its family is wired.
 */
public final class Chip implements Stateful {
    private final ClockTree clocks;
    private final PinMux pins;
    private final Blocks blocks;
    private final SystemBlocks system;
    private final Environment environment;
    private final Lines<DmaRequest> dmaRequests = new Lines<>(DmaRequest::new);
    private final Lines<Trigger> triggers = new Lines<>(Trigger::new);
    private final SerialBlocks serial;
    private final AnalogBlocks analog;

    /**
     * @param hclk stopped until {@link #powerOn}; its owner saves it
     * @param bus holds one memory for each {@link MemoryMap} constant
     */
    public Chip(
            Timeline timeline,
            Clock hclk,
            Bus bus,
            CorePort core,
            Diagnostics diagnostics,
            Board board,
            MachineListener listener) {
        environment = new Environment(board.supplyMillivolts(), board.temperatureMillidegrees());
        clocks = new ClockTree(timeline, hclk);
        pins = new PinMux(timeline, diagnostics, listener, environment);
        blocks = new Blocks(timeline, diagnostics, bus, clocks);
        Wiring wiring = new Wiring(
                timeline,
                diagnostics,
                bus,
                core,
                blocks,
                clocks,
                pins,
                listener,
                board,
                environment,
                dmaRequests,
                triggers);

        // A reset goes in this order: pins close before signals move.
        system = new SystemBlocks(wiring);
        placePort(0, Block.GPIOA_CFG, Block.GPIOA);
        placePort(1, Block.GPIOB_CFG, Block.GPIOB);
        placePort(2, Block.GPIOC_CFG, Block.GPIOC);
        placePort(3, Block.GPIOD_CFG, Block.GPIOD);
        placePort(4, Block.GPIOE_CFG, Block.GPIOE);
        serial = new SerialBlocks(wiring);
        TimerBlocks.place(wiring);
        DisplayBlocks.place(wiring);
        analog = new AnalogBlocks(wiring);
        DataBlocks.place(wiring);
    }

    private void placePort(int port, Block config, Block values) {
        blocks.place(config, site -> new GpioConfig(site, pins, port));
        blocks.place(values, site -> new GpioPort(site, pins, port));
    }

    public AnalogBlocks analog() {
        return analog;
    }

    public PinMux pins() {
        return pins;
    }

    public Environment environment() {
        return environment;
    }

    /** Starts the chip with no warm-up: the present is the time of the first instruction. */
    public void powerOn() {
        system.resets().powerOn();
    }

    public void pinReset() {
        system.resets().restart(ResetCause.PIN);
    }

    /** Frequencies in hertz of {@code sysclk}, {@code hclk}, {@code pclk0} and {@code pclk1}. */
    public Map<String, Long> clocks() {
        return clocks.frequencies();
    }

    public boolean sendUart(int uart, byte[] bytes, UartFrame frame) {
        return serial.sendUart(uart, bytes, frame);
    }

    public int uartInputRoom(int uart) {
        return serial.uartInputRoom(uart);
    }

    public void flushUarts() {
        serial.flushUarts();
    }

    /** Any supply from 0 up: too low a one holds the chip in reset. */
    public void setSupplyMillivolts(int millivolts) {
        environment.setSupplyMillivolts(millivolts);
    }

    public void setTemperatureMillidegrees(int millidegrees) {
        environment.setTemperatureMillidegrees(millidegrees);
    }

    /** Takes the power away and gives it back at once. Only the non-volatile memories keep their contents. */
    public void powerCycle() {
        system.resets().powerCycle();
    }

    public long hseHertz() {
        return system.rcc().hseHertz();
    }

    public long lseHertz() {
        return system.rcc().lseHertz();
    }

    /** Changes what the fast crystal gives. At 0 it has failed. */
    public void setHseHertz(long hertz) {
        system.rcc().setHseHertz(hertz);
    }

    /** Changes what the slow crystal gives. At 0 it has failed. */
    public void setLseHertz(long hertz) {
        system.rcc().setLseHertz(hertz);
    }

    public PinSnapshot pin(Pin pin) {
        return pins.snapshot(pin);
    }

    public void drivePin(Pin pin, PinLevel level) {
        pins.drive(pin, level);
    }

    /** Applies a voltage to a pin. One below 0 or above the supply throws {@link IllegalArgumentException}. */
    public void drivePinMillivolts(Pin pin, int millivolts) {
        pins.driveMillivolts(pin, millivolts);
    }

    public void watchPin(Pin pin, boolean watched) {
        pins.watch(pin, watched);
    }

    public List<String> peripheralNames() {
        return Svd.devices().stream().map(Svd.Device::name).toList();
    }

    /** Looks at a peripheral through {@code peek}, which gives the word at any address without side effects. */
    public Optional<PeripheralSnapshot> peripheral(String name, IntUnaryOperator peek) {
        return Svd.find(name).map(description -> blocks.snapshot(description, peek));
    }

    @Override
    public void exchange(StateExchange state) {
        state.part("environment", environment);
        state.part("dmaRequests", dmaRequests);
        state.part("triggers", triggers);
        state.part("system", system);
        state.part("blocks", blocks);
        state.part("pins", pins);
    }
}
