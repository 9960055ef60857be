package io.eluate.method.specification;

import io.eluate.fact.Conformity;
import io.eluate.fact.JudgedLimit;
import io.eluate.fact.Unit;
import io.eluate.json.Signed;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A bound on one analyte, on a sum, or on the ratio of two. Exactly one of the three is given.
 *
 * @param name absent where it is the analyte's
 */
public record Limit(
        @Nullable String name,
        @Nullable String analyte,
        List<String> sum,
        List<String> ratio,
        @Signed @Nullable BigDecimal min,
        @Signed @Nullable BigDecimal max,
        @Nullable Unit unit) {

    /** As the file spells them. */
    public List<String> analytes() {
        return analyte != null ? List.of(analyte) : sum.isEmpty() ? ratio : sum;
    }

    /** What facts and alerts call it. */
    public String label() {
        return name != null ? name : String.join(sum.isEmpty() ? "/" : "+", analytes());
    }

    /** With no figure held against it. */
    public JudgedLimit unjudged(Conformity.Outcome outcome, JudgedLimit.@Nullable Undecided cause) {
        return new JudgedLimit(label(), outcome, cause, null, null, null, null, unit, min, max);
    }
}
