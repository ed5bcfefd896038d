package com.sh32sim.engine.internal.chip;

import com.sh32sim.engine.PeripheralSnapshot;
import com.sh32sim.engine.internal.bus.Bus;
import com.sh32sim.engine.internal.diagnostic.Diagnostics;
import com.sh32sim.engine.internal.peripheral.ClockGate;
import com.sh32sim.engine.internal.peripheral.Peripheral;
import com.sh32sim.engine.internal.peripheral.Site;
import com.sh32sim.engine.internal.peripheral.rcc.ClockTree;
import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.state.Stateful;
import com.sh32sim.engine.internal.time.Timeline;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;

/** The peripherals in place: on the bus, behind their gates, and in the order in which they are reset and saved. */
final class Blocks implements Stateful {
    private final Timeline timeline;
    private final Diagnostics diagnostics;
    private final Bus bus;
    private final ClockTree clocks;
    private final Map<String, Peripheral> byName = new LinkedHashMap<>();

    Blocks(Timeline timeline, Diagnostics diagnostics, Bus bus, ClockTree clocks) {
        this.timeline = timeline;
        this.diagnostics = diagnostics;
        this.bus = bus;
        this.clocks = clocks;
    }

    <P extends Peripheral> P place(Block block, Function<Site, P> model) {
        ClockGate gate = clocks.gate(block.gate);
        P peripheral = model.apply(new Site(block.name(), gate, timeline, diagnostics, Svd::describe));
        gate.attach(peripheral);
        bus.map(block.base, block.size(), peripheral);
        byName.put(block.name(), peripheral);
        return peripheral;
    }

    void reset() {
        for (Peripheral peripheral : byName.values()) {
            peripheral.reset();
        }
    }

    /** Looks at a block of the chip or of the processor. */
    PeripheralSnapshot snapshot(Svd.Device description, IntUnaryOperator peek) {
        Map<String, PeripheralSnapshot.Register> registers = new LinkedHashMap<>();
        for (Svd.Register register : description.registers()) {
            int address = description.base() + register.offset();
            int value = (peek.applyAsInt(address & ~3) >>> (8 * (address & 3))) & register.mask();
            Map<String, Long> fields = new LinkedHashMap<>();
            for (Svd.Field field : register.fields()) {
                fields.put(field.name(), Integer.toUnsignedLong((value & field.mask()) >>> field.lsb()));
            }
            registers.put(
                    register.name(),
                    new PeripheralSnapshot.Register(
                            Integer.toUnsignedLong(address),
                            Integer.toUnsignedLong(value),
                            Collections.unmodifiableMap(fields)));
        }
        Map<String, Object> meaning = new LinkedHashMap<>();
        Peripheral peripheral = byName.get(description.name());
        if (peripheral != null) {
            meaning.put(
                    "clocked",
                    clocks.gate(Block.valueOf(description.name()).gate).isOpen());
            peripheral.explain(meaning);
        }
        return new PeripheralSnapshot(
                description.name(),
                Integer.toUnsignedLong(description.base()),
                !(peripheral instanceof StorageBlock),
                Collections.unmodifiableMap(registers),
                Collections.unmodifiableMap(meaning));
    }

    @Override
    public void exchange(StateExchange state) {
        byName.forEach(state::part);
    }
}
