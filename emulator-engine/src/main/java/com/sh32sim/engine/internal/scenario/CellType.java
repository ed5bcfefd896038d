package com.sh32sim.engine.internal.scenario;

import com.sh32sim.engine.internal.text.Numbers;
import com.sh32sim.engine.internal.text.Values;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a number is kept in memory. */
enum CellType {
    U8,
    U16,
    U32,
    U64,
    I8,
    I16,
    I32,
    I64,
    F32,
    F64;

    /** The type of that many bytes in which the step's numbers make sense, or null if there is none. */
    static @Nullable CellType fitting(long bytes, List<BigDecimal> numbers) {
        boolean whole = numbers.stream().allMatch(Numbers::isWhole);
        boolean signed = numbers.stream().anyMatch(number -> number.signum() < 0);
        String name = (!whole ? "F" : signed ? "I" : "U") + bytes * Byte.SIZE;
        return Arrays.stream(values())
                .filter(type -> type.name().equals(name))
                .findAny()
                .orElse(null);
    }

    int bytes() {
        return bits() / Byte.SIZE;
    }

    private int bits() {
        return Integer.parseInt(name().substring(1));
    }

    boolean isFloat() {
        return this == F32 || this == F64;
    }

    /** The nearest number that a float holds. Other types must hold the very number. */
    BigDecimal held(BigDecimal number) {
        BigDecimal held = decode(encode(number), -1);
        if (held == null || (!isFloat() && held.compareTo(number) != 0)) {
            throw new IllegalArgumentException(
                    Range.decimal(number) + " does not fit the type " + Values.word(this) + ".");
        }
        return held;
    }

    byte[] encode(BigDecimal number) {
        long bits = switch (this) {
            case F32 -> Float.floatToRawIntBits(number.floatValue());
            case F64 -> Double.doubleToRawLongBits(number.doubleValue());
            default -> number.longValue();
        };
        return Arrays.copyOf(littleEndian(new byte[Long.BYTES]).putLong(bits).array(), bytes());
    }

    /** Null for an infinity or NaN. */
    @Nullable
    BigDecimal decode(byte[] memory, long mask) {
        long bits = littleEndian(Arrays.copyOf(memory, Long.BYTES)).getLong() & mask;
        int spare = Long.SIZE - bits();
        return switch (this) {
            case U8, U16, U32, U64 -> new BigDecimal(new BigInteger(Long.toUnsignedString(bits)));
            case I8, I16, I32, I64 -> BigDecimal.valueOf(bits << spare >> spare);
            case F32 -> {
                float number = Float.intBitsToFloat((int) bits);
                yield Float.isFinite(number) ? new BigDecimal(Float.toString(number)) : null;
            }
            case F64 -> {
                double number = Double.longBitsToDouble(bits);
                yield Double.isFinite(number) ? BigDecimal.valueOf(number) : null;
            }
        };
    }

    private static ByteBuffer littleEndian(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
