package com.sh32sim.engine.internal.device;

import com.sh32sim.engine.Pin;
import com.sh32sim.engine.PinLevel;
import com.sh32sim.engine.internal.chip.Chip;
import com.sh32sim.engine.internal.diagnostic.Diagnostics;
import com.sh32sim.engine.internal.diagnostic.Problem;
import com.sh32sim.engine.internal.net.DutyMeter;
import com.sh32sim.engine.internal.net.Terminal;
import com.sh32sim.engine.internal.peripheral.gpio.PinMux;
import com.sh32sim.engine.internal.time.Timeline;
import java.util.function.Supplier;

/** A device's place on the board. Terminals, meters, switches and alarms are asked for while it is being built. */
public record Socket(String name, Timeline timeline, Diagnostics diagnostics, Chip chip, Runnable announcer) {
    public PinMux pins() {
        return chip.pins();
    }

    /** A leg on a pin or a signal. */
    public Terminal terminal(Pin place) {
        return pins().attach(new Terminal(pins().nets()), place);
    }

    public DutyMeter meter(Pin place, PinLevel level, Runnable changed) {
        return pins().attach(new DutyMeter(pins().nets(), level, changed), place);
    }

    public int supplyMillivolts() {
        return pins().nets().supplyMillivolts();
    }

    /** Sends the device's state to the machine's listener as an event. */
    public void changed() {
        announcer.run();
    }

    /** Reports a problem that concerns this device. */
    public void report(Problem problem, Supplier<String> message) {
        diagnostics.report(problem, name, message);
    }
}
