package io.eluate.method.catalog;

import static java.util.Comparator.comparingInt;

import com.google.common.base.CharMatcher;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Guesses what a mistyped word was meant to be. */
public final class Spelling {
    private Spelling() {}

    /** The nearest choice, if it is near enough to be a slip. */
    public static Optional<String> guess(String typed, Collection<String> choices) {
        return choices.stream()
                .min(comparingInt(choice -> distance(typed, choice)))
                .filter(choice -> distance(typed, choice) <= Math.max(1, choice.length() / 4));
    }

    static String hint(String typed, Collection<String> choices) {
        return guess(typed, choices)
                .map(choice -> "did you mean " + choice + "?")
                .orElseGet(() -> "expected one of " + String.join(", ", choices));
    }

    /** Levenshtein's, ignoring case and separators. */
    private static int distance(String typed, String choice) {
        String from = bare(typed);
        String to = bare(choice);
        int[] row = IntStream.rangeClosed(0, to.length()).toArray();
        for (int i = 0; i < from.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j < row.length; j++) {
                int replaced = diagonal + (from.charAt(i) == to.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[to.length()];
    }

    private static String bare(String word) {
        return CharMatcher.anyOf("-_ ").removeFrom(word).toLowerCase(Locale.ROOT);
    }
}
