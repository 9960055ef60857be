package io.eluate.metrology;

import java.util.List;
import java.util.function.Predicate;

/** What parallel determinations amount to (ISO 5725-6, 5.2). */
public sealed interface Acceptance {
    enum Disagreement {
        NONE,
        FIRST_PAIR,
        /** Two failed pairs, or four values past the critical range. */
        PERSISTENT
    }

    Disagreement disagreement();

    /** The result is drawn from the determinations that start at index {@code first}. */
    record Accepted(int first, Basis basis, Disagreement disagreement) implements Acceptance {
        public <T> List<T> deciding(List<T> determinations) {
            return determinations.subList(first, first + basis.determinations());
        }

        public <T> List<T> later(List<T> determinations) {
            return determinations.subList(first + basis.determinations(), determinations.size());
        }
    }

    record NeedsMore() implements Acceptance {
        @Override
        public Disagreement disagreement() {
            return Disagreement.FIRST_PAIR;
        }
    }

    record Rejected() implements Acceptance {
        @Override
        public Disagreement disagreement() {
            return Disagreement.PERSISTENT;
        }
    }

    /** The first pair that agrees gives the result. */
    static <T> Acceptance byNewPair(List<T> determinations, Predicate<List<T>> agrees) {
        int pairs = determinations.size() / 2;
        for (int failed = 0; failed < pairs; failed++) {
            if (agrees.test(determinations.subList(2 * failed, 2 * failed + 2))) {
                Disagreement before = failed == 0
                        ? Disagreement.NONE
                        : failed == 1 ? Disagreement.FIRST_PAIR : Disagreement.PERSISTENT;
                return new Accepted(2 * failed, Basis.MEAN_OF_2, before);
            }
        }
        return pairs < 2 ? new NeedsMore() : new Rejected();
    }

    /** As {@link #byNewPair}, where a lone determination is a result too. */
    static <T> Acceptance singleOrByNewPair(List<T> determinations, Predicate<List<T>> agrees) {
        return determinations.size() == 1
                ? new Accepted(0, Basis.SINGLE, Disagreement.NONE)
                : byNewPair(determinations, agrees);
    }

    /** All of them give their mean, if they agree. */
    static <T> Acceptance byMean(List<T> determinations, Predicate<List<T>> agree) {
        return agree.test(determinations)
                ? new Accepted(0, Basis.meanOf(determinations.size()), Disagreement.NONE)
                : new NeedsMore();
    }

    /** ISO 5725-6, 5.2.2.1: a failed pair is joined by two more, and the four give their mean or their median. */
    static <T> Acceptance byCriticalRange(
            List<T> determinations,
            Predicate<List<T>> agrees,
            Predicate<List<T>> withinCriticalRange,
            Predicate<List<T>> hasMedian) {
        if (agrees.test(determinations.subList(0, 2))) {
            return new Accepted(0, Basis.MEAN_OF_2, Disagreement.NONE);
        }
        if (determinations.size() < 4) {
            return new NeedsMore();
        }
        List<T> four = determinations.subList(0, 4);
        if (withinCriticalRange.test(four)) {
            return new Accepted(0, Basis.MEAN_OF_4, Disagreement.FIRST_PAIR);
        }
        return hasMedian.test(four) ? new Accepted(0, Basis.MEDIAN_OF_4, Disagreement.PERSISTENT) : new Rejected();
    }
}
