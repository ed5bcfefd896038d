package com.sh32sim.engine.internal.text;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Guesses what a misspelt word was meant to be. */
public final class Spelling {
    private static final int MAX_COMPARED = 64;

    private Spelling() {}

    /** The candidate that is fewest edits away; the first of them in a tie. */
    public static String nearest(String word, List<String> candidates) {
        String typed = word.substring(0, Math.min(word.length(), MAX_COMPARED)).toLowerCase(Locale.ROOT);
        return candidates.stream()
                .min(Comparator.comparingInt(candidate -> score(typed, candidate.toLowerCase(Locale.ROOT))))
                .orElseThrow();
    }

    private static int score(String typed, String candidate) {
        return typed.contains(candidate) ? 0 : distance(typed, candidate);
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
