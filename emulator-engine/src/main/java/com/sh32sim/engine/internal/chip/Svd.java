package com.sh32sim.engine.internal.chip;

import com.sh32sim.engine.internal.bus.register.Access;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The register descriptions of the chip and its processor. They are read once, when a name is first needed. */
final class Svd {
    private static final int MOST_FIELDS_NAMED = 4;

    record Device(String name, int base, List<Register> registers) {}

    /** {@code access} applies where there are no fields. */
    record Register(String name, int offset, int size, Access access, int resetValue, List<Field> fields) {
        int mask() {
            return -1 >>> (Integer.SIZE - size);
        }
    }

    record Field(String name, int lsb, int width, Access access) {
        int mask() {
            return -1 >>> (Integer.SIZE - width) << lsb;
        }
    }

    private static final class Loaded {
        static final List<Device> DEVICES = Stream.of("SH32F9001.svd", "cortex-m3.svd")
                .flatMap(file -> SvdReader.read(file).stream())
                .toList();
    }

    private Svd() {}

    static List<Device> devices() {
        return Loaded.DEVICES;
    }

    /** Finds a peripheral by its name, in either letter case. */
    static Optional<Device> find(String name) {
        return devices().stream()
                .filter(device -> device.name().equalsIgnoreCase(name))
                .findFirst();
    }

    static String describe(String peripheral, int offset, int bits) {
        for (Register register : find(peripheral).orElseThrow().registers()) {
            if (register.offset() == offset) {
                List<String> fields = register.fields().stream()
                        .filter(field -> (field.mask() & bits) != 0)
                        .map(Field::name)
                        .toList();
                boolean worthNaming = !fields.isEmpty()
                        && fields.size() <= MOST_FIELDS_NAMED
                        && register.fields().size() > 1;
                return peripheral + "." + register.name() + (worthNaming ? " (" + String.join(", ", fields) + ")" : "");
            }
        }
        return peripheral + "+0x" + Integer.toHexString(offset).toUpperCase(Locale.ROOT);
    }
}
