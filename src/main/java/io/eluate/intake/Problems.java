package io.eluate.intake;

import io.eluate.fact.Phrase;
import io.eluate.fact.Problem;
import io.eluate.fact.RunProblem;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What is wrong with one input, in the order found. */
final class Problems {

    /** Keeps the rejection of a huge input from being many times its size. */
    static final int MOST = 1_000;

    private final Set<Problem> listed = new LinkedHashSet<>();
    private int count;
    private int unlisted;

    void add(String field, RunProblem code, Object... arguments) {
        add(field, code.with(arguments));
    }

    void add(String field, Phrase phrase) {
        count++;
        if (listed.size() < MOST) {
            listed.add(new Problem(SenderText.storable(field), phrase.withTexts(SenderText::storable)));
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
            all.add(new Problem(Problem.WHOLE, RunProblem.MORE_PROBLEMS.with(unlisted, MOST)));
        }
        return List.copyOf(all);
    }
}
