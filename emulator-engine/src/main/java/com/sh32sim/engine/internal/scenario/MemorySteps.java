package com.sh32sim.engine.internal.scenario;

import static com.sh32sim.engine.internal.scenario.StepType.TIMEOUT;

import com.sh32sim.engine.Machine;
import com.sh32sim.engine.Symbol;
import com.sh32sim.engine.internal.text.Keys;
import com.sh32sim.engine.internal.text.Numbers;
import com.sh32sim.engine.internal.text.Values;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Steps that read and write memory, by address or as a variable. */
final class MemorySteps {
    static final List<StepType> TYPES = List.of(
            expecting("expect-memory", "address"),
            expecting("expect-variable", "symbol"),
            setting("set-memory", "address"),
            setting("set-variable", "symbol"));

    /** The size of the flash. */
    private static final int MAX_BYTES = 256 << 10;

    private static final int SHOWN_BYTES = 32;

    /** Where a step looks. A variable has a size, which gives its type and which the step must stay within. */
    private record Target(
            Place place, boolean variable, @Nullable CellType type) {
        static Target read(Keys keys, String key) {
            Place place = keys.get(key, Place::read);
            boolean variable = key.equals("symbol");
            if (variable && place.symbol() == null) {
                throw keys.refusal(key, "This is an address, which expect-memory and set-memory take.");
            }
            CellType type =
                    keys.has("type") ? keys.get("type", name -> Values.constant(name, CellType.values())) : null;
            return new Target(place, variable, type);
        }

        /** 0 if unknown. */
        long size(Machine machine) {
            String name = place.symbol();
            Symbol symbol = variable && name != null ? Place.find(machine.firmware(), name) : null;
            return symbol == null ? 0 : symbol.size();
        }

        CellType typeFor(Machine machine, List<BigDecimal> numbers) {
            if (type != null) {
                return type;
            }
            long size = size(machine);
            CellType fitting = CellType.fitting(size == 0 ? Integer.BYTES : size, numbers);
            if (fitting == null || (size != 0 && place.offset() != 0)) {
                throw new IllegalArgumentException(
                        "The variable has " + size + " bytes, so give a 'type' such as u8, i32 or f32.");
            }
            return fitting;
        }

        long address(Machine machine, int length) {
            long size = size(machine);
            if (size != 0 && place.offset() + length > size) {
                throw new IllegalArgumentException(
                        "The variable has " + size + " bytes, and the step needs " + (place.offset() + length) + ".");
            }
            long address = place.address(machine.firmware());
            machine.readMemory(address, length);
            return address;
        }
    }

    private MemorySteps() {}

    private static StepType expecting(String name, String key) {
        return StepType.check(
                name,
                keys -> expect(keys, key),
                key,
                "value",
                "min",
                "max",
                "type",
                "mask",
                "text",
                "hex",
                "bytes",
                TIMEOUT);
    }

    private static StepType setting(String name, String key) {
        return StepType.input(name, keys -> set(keys, key), key, "value", "type", "text", "hex", "bytes");
    }

    /** The step's bytes, or null if it gives a number. */
    private static @Nullable Payload payload(Keys keys) {
        if (Stream.of("text", "hex", "bytes").noneMatch(keys::has)) {
            return null;
        }
        String key = keys.oneOf("text", "hex", "bytes");
        keys.forbid("This is for a number, not for '" + key + "'.", "value", "min", "max", "type", "mask");
        Payload payload = Payload.read(keys, key, MAX_BYTES);
        if (payload.bytes().length == 0) {
            throw keys.refusal(key, "It is empty.");
        }
        return payload;
    }

    private static Plan expect(Keys keys, String key) {
        Target target = Target.read(keys, key);
        Payload wanted = payload(keys);
        return Check.plan(keys, wanted == null ? number(keys, target) : contents(target, wanted));
    }

    private static Check.Binder number(Keys keys, Target target) {
        Range written = Range.read(keys);
        long mask = keys.get("mask", text -> Numbers.any(text).longValue(), -1L);
        String subject = target.place() + (keys.has("mask") ? " & 0x%X".formatted(mask) : "");
        return stage -> {
            Machine machine = stage.machine();
            CellType type = target.typeFor(machine, written.bounds().toList());
            Range range = written.map(type::held);
            long address = target.address(machine, type.bytes());
            return () -> {
                BigDecimal actual = type.decode(machine.readMemory(address, type.bytes()), mask);
                return actual == null
                        ? new Mismatch(range.expected(subject), "an infinity or NaN")
                        : range.test(subject, actual);
            };
        };
    }

    private static Check.Binder contents(Target target, Payload wanted) {
        byte[] bytes = wanted.bytes();
        return stage -> {
            long address = target.address(stage.machine(), bytes.length);
            return () -> {
                byte[] actual = stage.machine().readMemory(address, bytes.length);
                int first = Arrays.mismatch(actual, bytes);
                if (first < 0) {
                    return null;
                }
                int from = first < SHOWN_BYTES ? 0 : first;
                int to = Math.min(bytes.length, from + SHOWN_BYTES);
                Place place = new Place(target.place().symbol(), target.place().offset() + from);
                return new Mismatch(
                        wanted.show(Arrays.copyOfRange(bytes, from, to)) + " at " + place,
                        wanted.show(Arrays.copyOfRange(actual, from, to)));
            };
        };
    }

    private static Plan set(Keys keys, String key) {
        Target target = Target.read(keys, key);
        Payload payload = payload(keys);
        BigDecimal value = payload == null ? keys.get("value", Numbers::any) : BigDecimal.ZERO;
        return stage -> {
            Machine machine = stage.machine();
            byte[] bytes = payload == null ? encode(target.typeFor(machine, List.of(value)), value) : payload.bytes();
            long address = target.address(machine, bytes.length);
            return Action.of(() -> machine.probe().writeMemory(address, bytes));
        };
    }

    private static byte[] encode(CellType type, BigDecimal value) {
        return type.encode(type.held(value));
    }
}
