package com.sh32sim.engine.internal.scenario;

import static com.sh32sim.engine.internal.scenario.StepType.TIMEOUT;

import com.sh32sim.engine.Machine;
import com.sh32sim.engine.PeripheralSnapshot;
import com.sh32sim.engine.StopCondition;
import com.sh32sim.engine.internal.diagnostic.Diagnostics;
import com.sh32sim.engine.internal.text.Keys;
import com.sh32sim.engine.internal.text.Numbers;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongSupplier;

/** Steps on the registers of the processor and of the peripherals. */
final class RegisterSteps {
    static final List<StepType> TYPES = List.of(
            StepType.check(
                    "expect-register",
                    RegisterSteps::expect,
                    "register",
                    "field",
                    "value",
                    "min",
                    "max",
                    "mask",
                    TIMEOUT),
            StepType.check("expect-peripheral", RegisterSteps::expectMeaning, "peripheral", "meaning", TIMEOUT),
            StepType.input("set-register", RegisterSteps::set, "register", "value"),
            StepType.waiting("run-to", RegisterSteps::runTo, "symbol", "address", TIMEOUT));

    private static final long WORD = 0xFFFF_FFFFL;

    private RegisterSteps() {}

    private static Plan expect(Keys keys) {
        String path =
                keys.get("register", text -> text.replace("->", ".")) + keys.get("field", field -> "." + field, "");
        if (path.split("\\.", -1).length > 3) {
            throw keys.refusal("register", "Write it like pc, TIM5.CR or TIM5.CR.STR.");
        }
        Range range = Range.read(keys);
        boolean signed = range.bounds().anyMatch(bound -> bound.compareTo(BigDecimal.ZERO) < 0);
        long mask = keys.get("mask", text -> Numbers.whole(text, 0, WORD), WORD);
        String subject = path + (keys.has("mask") ? " & 0x%X".formatted(mask) : "");
        return Check.plan(keys, stage -> {
            LongSupplier register = register(stage.machine(), path.split("\\.", -1));
            return () -> {
                long value = register.getAsLong() & mask;
                return range.test(subject, signed ? (int) value : value);
            };
        });
    }

    private static LongSupplier register(Machine machine, String[] path) {
        if (path.length == 1) {
            String name = coreRegister(machine, path[0]);
            return () -> get(machine.cpu().registers(), name);
        }
        PeripheralSnapshot block = peripheral(machine, path[0]);
        String name = Names.find(path[1], block.registers().keySet(), block.name() + " has no register");
        if (path.length == 2) {
            return () ->
                    get(peripheral(machine, block.name()).registers(), name).value();
        }
        String field = Names.find(
                path[2], get(block.registers(), name).fields().keySet(), block.name() + "." + name + " has no field");
        return () ->
                get(get(peripheral(machine, block.name()).registers(), name).fields(), field);
    }

    private static String coreRegister(Machine machine, String name) {
        return Names.find(name, machine.cpu().registers().keySet(), "The processor has no register");
    }

    private static PeripheralSnapshot peripheral(Machine machine, String name) {
        return machine.peripheral(Names.find(name, machine.peripheralNames(), "There is no peripheral"))
                .orElseThrow();
    }

    private static <T> T get(Map<String, T> map, String key) {
        return Objects.requireNonNull(map.get(key));
    }

    private static Plan expectMeaning(Keys keys) {
        String name = keys.get("peripheral", text -> text);
        ExpectedState wanted = ExpectedState.read(keys, "meaning");
        return Check.plan(keys, stage -> {
            // Which keys there are depends on how the firmware sets the peripheral up, so they cannot be checked yet.
            String known = peripheral(stage.machine(), name).name();
            return () -> wanted.test(known, peripheral(stage.machine(), known).meaning());
        });
    }

    private static Plan set(Keys keys) {
        String name = keys.get("register", text -> text);
        if (name.contains(".")) {
            throw keys.refusal("register", "This step is for the processor's. Write a peripheral's with set-memory.");
        }
        long value = keys.get("value", text -> Numbers.whole(text, Integer.MIN_VALUE, WORD));
        return stage -> {
            String known = coreRegister(stage.machine(), name);
            return Action.of(() -> stage.machine().probe().setRegister(known, value));
        };
    }

    private static Plan runTo(Keys keys) {
        Place place = keys.get(keys.oneOf("symbol", "address"), Place::read);
        return stage -> {
            Machine machine = stage.machine();
            long address = place.address(machine.firmware()) & ~1;
            machine.readMemory(address, 2);
            return new Action() {
                private boolean arrived;

                @Override
                public void begin() {
                    machine.setStopCondition(new StopCondition.Address(address));
                }

                @Override
                public void conditionMet() {
                    arrived = true;
                }

                @Override
                public long proceed() {
                    return arrived ? DONE : NEVER;
                }

                @Override
                public Mismatch unmet() {
                    String pc =
                            Diagnostics.hex(get(machine.cpu().registers(), "pc").intValue());
                    return new Mismatch(
                            "the processor to reach " + place,
                            "it is at "
                                    + Objects.requireNonNullElse(machine.cpu().symbol(), pc));
                }

                @Override
                public void end() {
                    machine.setStopCondition(null);
                }
            };
        };
    }
}
