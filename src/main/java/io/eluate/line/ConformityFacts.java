package io.eluate.line;

import static java.util.Objects.requireNonNull;

import io.eluate.fact.Alert;
import io.eluate.fact.Conformity;
import io.eluate.fact.JudgedLimit;
import io.eluate.fact.Rule;
import io.eluate.method.Finding;
import io.eluate.metrology.Decimals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** What a result comes to under a specification. */
public final class ConformityFacts {
    private ConformityFacts() {}

    /** Each conformity, and an alert for each of its limits that fails. */
    public static List<Conclusion> of(List<Conformity> conformities) {
        var conclusions = new ArrayList<Conclusion>();
        for (Conformity conformity : conformities) {
            conclusions.add(new Conclusion.OfConformity(conformity));
            for (JudgedLimit limit : conformity.limits()) {
                if (limit.outcome() == Conformity.Outcome.FAIL) {
                    conclusions.add(new Conclusion.OfFailedLimit(
                            finding(conformity, limit).action(), conformity, limit));
                } else if (limit.outcome() == Conformity.Outcome.CONDITIONAL_FAIL) {
                    conclusions.add(new Conclusion.OfFailedLimit(
                            finding(conformity, limit).warning(), conformity, limit));
                }
            }
        }
        return conclusions;
    }

    /** Of a span, the end that is nearer to the limit is observed. */
    private static Finding finding(Conformity of, JudgedLimit limit) {
        Finding about = Finding.about(
                Rule.OUT_OF_SPECIFICATION,
                new Finding.About(of.sample(), of.firstRun(), limit.name(), of.sample(), of.acquiredAt()));
        BigDecimal value = limit.value();
        BigDecimal least = value != null ? value : requireNonNull(limit.from());
        BigDecimal max = limit.max();
        return max != null && Decimals.above(least, max)
                ? about.measuring(least, max).because(Alert.Cause.OVER_MAXIMUM)
                : about.measuring(value != null ? value : requireNonNull(limit.to()), requireNonNull(limit.min()))
                        .because(Alert.Cause.UNDER_MINIMUM);
    }
}
