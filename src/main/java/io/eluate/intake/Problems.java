package io.eluate.intake;

import io.eluate.fact.Problem;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What is wrong with one input, in the order found. */
final class Problems {
    static final String WHOLE = "$";

    /** Keeps the rejection of a huge input from being many times its size. */
    static final int MOST = 1_000;

    private final Set<Problem> listed = new LinkedHashSet<>();
    private int count;
    private int unlisted;

    void add(String field, String message) {
        count++;
        if (listed.size() < MOST) {
            listed.add(new Problem(SenderText.storable(field), SenderText.storable(message)));
        } else {
            unlisted++;
        }
    }

    /** Rises with each problem, so a reader can tell whether its own part had any. */
    int count() {
        return count;
    }

    boolean names(String field) {
        return listed.stream().anyMatch(problem -> problem.field().equals(field));
    }

    List<Problem> list() {
        var all = new ArrayList<>(listed);
        if (unlisted > 0) {
            all.add(new Problem(WHOLE, "has " + unlisted + " more problems than the " + MOST + " listed"));
        }
        return List.copyOf(all);
    }
}
