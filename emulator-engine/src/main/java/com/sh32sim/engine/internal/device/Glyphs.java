package com.sh32sim.engine.internal.device;

import java.util.Arrays;
import java.util.Map;

/** Reads seven-segment digits. A digit's bits are its segments a to g from bit 0 up, then the decimal point. */
final class Glyphs {
    static final int SEGMENTS = 8;

    private static final int POINT = 1 << 7;
    // Where a figure and a letter look alike, such as 5 and S, it is the figure.
    private static final String SHAPES = """
            0abcdef 1bc 1ef 2abdeg 3abcdg 4bcfg 5acdfg 6acdefg 7abc 7abcf 8abcdefg 9abcdfg 9abcfg \
            Aabcefg bcdefg Cadef cdeg dbcdeg Eadefg Faefg Gacdef Hbcefg hcefg ic Jbcd Jbcde Ldef Nabcef nceg \
            ocdeg Pabefg reg tdefg Ubcdef ucde ybcdfg -g _d =dg \u00b0abfg""";
    private static final char[] CHARACTERS = new char[POINT];

    static {
        Arrays.fill(CHARACTERS, '?');
        CHARACTERS[0] = ' ';
        for (String shape : SHAPES.split(" ", -1)) {
            int bits = 0;
            for (int index = 1; index < shape.length(); index++) {
                bits |= 1 << (shape.charAt(index) - 'a');
            }
            CHARACTERS[bits] = shape.charAt(0);
        }
    }

    private Glyphs() {}

    static void describe(int[] digits, Map<String, Object> state) {
        StringBuilder text = new StringBuilder();
        for (int digit : digits) {
            text.append(CHARACTERS[digit & ~POINT]).append((digit & POINT) == 0 ? "" : ".");
        }
        state.put("text", text.toString());
        state.put("segments", Arrays.stream(digits).boxed().toList());
    }
}
