package com.sh32sim.engine.internal.chip;

import com.sh32sim.engine.Board;
import com.sh32sim.engine.MachineListener;
import com.sh32sim.engine.PeripheralSnapshot;
import com.sh32sim.engine.Pin;
import com.sh32sim.engine.PinLevel;
import com.sh32sim.engine.PinSnapshot;
import com.sh32sim.engine.ResetCause;
import com.sh32sim.engine.internal.bus.Bus;
import com.sh32sim.engine.internal.bus.CorePort;
import com.sh32sim.engine.internal.bus.Memory;
import com.sh32sim.engine.internal.diagnostic.Diagnostics;
import com.sh32sim.engine.internal.peripheral.DmaRequest;
import com.sh32sim.engine.internal.peripheral.Environment;
import com.sh32sim.engine.internal.peripheral.Lines;
import com.sh32sim.engine.internal.peripheral.Trigger;
import com.sh32sim.engine.internal.peripheral.flash.FlashController;
import com.sh32sim.engine.internal.peripheral.gpio.GpioConfig;
import com.sh32sim.engine.internal.peripheral.gpio.GpioPort;
import com.sh32sim.engine.internal.peripheral.gpio.PinMux;
import com.sh32sim.engine.internal.peripheral.rcc.ClockTree;
import com.sh32sim.engine.internal.peripheral.rcc.Rcc;
import com.sh32sim.engine.internal.peripheral.syscfg.Syscfg;
import com.sh32sim.engine.internal.peripheral.watchdog.IndependentWatchdog;
import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.state.Stateful;
import com.sh32sim.engine.internal.time.Clock;
import com.sh32sim.engine.internal.time.Time;
import com.sh32sim.engine.internal.time.Timeline;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;

/**
 * Everything on the die but the processor and the memories, and the wiring between it. To model another block, write
 * its class and place it in the constructor.
 */
public final class Chip implements Stateful {
    private static final long WARM_UP_AFTER_PIN_RESET = 15 * Time.MILLISECOND;
    private static final long WARM_UP_AFTER_INTERNAL_RESET = Time.MILLISECOND;

    private final Timeline timeline;
    private final CorePort core;
    private final MachineListener listener;
    private final ClockTree clocks;
    private final PinMux pins;
    private final Blocks blocks;
    private final Rcc rcc;
    private final IndependentWatchdog watchdog;
    private final Environment environment;
    private final Lines<DmaRequest> dmaRequests = new Lines<>(DmaRequest::new);
    private final Lines<Trigger> triggers = new Lines<>(Trigger::new);
    private final SerialBlocks serial;
    private final TimerBlocks timers;
    private final DisplayBlocks displays;
    private final AnalogBlocks analog;
    private final DataBlocks data;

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
        this.timeline = timeline;
        this.core = core;
        this.listener = listener;
        int supply = board.supplyMillivolts();
        Memory cram = bus.memory(bus.memoryIndexAt(MemoryMap.CRAM.base()));
        environment = new Environment(supply, 25_000);
        clocks = new ClockTree(timeline, hclk);
        pins = new PinMux(timeline, diagnostics, listener, supply);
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

        // A reset goes in this order: the clock slows before the wait states go, and pins close before signals move.
        rcc = blocks.place(Block.RCC, site -> new Rcc(site, clocks, board, core.irq(2)));
        FlashController flash = blocks.place(Block.FLASH, site -> new FlashController(site, hclk, core));
        placePort(0, Block.GPIOA_CFG, Block.GPIOA);
        placePort(1, Block.GPIOB_CFG, Block.GPIOB);
        placePort(2, Block.GPIOC_CFG, Block.GPIOC);
        placePort(3, Block.GPIOD_CFG, Block.GPIOD);
        placePort(4, Block.GPIOE_CFG, Block.GPIOE);
        blocks.place(Block.SYSCFG, site -> new Syscfg(site, cram, core, pins::setDebugPinsHeld, supply));
        serial = new SerialBlocks(wiring);
        timers = new TimerBlocks(wiring);
        displays = new DisplayBlocks(wiring);
        analog = new AnalogBlocks(wiring);
        data = new DataBlocks(wiring);
        Runnable bite = () -> restart(ResetCause.INDEPENDENT_WATCHDOG, WARM_UP_AFTER_INTERNAL_RESET);
        watchdog =
                blocks.place(Block.IWDT, site -> new IndependentWatchdog(site, clocks.lsi(), board.watchdog(), bite));
        blocks.placeUnmodelled();

        for (int index = 0; index < bus.memoryCount(); index++) {
            if (!bus.memory(index).isRam()) {
                bus.memory(index).onRefusedWrite(flash::store);
            }
        }
        core.onResetRequest(() -> restart(ResetCause.SOFTWARE, WARM_UP_AFTER_INTERNAL_RESET));
    }

    private void placePort(int port, Block config, Block values) {
        blocks.place(config, site -> new GpioConfig(site, pins, port));
        blocks.place(values, site -> new GpioPort(site, pins, port));
    }

    public SerialBlocks serial() {
        return serial;
    }

    public TimerBlocks timers() {
        return timers;
    }

    public DisplayBlocks displays() {
        return displays;
    }

    public AnalogBlocks analog() {
        return analog;
    }

    public DataBlocks data() {
        return data;
    }

    public PinMux pins() {
        return pins;
    }

    public Environment environment() {
        return environment;
    }

    /** Starts the chip with no warm-up: the present is the time of the first instruction. */
    public void powerOn() {
        reset(ResetCause.POWER_ON, timeline.now());
    }

    public void pinReset() {
        restart(ResetCause.PIN, WARM_UP_AFTER_PIN_RESET);
    }

    private void restart(ResetCause cause, long warmUp) {
        listener.reset(cause, Time.toNanos(timeline.now()));
        reset(cause, timeline.now() + warmUp);
    }

    private void reset(ResetCause cause, long startTime) {
        blocks.reset();
        rcc.noteReset(cause);
        watchdog.startAt(startTime);
        core.reset(startTime);
    }

    /** Frequencies in hertz of {@code sysclk}, {@code hclk}, {@code pclk0} and {@code pclk1}. */
    public Map<String, Long> clocks() {
        return clocks.frequencies();
    }

    public boolean sendUart(int uart, byte[] bytes) {
        return serial.sendUart(uart, bytes);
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
        restart(ResetCause.POWER_ON, WARM_UP_AFTER_PIN_RESET);
    }

    /** Makes the fast crystal fail, or recover. */
    public void setHseRunning(boolean running) {}

    /** Makes the slow crystal fail, or recover. */
    public void setLseRunning(boolean running) {}

    /** The present contents of a non-volatile memory. */
    public byte[] readNonVolatile(MemoryMap memory) {
        throw new UnsupportedOperationException();
    }

    /** Puts bytes into a non-volatile memory, as a programmer would. The caller has checked that they fit. */
    public void preloadNonVolatile(MemoryMap memory, int offset, byte[] bytes) {
        throw new UnsupportedOperationException();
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
        state.part("blocks", blocks);
        state.part("pins", pins);
    }
}
