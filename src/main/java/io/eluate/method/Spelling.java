package io.eluate.method;

import static java.util.Comparator.comparingInt;

import com.google.common.base.CharMatcher;
import java.util.Arrays;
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

    /** Whether two words differ by no more than case, separators and one letter of a long word. */
    public static boolean isSlip(String typed, String word) {
        String meant = bare(word);
        String found = bare(typed);
        int allowed = meant.length() < 6 ? 0 : 1;
        return Math.abs(found.length() - meant.length()) <= allowed
                && (distance(found, meant) <= allowed || (allowed > 0 && isSwap(found, meant)));
    }

    private static boolean isSwap(String one, String other) {
        int at = Arrays.mismatch(one.toCharArray(), other.toCharArray());
        return at + 1 < one.length()
                && other.equals(one.substring(0, at) + one.charAt(at + 1) + one.charAt(at) + one.substring(at + 2));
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

    /** In lower case, without separators. */
    public static String bare(String word) {
        return CharMatcher.anyOf("-_ ").removeFrom(word).toLowerCase(Locale.ROOT);
    }
}
