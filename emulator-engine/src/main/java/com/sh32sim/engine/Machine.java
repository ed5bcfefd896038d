package com.sh32sim.engine;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * One simulated SH32F9001 on its board. It has no thread and no wall clock: it advances only inside a run, and how a
 * run is cut into calls changes nothing. Inputs take effect at the present virtual time. Use it from one thread at a
 * time.
 *
 * <p>A bad argument throws {@link IllegalArgumentException} with a message for the user, and changes nothing.
 */
public final class Machine {
    /** Virtual time ends here, after 1,000 days. */
    public static final long MAX_TIME_NS = 1_000L * 24 * 3_600 * 1_000_000_000;

    public static final int UART_COUNT = 6;

    private Machine() {}

    /** Powers up the default board with the translating engine. */
    public static Machine boot(Firmware firmware) {
        throw new UnsupportedOperationException();
    }

    public static Machine boot(Firmware firmware, Board board, Engine engine) {
        throw new UnsupportedOperationException();
    }

    public void setListener(MachineListener listener) {
        throw new UnsupportedOperationException();
    }

    public StopReason runFor(Duration duration) {
        throw new UnsupportedOperationException();
    }

    /** Runs to exactly {@code timeNs} since power-on (at most {@link #MAX_TIME_NS}), unless stopped sooner. */
    public StopReason runUntil(long timeNs) {
        throw new UnsupportedOperationException();
    }

    /** Executes {@code instructions} more instructions, giving up at {@code limitTimeNs} if the core sleeps on. */
    public StopReason step(long instructions, long limitTimeNs) {
        throw new UnsupportedOperationException();
    }

    /** Sets the condition that ends runs, or none. It stays across runs until it is met or replaced. */
    public void setStopCondition(@Nullable StopCondition condition) {
        throw new UnsupportedOperationException();
    }

    /** Pulses the reset pin. RAM, time and the counts of cycles and instructions carry on. */
    public void reset() {
        throw new UnsupportedOperationException();
    }

    public CoreState state() {
        throw new UnsupportedOperationException();
    }

    /** The firmware's exit status, while the state is {@link CoreState#EXITED}. */
    public OptionalInt exitCode() {
        throw new UnsupportedOperationException();
    }

    public long timeNs() {
        throw new UnsupportedOperationException();
    }

    /** Cycles of HCLK since power-on, those spent asleep included. */
    public long cycles() {
        throw new UnsupportedOperationException();
    }

    public long sleepCycles() {
        throw new UnsupportedOperationException();
    }

    public long instructions() {
        throw new UnsupportedOperationException();
    }

    /** Frequencies in hertz of {@code sysclk}, {@code hclk}, {@code pclk0} and {@code pclk1}. */
    public Map<String, Long> clocks() {
        throw new UnsupportedOperationException();
    }

    public CpuSnapshot cpu() {
        throw new UnsupportedOperationException();
    }

    /** Reads memory or registers without side effects. The whole range must be mapped. */
    public byte[] readMemory(long address, int length) {
        throw new UnsupportedOperationException();
    }

    public List<Diagnostic> diagnostics() {
        throw new UnsupportedOperationException();
    }

    public List<String> peripheralNames() {
        throw new UnsupportedOperationException();
    }

    /** Looks at a peripheral without side effects. The name may be in either letter case. */
    public Optional<PeripheralSnapshot> peripheral(String name) {
        throw new UnsupportedOperationException();
    }

    /**
     * Queues bytes for a UART. They arrive at the firmware's baud rate once its receiver is on.
     *
     * @return false, with nothing queued, if they do not fit in {@link #uartInputRoom}
     */
    public boolean sendUart(int uart, byte[] data) {
        throw new UnsupportedOperationException();
    }

    public int uartInputRoom(int uart) {
        throw new UnsupportedOperationException();
    }

    public PinSnapshot pin(Pin pin) {
        throw new UnsupportedOperationException();
    }

    /** Drives a pin from outside, or with {@link PinLevel#FLOATING} releases it. */
    public void drivePin(Pin pin, PinLevel level) {
        throw new UnsupportedOperationException();
    }

    /** Applies a voltage between 0 and the supply to a pin. */
    public void drivePinMillivolts(Pin pin, int millivolts) {
        throw new UnsupportedOperationException();
    }

    /** Chooses whether the listener hears a pin's changes. Watching costs time, and changes no result. */
    public void watchPin(Pin pin, boolean watched) {
        throw new UnsupportedOperationException();
    }
}
