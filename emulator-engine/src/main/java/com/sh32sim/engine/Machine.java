package com.sh32sim.engine;

import com.sh32sim.engine.internal.chip.Chip;
import com.sh32sim.engine.internal.core.RunLoop;
import com.sh32sim.engine.internal.core.Tuning;
import com.sh32sim.engine.internal.core.cpu.Cpu;
import com.sh32sim.engine.internal.core.cpu.Vectors;
import com.sh32sim.engine.internal.core.memory.MemoryPort;
import com.sh32sim.engine.internal.time.Time;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * One simulated SH32F9001 on its board. It has no thread and no wall clock: it advances only inside a run, and how a
 * run is cut into calls changes nothing. Inputs take effect at the present virtual time. Use it from one thread at a
 * time.
 *
 * <p>A bad argument throws {@link IllegalArgumentException} with a message for the user, and changes nothing. A
 * machine that goes on from an edited checkpoint file may throw {@link IllegalStateException}: see {@link
 * Checkpoint#read(byte[])}.
 */
public final class Machine {
    /** Virtual time ends here, after 1,000 days. */
    public static final long MAX_TIME_NS = 1_000L * 24 * 3_600 * 1_000_000_000;

    public static final int UART_COUNT = 6;

    private static final long ADDRESS_SPACE = 1L << 32;

    private final Observer observer = new Observer();
    private final Firmware firmware;
    private final Board board;
    private final Assembly parts;
    private final Chip chip;
    private final RunLoop loop;
    private final Cpu cpu;
    private Recording recording = Recording.EMPTY;
    private StateGuard guard = StateGuard.FROM_POWER_ON;

    Machine(Firmware firmware, Board board, Tuning tuning) {
        this.firmware = firmware;
        this.board = board;
        parts = new Assembly(firmware.image(), firmware.code(), board, tuning, observer);
        chip = parts.chip();
        loop = parts.processor().loop();
        cpu = parts.core().cpu();
        observer.onConditionMet(() -> loop.stop(StopReason.CONDITION));
        chip.powerOn();
    }

    /** Powers up the default board with the translating engine. */
    public static Machine boot(Firmware firmware) {
        return boot(firmware, Board.DEFAULT, Engine.TRANSLATOR);
    }

    public static Machine boot(Firmware firmware, Board board, Engine engine) {
        return new Machine(firmware, board, Tuning.of(engine));
    }

    public Firmware firmware() {
        return firmware;
    }

    /** The board as it was at power-on. */
    public Board board() {
        return board;
    }

    public Probe probe() {
        return new Probe(this);
    }

    /** Sets the main listener. */
    public void setListener(MachineListener listener) {
        observer.setMain(Objects.requireNonNull(listener));
    }

    /** Adds a listener beside the main one. It hears the pins that it watches itself. */
    public void addListener(MachineListener listener) {
        observer.add(Objects.requireNonNull(listener));
    }

    public void removeListener(MachineListener listener) {
        for (Pin pin : observer.remove(listener)) {
            updateWatch(pin);
        }
    }

    /** For a listener: ends the run in progress at the present time, with {@link StopReason#REQUESTED}. */
    public void stop() {
        loop.stop(StopReason.REQUESTED);
    }

    public StopReason runFor(Duration duration) {
        if (duration.isNegative()) {
            throw new IllegalArgumentException("A run cannot have a negative duration.");
        }
        if (duration.compareTo(Duration.ofNanos(MAX_TIME_NS - timeNs())) > 0) {
            throw pastTheEndOfTime();
        }
        return runUntil(timeNs() + duration.toNanos());
    }

    /** Runs to exactly {@code timeNs} since power-on (at most {@link #MAX_TIME_NS}), unless stopped sooner. */
    public StopReason runUntil(long timeNs) {
        return run(ticks(timeNs), RunLoop.UNLIMITED, 0);
    }

    /** Runs to where an earlier run with the same inputs stopped, unless stopped sooner. */
    public StopReason runUntil(Moment moment) {
        checkTime(moment.timeNs());
        return run(moment.ticks(), RunLoop.UNLIMITED, moment.instructions());
    }

    /** Executes {@code instructions} more instructions, giving up at {@code limitTimeNs} if the core sleeps on. */
    public StopReason step(long instructions, long limitTimeNs) {
        if (instructions < 1) {
            throw new IllegalArgumentException("A step takes at least one instruction, not " + instructions + ".");
        }
        return run(ticks(limitTimeNs), instructions() + Math.min(instructions, RunLoop.UNLIMITED - instructions()), 0);
    }

    private static long ticks(long timeNs) {
        checkTime(timeNs);
        return Math.max(0, timeNs) * Time.NANOSECOND;
    }

    private static void checkTime(long timeNs) {
        if (timeNs > MAX_TIME_NS) {
            throw pastTheEndOfTime();
        }
    }

    private StopReason run(long time, long instructionLimit, long instructionsDue) {
        try {
            return runUnguarded(time, instructionLimit, instructionsDue);
        } catch (RuntimeException | StackOverflowError e) {
            guard.explain(e);
            throw e;
        }
    }

    private StopReason runUnguarded(long time, long instructionLimit, long instructionsDue) {
        boolean wasHalted = cpu.activity.isHalted();
        StopReason reason = StopReason.CONDITION;
        if (wasHalted || !conditionHoldsAlready()) {
            reason = loop.run(Math.max(parts.now(), time), instructionLimit, instructionsDue);
        }
        if (reason == StopReason.BREAKPOINT
                && observer.condition() instanceof StopCondition.Address wanted
                && cpu.pc == ((int) wanted.address() & ~1)) {
            reason = StopReason.CONDITION;
        }
        if (reason == StopReason.CONDITION) {
            setStopCondition(null);
        } else if (cpu.activity.isHalted() && !wasHalted) {
            chip.flushUarts();
        }
        return reason;
    }

    private static IllegalArgumentException pastTheEndOfTime() {
        return new IllegalArgumentException("That is past the end of virtual time, 1,000 days after power-on.");
    }

    private boolean conditionHoldsAlready() {
        return observer.isConditionMet()
                || (observer.condition() instanceof StopCondition.PinAt at
                        && chip.pin(at.pin()).level() == at.level());
    }

    /** Sets the condition that ends runs, or none. It stays across runs until it is met or replaced. */
    public void setStopCondition(@Nullable StopCondition condition) {
        if (condition instanceof StopCondition.UartText wanted) {
            checkUart(wanted.uart());
            if (wanted.text().isEmpty()) {
                throw new IllegalArgumentException("The text to wait for is empty.");
            }
        } else if (condition instanceof StopCondition.Address wanted) {
            checkRange(wanted.address(), 0);
        }
        StopCondition previous = observer.condition();
        observer.await(condition);
        if (previous instanceof StopCondition.PinAt at) {
            updateWatch(at.pin());
        } else if (previous instanceof StopCondition.Address at) {
            parts.core().breakpoints().remove((int) at.address() & ~1);
        }
        if (condition instanceof StopCondition.PinAt at) {
            updateWatch(at.pin());
        } else if (condition instanceof StopCondition.Address at) {
            parts.core().breakpoints().add((int) at.address() & ~1);
        }
    }

    /** Pulses the reset pin. RAM, time and the counts of cycles and instructions carry on. */
    public void reset() {
        record(Stimulus.reset());
        guard.input(chip::pinReset);
    }

    /** Takes the board's power away and gives it back at once. Only what is non-volatile keeps its contents. */
    public void powerCycle() {
        record(Stimulus.powerCycle());
        guard.input(parts::powerCycle);
    }

    public Conditions conditions() {
        return guard.get(parts::conditions);
    }

    /** Changes the supply, the temperature and the crystals. They stay so over resets and power cycles. */
    public void setConditions(Conditions conditions) {
        record(Stimulus.conditions(conditions));
        guard.input(() -> parts.setConditions(conditions));
    }

    /** Non-volatile memory as Intel HEX, which {@link Board#withPreloaded} takes. */
    public String export(NonVolatile part) {
        return parts.export(part);
    }

    public CoreState state() {
        return switch (cpu.activity) {
            case RUNNING -> CoreState.RUNNING;
            case WAITING_FOR_INTERRUPT, WAITING_FOR_EVENT -> CoreState.SLEEPING;
            case IN_RESET -> CoreState.IN_RESET;
            case EXITED -> CoreState.EXITED;
            case LOCKED_UP -> CoreState.LOCKED_UP;
        };
    }

    /** The firmware's exit status, while the state is {@link CoreState#EXITED}. */
    public OptionalInt exitCode() {
        return state() == CoreState.EXITED ? OptionalInt.of(parts.processor().exitCode()) : OptionalInt.empty();
    }

    public long timeNs() {
        return Time.toNanos(parts.now());
    }

    /** Where the machine stands. A core halts in an instruction's first instant, so a run must aim just past that. */
    public Moment moment() {
        return new Moment(parts.now() + (cpu.activity.isHalted() ? 1 : 0), instructions());
    }

    /** Cycles of HCLK since power-on, those spent asleep included. */
    public long cycles() {
        return parts.core().hclk().ticks();
    }

    public long sleepCycles() {
        return loop.sleepCycles();
    }

    public long instructions() {
        return parts.core().meter().instructions();
    }

    /** Frequencies in hertz of {@code sysclk}, {@code hclk}, {@code pclk0} and {@code pclk1}. */
    public Map<String, Long> clocks() {
        return guard.get(chip::clocks);
    }

    public CpuSnapshot cpu() {
        String symbol = parts.image().describe(cpu.pc);
        return new CpuSnapshot(
                cpu.named(), symbol.isEmpty() ? null : symbol, Vectors.name(cpu.exception), cpu.privileged());
    }

    /** Reads memory or registers without side effects. The whole range must be mapped. */
    public byte[] readMemory(long address, int length) {
        parts.checkMapped(address, length);
        MemoryPort memory = parts.processor().memory();
        byte[] bytes = new byte[length];
        return guard.get(() -> {
            for (int i = 0; i < length; i++) {
                bytes[i] = memory.peekByte((int) address + i);
            }
            return bytes;
        });
    }

    public List<Diagnostic> diagnostics() {
        return guard.get(parts.core().diagnostics()::list);
    }

    public List<String> peripheralNames() {
        return chip.peripheralNames();
    }

    /** Looks at a peripheral without side effects. The name may be in either letter case. */
    public Optional<PeripheralSnapshot> peripheral(String name) {
        return guard.get(() -> chip.peripheral(name, parts.processor().memory()::peekWord));
    }

    /**
     * Queues bytes for a UART. They arrive at the firmware's baud rate once its receiver is on.
     *
     * @return false, with nothing queued, if they do not fit in {@link #uartInputRoom}
     */
    public boolean sendUart(int uart, byte[] data) {
        return sendUart(uart, data, UartFrame.PLAIN);
    }

    /** As {@link #sendUart(int, byte[])}, with each byte in a frame that is marked or faulty. */
    public boolean sendUart(int uart, byte[] data, UartFrame frame) {
        checkUart(uart);
        Objects.requireNonNull(frame);
        boolean queued = guard.get(() -> chip.sendUart(uart, data, frame));
        if (queued && data.length > 0) {
            record(Stimulus.uart(uart, data, frame));
        }
        return queued;
    }

    public int uartInputRoom(int uart) {
        checkUart(uart);
        return chip.uartInputRoom(uart);
    }

    public PinSnapshot pin(Pin pin) {
        return guard.get(() -> chip.pin(pin));
    }

    /** Drives a pin from outside, or with {@link PinLevel#FLOATING} releases it. */
    public void drivePin(Pin pin, PinLevel level) {
        Objects.requireNonNull(level);
        guard.input(() -> chip.drivePin(pin, level));
        record(Stimulus.pin(pin, level));
    }

    /** Applies a voltage between 0 and the supply to a pin. */
    public void drivePinMillivolts(Pin pin, int millivolts) {
        guard.input(() -> chip.drivePinMillivolts(pin, millivolts));
        record(Stimulus.voltage(pin, millivolts));
    }

    /** Chooses whether the main listener hears a pin's changes. Watching costs time, and changes no result. */
    public void watchPin(Pin pin, boolean watched) {
        watchPin(observer.main(), pin, watched);
    }

    /** Likewise for a listener that was added. */
    public void watchPin(MachineListener listener, Pin pin, boolean watched) {
        observer.watch(listener, pin, watched);
        updateWatch(pin);
    }

    private void updateWatch(Pin pin) {
        guard.input(() -> chip.watchPin(pin, observer.wants(pin)));
    }

    /** The board's devices in the order of its file, then {@code lcd-driver} and {@code led-driver}. */
    public List<DeviceSnapshot> devices() {
        return guard.get(parts.devices()::snapshots);
    }

    public Optional<DeviceSnapshot> device(String name) {
        return guard.get(() -> parts.devices().snapshot(name));
    }

    /** Sets controls of a device, with values written as in a board file: {@code Map.of("pressed", "true")}. */
    public void control(String device, Map<String, String> values) {
        guard.input(() -> parts.devices().control(device, values));
        record(Stimulus.control(device, values));
    }

    /** The inputs so far. */
    public Recording recording() {
        return recording;
    }

    /** Call it after an input that may be refused, and before one that may restart a halted core. */
    void record(Stimulus stimulus) {
        recording = recording.plus(moment(), stimulus);
    }

    void continueRecording(Recording earlier) {
        recording = earlier;
    }

    StateGuard guard() {
        return guard;
    }

    void setGuard(StateGuard next) {
        guard = next;
    }

    Assembly parts() {
        return parts;
    }

    private static void checkUart(int uart) {
        if (uart < 0 || uart >= UART_COUNT) {
            throw new IllegalArgumentException("There is no UART" + uart + ": the chip has UART0 to UART5.");
        }
    }

    static void checkRange(long address, int length) {
        if (length < 0) {
            throw new IllegalArgumentException("A length cannot be negative.");
        }
        if (address < 0 || address > ADDRESS_SPACE - Math.max(1, length)) {
            throw new IllegalArgumentException("Addresses run from 0 to 0xFFFFFFFF.");
        }
    }
}
