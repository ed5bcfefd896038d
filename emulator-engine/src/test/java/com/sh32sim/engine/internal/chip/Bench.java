package com.sh32sim.engine.internal.chip;

import static org.assertj.core.api.Assertions.assertThat;

import com.sh32sim.engine.Board;
import com.sh32sim.engine.Diagnostic;
import com.sh32sim.engine.MachineListener;
import com.sh32sim.engine.PeripheralSnapshot;
import com.sh32sim.engine.Pin;
import com.sh32sim.engine.PinLevel;
import com.sh32sim.engine.ResetCause;
import com.sh32sim.engine.internal.bus.Bus;
import com.sh32sim.engine.internal.bus.CorePort;
import com.sh32sim.engine.internal.bus.IrqLine;
import com.sh32sim.engine.internal.bus.Memory;
import com.sh32sim.engine.internal.bus.WaitStates;
import com.sh32sim.engine.internal.diagnostic.Diagnostics;
import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.state.Stateful;
import com.sh32sim.engine.internal.time.Clock;
import com.sh32sim.engine.internal.time.Frequency;
import com.sh32sim.engine.internal.time.Time;
import com.sh32sim.engine.internal.time.Timeline;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The chip without a processor: a test makes the bus accesses, and sees what the processor would. */
final class Bench implements CorePort, MachineListener, Stateful {
    static final int RCC = 0x4004_3C00;
    static final int RCC_CR = RCC;
    static final int RCC_CFGR = RCC + 0x04;
    static final int AHBENR = RCC + 0x20;
    static final int APB1ENR = RCC + 0x24;
    static final int APB0ENR = RCC + 0x28;
    static final int RSTSTR = RCC + 0x2C;
    static final int RCCLOCK = RCC + 0x3C;
    static final int FLASH_ACR = 0x4004_4800;
    static final int SAFR = 0x4004_3808;
    static final int KEY = 0x5AA5_0000;

    record Edge(String pin, PinLevel level, long timeNs) {}

    record Sent(int uart, char value, long timeNs) {}

    record Reset(ResetCause cause, long timeNs) {}

    final Timeline timeline = new Timeline();
    final Clock hclk = new Clock(timeline, Frequency.STOPPED);
    final Diagnostics diagnostics = new Diagnostics(timeline, address -> "", diagnostic -> {});
    final Bus bus;
    final Chip chip;
    final List<Edge> edges = new ArrayList<>();
    final List<Sent> sent = new ArrayList<>();
    final List<Reset> resets = new ArrayList<>();
    final Set<Integer> asserted = new TreeSet<>();
    Runnable resetRequest = () -> {};
    WaitStates waitStates = WaitStates.NONE;
    Runnable enterDeepSleep = () -> {};
    Runnable leaveDeepSleep = () -> {};
    long stalledCycles;
    long startNs;
    int programCounter;
    int events;
    int writeErrors;

    Bench(Board board) {
        bus = new Bus(Stream.of(MemoryMap.values())
                .map(region -> region.isRam()
                        ? Memory.ram(region.base(), new int[region.size() / 4])
                        : Memory.nonVolatile(region.base(), FactoryData.words(region)))
                .toList());
        chip = new Chip(timeline, hclk, bus, this, diagnostics, board, this);
        chip.powerOn();
    }

    /** A chip on the 24 MHz HSI with no watchdog, its RCC unlocked and every gate open. */
    static Bench clocked() {
        Bench bench = new Bench(Board.DEFAULT.withWatchdog(false));
        bench.write(RCCLOCK, 0x33CC);
        bench.write(AHBENR, -1);
        bench.write(APB0ENR, -1);
        bench.write(APB1ENR, -1);
        return bench;
    }

    static int gpio(char port) {
        return 0x4004_0A00 + 0x20 * (port - 'A');
    }

    static int gpioConfig(char port) {
        return gpio(port) - 0x200;
    }

    int read(int address) {
        Bus.Mapping mapping = Objects.requireNonNull(bus.deviceAt(address));
        return mapping.device().read(address - mapping.base(), -1);
    }

    int peek(int address) {
        Bus.Mapping mapping = bus.deviceAt(address);
        return mapping == null ? 0 : mapping.device().peek(address - mapping.base());
    }

    void write(int address, int value) {
        write(address, value, Integer.BYTES);
    }

    void write(int address, int value, int size) {
        Bus.Mapping mapping = Objects.requireNonNull(bus.deviceAt(address));
        int shift = 8 * (address & 3);
        int lanes = -1 >>> (Integer.SIZE - 8 * size) << shift;
        mapping.device().write((address & ~3) - mapping.base(), value << shift, lanes);
    }

    /** Changes a field as C does, by reading the word and writing it back. */
    void modify(int address, int lsb, int width, int value) {
        write(address, (read(address) & ~(((1 << width) - 1) << lsb)) | (value << lsb));
    }

    void setBit(int address, int bit) {
        modify(address, bit, 1, 1);
    }

    boolean bit(int address, int bit) {
        return ((read(address) >> bit) & 1) != 0;
    }

    void selectFunction(String pin, int function) {
        int number = Integer.parseInt(pin.substring(2));
        modify(gpioConfig(pin.charAt(1)) + 0x18 + 4 * (number / 8), 4 * (number % 8), 4, function);
    }

    void drive(String pin, PinLevel level) {
        chip.drivePin(Pin.named(pin), level);
    }

    void watch(String pin) {
        chip.watchPin(Pin.named(pin), true);
    }

    PinLevel level(String pin) {
        return chip.pin(Pin.named(pin)).level();
    }

    void passNanos(long nanos) {
        timeline.advanceTo(timeline.now() + nanos * Time.NANOSECOND);
    }

    void passMicros(long micros) {
        passNanos(1_000 * micros);
    }

    /** Lets cycles of the 24 MHz HSI pass. */
    void passTicks(long ticks) {
        timeline.advanceTo(timeline.now() + ticks * (Time.SECOND / 24_000_000));
    }

    List<String> codes() {
        return diagnostics.list().stream().map(Diagnostic::code).toList();
    }

    String onlyMessage(String code) {
        assertThat(codes()).containsExactly(code);
        return diagnostics.list().get(0).message();
    }

    PeripheralSnapshot snapshot(String name) {
        return chip.peripheral(name, this::peek).orElseThrow();
    }

    @Override
    public IrqLine irq(int number) {
        return level -> {
            if (level) {
                asserted.add(number);
            } else {
                asserted.remove(number);
            }
        };
    }

    @Override
    public IrqLine nmi() {
        return irq(-1);
    }

    @Override
    public void sendEvent() {
        events++;
    }

    @Override
    public void signalWriteError() {
        writeErrors++;
    }

    @Override
    public void setWaitStates(WaitStates next) {
        waitStates = next;
    }

    @Override
    public void stall(long cycles) {
        stalledCycles += cycles;
    }

    @Override
    public int programCounter() {
        return programCounter;
    }

    @Override
    public void onDeepSleep(Runnable entered, Runnable woken) {
        enterDeepSleep = entered;
        leaveDeepSleep = woken;
    }

    @Override
    public void onResetRequest(Runnable handler) {
        resetRequest = handler;
    }

    @Override
    public void reset(long startTime) {
        startNs = Time.toNanos(startTime);
    }

    @Override
    public void reset(ResetCause cause, long timeNs) {
        resets.add(new Reset(cause, timeNs));
    }

    @Override
    public void uartByte(int uart, byte value, long timeNs) {
        sent.add(new Sent(uart, (char) (value & 0xFF), timeNs));
    }

    @Override
    public void pinChanged(Pin pin, PinLevel level, long timeNs) {
        edges.add(new Edge(pin.toString(), level, timeNs));
    }

    @Override
    public void exchange(StateExchange state) {
        state.part("timeline", timeline);
        state.part("hclk", hclk);
        state.part("diagnostics", diagnostics);
        state.part("chip", chip);
    }
}
