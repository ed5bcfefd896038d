package com.sh32sim.engine.internal.core;

import com.sh32sim.engine.Engine;
import com.sh32sim.engine.internal.core.translate.Thresholds;
import org.jspecify.annotations.Nullable;

/**
 * How the processor goes about its work. None of it changes a result.
 *
 * @param translation null to interpret everything
 */
public record Tuning(@Nullable Thresholds translation, boolean skipsIdle) {
    public static Tuning of(Engine engine) {
        return new Tuning(engine == Engine.TRANSLATOR ? Thresholds.DEFAULT : null, true);
    }
}
