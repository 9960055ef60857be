package io.eluate.fact;

import io.eluate.json.Coded;
import io.eluate.run.Code;
import io.eluate.run.Line;
import java.time.OffsetDateTime;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A result held against one specification.
 *
 * @param firstRun as the result's
 * @param source the regulation or contract that the limits come from
 * @param limits those that name any of the result's analytes
 */
public record Conformity(
        String sample,
        @Nullable String firstRun,
        OffsetDateTime acquiredAt,
        String specification,
        String title,
        String source,
        DecisionRule decisionRule,
        Outcome outcome,
        List<JudgedLimit> limits)
        implements Content {

    /** In the order of precedence: the first that any limit has is that of them all. */
    public enum Outcome implements Coded {
        FAIL,
        CONDITIONAL_FAIL,
        PENDING,
        UNDECIDED,
        CONDITIONAL_PASS,
        PASS;

        /** Conditionally or not. */
        public boolean fails() {
            return this == FAIL || this == CONDITIONAL_FAIL;
        }

        public static Outcome of(List<JudgedLimit> limits) {
            return limits.stream()
                    .map(JudgedLimit::outcome)
                    .min(Comparator.naturalOrder())
                    .orElse(UNDECIDED);
        }

        /** Declared here for OpenAPI's scanner, which misses an inherited one. */
        @Override
        public String code() {
            return Coded.super.code();
        }
    }

    public String resultId(Line line) {
        return Fact.idOf(line, FactType.RESULT, List.of(new Code(sample, firstRun).key()));
    }

    @Override
    public FactType type() {
        return FactType.CONFORMITY;
    }

    @Override
    public List<String> identity() {
        return List.of(new Code(sample, firstRun).key(), specification);
    }
}
