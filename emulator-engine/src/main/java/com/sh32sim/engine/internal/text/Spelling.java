package com.sh32sim.engine.internal.text;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Guesses what a misspelt word was meant to be. */
public final class Spelling {
    private static final int MAX_COMPARED = 64;
    private static final int SHORTEST_PART = 3;
    // Unicode gives these no narrow form.
    private static final String WIDE_SIGNS = "\u201c\u201d\u3010\u3011";
    private static final String NARROW_SIGNS = "\"\"[]";

    private Spelling() {}

    /** The candidate that is fewest edits away; the first of them in a tie. */
    public static String nearest(String word, List<String> candidates) {
        String typed =
                narrow(word.substring(0, Math.min(word.length(), MAX_COMPARED))).toLowerCase(Locale.ROOT);
        return candidates.stream()
                .min(Comparator.comparingDouble(candidate -> score(typed, candidate.toLowerCase(Locale.ROOT))))
                .orElseThrow();
    }

    /**
     * Points out a legacy code page, or the full-width characters of a Chinese keyboard, in a sentence to end a message
     * with. It is empty if the text has neither.
     */
    static String lookalike(String text) {
        for (int index = 0; index < text.length(); index++) {
            char typed = text.charAt(index);
            if (typed == '\ufffd') {
                return " The line is not in UTF-8.";
            }
            if (narrow(typed) != typed) {
                return " The line has '" + typed + "', which is not ASCII's '" + narrow(typed) + "'.";
            }
        }
        return "";
    }

    private static String narrow(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC);
    }

    private static char narrow(char typed) {
        int sign = WIDE_SIGNS.indexOf(typed);
        boolean fullWidth = typed == '\u3000' || (typed >= '\uff01' && typed <= '\uff5e');
        return sign >= 0
                ? NARROW_SIGNS.charAt(sign)
                : fullWidth ? narrow(String.valueOf(typed)).charAt(0) : typed;
    }

    /** A word that holds the other, as an abbreviation does, ranks between two edits and three. */
    private static double score(String typed, String candidate) {
        boolean related = Math.min(typed.length(), candidate.length()) >= SHORTEST_PART
                && (typed.contains(candidate) || candidate.contains(typed));
        return Math.min(distance(typed, candidate), related ? 2.5 : Double.MAX_VALUE);
    }

    private static int distance(String from, String to) {
        int[] row = new int[to.length() + 1];
        for (int column = 0; column < row.length; column++) {
            row[column] = column;
        }
        for (int index = 0; index < from.length(); index++) {
            int diagonal = row[0]++;
            for (int column = 1; column < row.length; column++) {
                int replaced = diagonal + (from.charAt(index) == to.charAt(column - 1) ? 0 : 1);
                diagonal = row[column];
                row[column] = Math.min(replaced, Math.min(row[column], row[column - 1]) + 1);
            }
        }
        return row[to.length()];
    }
}
