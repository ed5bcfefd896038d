package com.sh32sim.engine;

import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Passes a machine's events on to its listener, and tests them against the stop condition. */
final class Observer implements MachineListener {
    private final BitSet watchedPins = new BitSet();
    private MachineListener listener = new MachineListener() {};
    private Runnable onConditionMet = () -> {};
    private @Nullable StopCondition condition;
    private boolean conditionMet;
    private byte[] text = {};

    // The prefix table of Knuth, Morris and Pratt, so that a long text costs no more per byte than a short one.
    private int[] fallback = {};
    private int matched;

    /** The pins that the listener asked for. The chip also reports the pin of the stop condition. */
    BitSet watchedPins() {
        return watchedPins;
    }

    void forwardTo(MachineListener next) {
        listener = next;
    }

    void onConditionMet(Runnable action) {
        onConditionMet = action;
    }

    @Nullable
    StopCondition condition() {
        return condition;
    }

    boolean isConditionMet() {
        return conditionMet;
    }

    void await(@Nullable StopCondition next) {
        condition = next;
        conditionMet = false;
        matched = 0;
        if (next instanceof StopCondition.UartText wanted) {
            text = wanted.text().getBytes(StandardCharsets.UTF_8);
            fallback = new int[text.length];
            for (int i = 1; i < text.length; i++) {
                fallback[i] = extend(fallback[i - 1], text[i]);
            }
        }
    }

    private int extend(int length, byte value) {
        int prefix = length;
        while (prefix > 0 && text[prefix] != value) {
            prefix = fallback[prefix - 1];
        }
        return text[prefix] == value ? prefix + 1 : 0;
    }

    private void meetCondition() {
        conditionMet = true;
        onConditionMet.run();
    }

    @Override
    public void uartByte(int uart, byte value, long timeNs) {
        listener.uartByte(uart, value, timeNs);
        if (!conditionMet && condition instanceof StopCondition.UartText wanted && wanted.uart() == uart) {
            matched = extend(matched, value);
            if (matched == text.length) {
                meetCondition();
            }
        }
    }

    @Override
    public void pinChanged(Pin pin, PinLevel level, long timeNs) {
        if (watchedPins.get(pin.index())) {
            listener.pinChanged(pin, level, timeNs);
        }
        if (condition instanceof StopCondition.PinAt wanted && wanted.pin().equals(pin) && wanted.level() == level) {
            meetCondition();
        }
    }

    @Override
    public void semihostingByte(byte value, long timeNs) {
        listener.semihostingByte(value, timeNs);
    }

    @Override
    public void itmByte(byte value, long timeNs) {
        listener.itmByte(value, timeNs);
    }

    @Override
    public void deviceChanged(DeviceSnapshot device, long timeNs) {
        listener.deviceChanged(device, timeNs);
    }

    @Override
    public void diagnostic(Diagnostic diagnostic) {
        listener.diagnostic(diagnostic);
    }

    @Override
    public void reset(ResetCause cause, long timeNs) {
        listener.reset(cause, timeNs);
    }
}
