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
import com.sh32sim.engine.internal.diagnostic.Diagnostics;
import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.state.Stateful;
import com.sh32sim.engine.internal.time.Clock;
import com.sh32sim.engine.internal.time.Frequency;
import com.sh32sim.engine.internal.time.Time;
import com.sh32sim.engine.internal.time.Timeline;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;

/** Everything on the die but the processor and the memories. */
public final class Chip implements Stateful {
    private final Timeline timeline;
    private final Clock hclk;
    private final CorePort core;
    private final MachineListener listener;

    public Chip(
            Timeline timeline,
            Clock hclk,
            Bus bus,
            CorePort core,
            Diagnostics diagnostics,
            Board board,
            MachineListener listener) {
        this.timeline = timeline;
        this.hclk = hclk;
        this.core = core;
        this.listener = listener;
        core.onResetRequest(() -> reset(ResetCause.SOFTWARE, Time.MILLISECOND));
    }

    public void powerOn() {
        hclk.setFrequency(Frequency.hertz(24_000_000));
        core.reset(timeline.now());
    }

    public void pinReset() {
        reset(ResetCause.PIN, 15 * Time.MILLISECOND);
    }

    private void reset(ResetCause cause, long warmUp) {
        listener.reset(cause, Time.toNanos(timeline.now()));
        core.reset(timeline.now() + warmUp);
    }

    public Map<String, Long> clocks() {
        return Map.of("hclk", hclk.frequency().roundedHertz());
    }

    public boolean sendUart(int uart, byte[] data) {
        return false;
    }

    public int uartInputRoom(int uart) {
        return 0;
    }

    public void flushUarts() {}

    public PinSnapshot pin(Pin pin) {
        return new PinSnapshot(pin, PinLevel.FLOATING, "closed", "none", false, null);
    }

    public void drivePin(Pin pin, PinLevel level) {}

    public void drivePinMillivolts(Pin pin, int millivolts) {}

    public void watchPin(Pin pin, boolean watched) {}

    public List<String> peripheralNames() {
        return List.of();
    }

    public Optional<PeripheralSnapshot> peripheral(String name, IntUnaryOperator peek) {
        return Optional.empty();
    }

    @Override
    public void exchange(StateExchange state) {}
}
