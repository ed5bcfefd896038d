package com.sh32sim.engine.internal.image;

import com.sh32sim.engine.FirmwareException;
import com.sh32sim.engine.internal.text.TextFile;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.regex.Pattern;

/** Walks the lines of an Intel HEX or S-record file, past blank ones and comments. */
final class RecordLines {
    private final Iterator<String> lines;
    private String line = "";
    private int number;

    RecordLines(String text) {
        lines = text.lines().iterator();
    }

    /** Whether the first line that matters starts like a record. */
    static boolean startWith(String text, Pattern recordStart) {
        RecordLines lines = new RecordLines(text);
        return lines.next() && recordStart.matcher(lines.text()).lookingAt();
    }

    boolean next() {
        while (lines.hasNext()) {
            line = TextFile.trim(lines.next());
            number++;
            if (!line.isEmpty() && !line.startsWith(";") && !line.startsWith("#") && !line.startsWith("//")) {
                return true;
            }
        }
        return false;
    }

    String text() {
        return line;
    }

    String origin() {
        return "Line " + number;
    }

    /**
     * Decodes the record, whose first byte is a count and whose last is a checksum.
     *
     * @param start where its hexadecimal digits start
     * @param uncounted how many of its bytes the count leaves out
     * @param sum what all its bytes add up to, modulo 256
     */
    byte[] bytes(int start, int uncounted, int sum) throws FirmwareException {
        for (int index = start; index < line.length(); index++) {
            if (!HexFormat.isHexDigit(line.charAt(index))) {
                throw refusal("has " + TextFile.quote(line.substring(index)) + " where hexadecimal digits belong.");
            }
        }
        int digits = line.length() - start;
        int expected = 2 * (uncounted + (digits < 2 ? 0 : HexFormat.fromHexDigits(line, start, start + 2)));
        if (digits < Math.max(2, expected)) {
            throw refusal("is cut short: the file is truncated or damaged.");
        }
        if (digits > expected) {
            throw refusal("has " + digits + " digits, but its byte count calls for " + expected + ".");
        }
        byte[] bytes = HexFormat.of().parseHex(line, start, line.length());
        int checksum = sum;
        for (int index = 0; index < bytes.length - 1; index++) {
            checksum -= bytes[index];
        }
        if ((byte) checksum != bytes[bytes.length - 1]) {
            throw refusal("has the checksum %02X, but its bytes give %02X: the file is damaged."
                    .formatted(bytes[bytes.length - 1], (byte) checksum));
        }
        return bytes;
    }

    FirmwareException refusal(String predicate) {
        return new FirmwareException(origin() + " " + predicate);
    }

    static long bigEndian(byte[] bytes, int offset, int length) {
        long value = 0;
        for (int index = offset; index < offset + length; index++) {
            value = value << 8 | (bytes[index] & 0xFF);
        }
        return value;
    }
}
