package com.sh32sim.engine.internal.peripheral;

import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.state.Stateful;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Wires by name. Both ends ask for theirs while the chip is being wired, in either order. */
public final class Lines<L extends Trigger> implements Stateful {
    private final Map<String, L> byName = new LinkedHashMap<>();
    private final Supplier<L> maker;

    public Lines(Supplier<L> maker) {
        this.maker = maker;
    }

    public L named(String name) {
        L line = byName.get(name);
        if (line == null) {
            line = maker.get();
            byName.put(name, line);
        }
        return line;
    }

    @Override
    public void exchange(StateExchange state) {
        byName.forEach(state::part);
    }
}
