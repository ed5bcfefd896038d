package com.sh32sim.engine.internal.chip;

import com.sh32sim.engine.internal.bus.register.Access;
import java.util.ArrayList;
import java.util.List;

/** Reads the packaged CMSIS-SVD files, and only the parts of the format that they use. */
final class SvdReader {
    private SvdReader() {}

    static List<Svd.Device> read(String resource) {
        return SvdElement.root(resource).members("peripherals").stream()
                .map(SvdReader::device)
                .toList();
    }

    private static Svd.Device device(SvdElement element) {
        List<Svd.Register> registers = new ArrayList<>();
        for (SvdElement register : element.members("registers")) {
            for (int index = 0; index < register.number("dim", 1); index++) {
                registers.add(register(register, index));
            }
        }
        return new Svd.Device(element.name(), element.number("baseAddress", 0), List.copyOf(registers));
    }

    /** {@code index} counts the elements of an array, and is 0 for any other register. */
    static Svd.Register register(SvdElement element, int index) {
        Access access = element.access(Access.READ_WRITE);
        List<Svd.Field> fields = new ArrayList<>();
        for (SvdElement field : element.members("fields")) {
            fields.add(new Svd.Field(
                    field.name(), field.number("bitOffset", 0), field.number("bitWidth", 1), field.access(access)));
        }
        return new Svd.Register(
                element.name().replace("%s", Integer.toString(index)),
                element.number("addressOffset", 0) + index * element.number("dimIncrement", 0),
                element.number("size", Integer.SIZE),
                access,
                element.number("resetValue", 0),
                List.copyOf(fields));
    }
}
