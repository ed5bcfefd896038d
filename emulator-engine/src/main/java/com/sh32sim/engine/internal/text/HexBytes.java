package com.sh32sim.engine.internal.text;

import java.util.HexFormat;

/** Bytes as hexadecimal text. */
public final class HexBytes {
    private static final HexFormat SPACED = HexFormat.ofDelimiter(" ").withUpperCase();

    private HexBytes() {}

    /** Gives {@code 01 A0}. */
    public static String format(byte... bytes) {
        return SPACED.formatHex(bytes);
    }

    /** Takes {@code 01 A0}, {@code 01A0}, or as C writes them, {@code 0x1, 0xA0}. */
    public static byte[] parse(String text, int most) {
        String value = text.replace(',', ' ')
                .replaceAll("(?i)\\b0x(?=\\p{XDigit}\\b)", "0")
                .replaceAll("(?i)\\b0x", "");
        StringBuilder digits = new StringBuilder();
        for (int index = 0; index < value.length(); index++) {
            char digit = value.charAt(index);
            if (HexFormat.isHexDigit(digit)) {
                digits.append(digit);
            } else if (!Character.isWhitespace(digit) || digits.length() % 2 != 0) {
                throw notBytes(value.substring(index - digits.length() % 2));
            }
        }
        if (digits.length() % 2 != 0) {
            throw notBytes(value);
        }
        if (digits.length() / 2 > most) {
            throw new IllegalArgumentException(tooMany(digits.length() / 2, most));
        }
        return HexFormat.of().parseHex(digits);
    }

    public static String tooMany(int count, int most) {
        return "There are " + count + " bytes, and room for " + most + ".";
    }

    private static IllegalArgumentException notBytes(String value) {
        return new IllegalArgumentException(
                TextFile.quote(value) + " is not bytes. Write two hexadecimal digits for each, like 01 A0 FF.");
    }
}
