package com.sh32sim.engine.internal.scenario;

import static com.sh32sim.engine.internal.scenario.StepType.TIMEOUT;

import com.sh32sim.engine.Conditions;
import com.sh32sim.engine.Machine;
import com.sh32sim.engine.PinLevel;
import com.sh32sim.engine.internal.board.BoardDocument;
import com.sh32sim.engine.internal.text.Keys;
import com.sh32sim.engine.internal.text.Numbers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Steps that reset the chip, change its conditions, or stage a fault. */
final class FaultSteps {
    static final List<StepType> RESTARTS = List.of(
            StepType.input("reset", keys -> Plan.input(Machine::reset)),
            StepType.input("power-cycle", keys -> Plan.input(Machine::powerCycle)),
            StepType.input("power-loss", keys -> dip(keys, "0V"), "for"),
            StepType.input("brown-out", keys -> dip(keys, condition(keys, "supply")), "supply", "for"));

    static final StepType I2C_NACK = StepType.input("i2c-nack", FaultSteps::nack, "device", "refuse");
    static final List<StepType> TYPES = Stream.concat(
                    RESTARTS.stream(),
                    Stream.of(
                            StepType.input(
                                    "set-conditions", FaultSteps::conditions, "supply", "temperature", "hse", "lse"),
                            StepType.input("stop-crystal", FaultSteps::stopCrystal, "crystal"),
                            StepType.input("stick-bit", FaultSteps::stickBit, "address", "bit", "level"),
                            I2C_NACK,
                            StepType.waiting(
                                    "wait-flash",
                                    FlashWait::plan,
                                    "operation",
                                    "address",
                                    "count",
                                    "progress",
                                    TIMEOUT)))
            .toList();

    private static final long USUAL_DIP_NS = 10_000_000;

    private FaultSteps() {}

    private static String condition(Keys keys, String key) {
        return keys.get(key, text -> {
            BoardDocument.DEFAULT_CONDITIONS.with(key, text);
            return text;
        });
    }

    private static Plan conditions(Keys keys) {
        Map<String, String> changes = new LinkedHashMap<>();
        BoardDocument.CONDITIONS.stream().filter(keys::has).forEach(key -> changes.put(key, condition(keys, key)));
        if (changes.isEmpty()) {
            throw keys.missing(BoardDocument.CONDITIONS.toArray(String[]::new));
        }
        return Plan.input(machine -> change(machine, changes));
    }

    private static void change(Machine machine, Map<String, String> changes) {
        Conditions next = machine.conditions();
        for (Map.Entry<String, String> change : changes.entrySet()) {
            next = next.with(change.getKey(), change.getValue());
        }
        machine.setConditions(next);
    }

    private static Plan stopCrystal(Keys keys) {
        String crystal = keys.choice("crystal", "hse", "lse");
        return Plan.input(machine -> change(machine, Map.of(crystal, "none")));
    }

    /** Lowers the supply for a while, and brings it back. */
    private static Plan dip(Keys keys, String supply) {
        long nanos = keys.get("for", Amounts::nanos, USUAL_DIP_NS);
        return stage -> new Action() {
            private Conditions before = BoardDocument.DEFAULT_CONDITIONS;

            @Override
            public void begin() {
                before = stage.machine().conditions();
                stage.machine().setConditions(before.with("supply", supply));
            }

            @Override
            public long proceed() {
                long next = stage.isHalted() ? DONE : stage.afterStart(nanos);
                if (next == DONE) {
                    stage.machine().setConditions(before);
                }
                return next;
            }
        };
    }

    private static Plan stickBit(Keys keys) {
        Place place = keys.get("address", Place::read);
        int bit = keys.get("bit", text -> Numbers.integer(text, 0, Integer.SIZE - 1));
        PinLevel level = keys.get("level", PinSteps::level);
        return Plan.rehearsed(machine -> machine.probe().stickBit(place.address(machine.firmware()), bit, level));
    }

    private static Plan nack(Keys keys) {
        return DeviceSteps.controlling(
                keys.get("device", name -> name), Map.of("nack", keys.choice("refuse", "address", "data", "none")));
    }
}
