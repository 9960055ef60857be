package io.eluate.web.console;

import io.eluate.fact.Determination;
import io.eluate.fact.Result;
import io.eluate.fact.ResultEntry;
import io.eluate.fact.Rule;
import io.eluate.method.Definition;
import io.eluate.metrology.Basis;
import io.eluate.metrology.Decimals;
import io.eluate.wording.MethodWording;
import io.eluate.wording.Phrases;
import java.util.ArrayList;
import java.util.List;

/** Writes out how an entry was reached. Every outcome is the fact's own figure: nothing is worked out again. */
public abstract sealed class Calculation permits JuiceCalculation, CocoaCalculation {
    /** {@code working} is the arithmetic, with its numbers. */
    public record Row(String what, String working, String clause) {}

    final MethodWording method;
    final Phrases words;

    Calculation(MethodWording method) {
        this.method = method;
        this.words = method.words();
    }

    abstract List<Row> steps(Result result, ResultEntry entry);

    /** From the determinations that were used to the text that is reported. */
    List<Row> conclusion(ResultEntry entry, String spreadUnit) {
        ResultEntry.Working working = entry.working();
        if (working == null) {
            return List.of();
        }
        var rows = new ArrayList<Row>();
        String clause = method.clause(entry.clause());
        List<String> used = entry.determinations().stream()
                .filter(Determination::used)
                .map(it -> words.figure(it.value()))
                .toList();
        if (working.spread() != null && working.spreadLimit() != null) {
            String sign = Decimals.above(working.spread(), working.spreadLimit()) ? " > " : " ≤ ";
            rows.add(new Row(
                    words.say("step.spread"),
                    words.figure(working.spread())
                            + spreadUnit
                            + sign
                            + words.figure(working.spreadLimit())
                            + spreadUnit,
                    clauseOf(Rule.REPEATABILITY)));
        }
        if (used.size() > 1) {
            boolean median = entry.basis() == Basis.MEDIAN_OF_4;
            String sum = median
                    ? String.join("; ", used) + " → "
                    : "(" + String.join(" + ", used) + ") / " + used.size() + " = ";
            rows.add(new Row(
                    words.say(median ? "step.median" : "step.mean"), sum + words.figure(working.unrounded()), clause));
        }
        if (working.delta() != null && entry.value() != null && entry.uncertainty() != null) {
            rows.add(new Row(
                    words.say("step.bound"),
                    "%s %% × %s = %s"
                            .formatted(
                                    words.figure(working.delta()),
                                    words.exact(entry.value()),
                                    words.exact(entry.uncertainty())),
                    clause));
        }
        rows.add(new Row(
                words.say("step.result"), words.figure(working.unrounded()) + " → " + words.text(entry), clause));
        return rows;
    }

    String cite(String clause) {
        return method.standard() + ", " + clause;
    }

    private String clauseOf(Rule rule) {
        Definition.Guidance guidance = method.definition().alerts().get(rule);
        return guidance == null || guidance.clause() == null ? method.standard() : cite(guidance.clause());
    }
}
