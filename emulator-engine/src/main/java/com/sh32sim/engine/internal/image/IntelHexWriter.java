package com.sh32sim.engine.internal.image;

import java.util.Arrays;
import java.util.HexFormat;

/** Writes Intel HEX with linear addresses. */
public final class IntelHexWriter {
    private static final int RECORD_BYTES = 32;
    private static final HexFormat DIGITS = HexFormat.of().withUpperCase();

    private final StringBuilder text = new StringBuilder();
    private int page = -1;

    public void write(int address, byte[] bytes) {
        int done = 0;
        while (done < bytes.length) {
            int at = address + done;
            if (at >>> 16 != page) {
                page = at >>> 16;
                append(IntelHexReader.LINEAR_BASE, 0, new byte[] {(byte) (page >> 8), (byte) page});
            }
            // Aligned records never cross a page.
            int end = Math.min(bytes.length, done + RECORD_BYTES - at % RECORD_BYTES);
            append(IntelHexReader.DATA, at, Arrays.copyOfRange(bytes, done, end));
            done = end;
        }
    }

    public String finish() {
        append(IntelHexReader.END_OF_FILE, 0, new byte[0]);
        return text.toString();
    }

    private void append(int type, int offset, byte[] data) {
        byte[] head = {(byte) data.length, (byte) (offset >> 8), (byte) offset, (byte) type};
        int sum = data.length + (offset >> 8) + offset + type;
        for (byte value : data) {
            sum += value;
        }
        text.append(':').append(DIGITS.formatHex(head)).append(DIGITS.formatHex(data));
        text.append(DIGITS.toHexDigits((byte) -sum)).append('\n');
    }
}
