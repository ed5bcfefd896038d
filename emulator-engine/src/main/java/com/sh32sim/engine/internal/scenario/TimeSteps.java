package com.sh32sim.engine.internal.scenario;

import com.sh32sim.engine.Moment;
import com.sh32sim.engine.StopReason;
import com.sh32sim.engine.internal.text.Keys;
import com.sh32sim.engine.internal.text.Numbers;
import java.util.List;

/** Steps that let time pass. */
final class TimeSteps {
    static final StepType AT = StepType.input("at", TimeSteps::at, "time", "fraction", "instructions");
    static final List<StepType> TYPES = List.of(StepType.input("delay", TimeSteps::delay, "for"), AT);

    private TimeSteps() {}

    private static Plan delay(Keys keys) {
        long nanos = keys.get("for", Amounts::nanos);
        return stage -> () -> stage.afterStart(nanos);
    }

    private static Plan at(Keys keys) {
        long time = keys.get("time", Amounts::nanos);
        int fraction = keys.integer("fraction", 0, (int) Moment.TICKS_PER_NS - 1, 0);
        long instructions = keys.get("instructions", text -> Numbers.whole(text, 0, Long.MAX_VALUE), 0L);
        Moment moment = new Moment(time * Moment.TICKS_PER_NS + fraction, instructions);
        return stage -> () -> {
            if (stage.now() < time) {
                return time;
            }
            // Less than a nanosecond is left, so a breakpoint in it need not end the slice.
            StopReason reason = StopReason.BREAKPOINT;
            while (reason == StopReason.BREAKPOINT) {
                reason = stage.machine().runUntil(moment);
            }
            return Action.DONE;
        };
    }
}
