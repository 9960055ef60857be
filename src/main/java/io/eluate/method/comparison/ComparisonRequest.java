package io.eluate.method.comparison;

import com.google.common.base.Ascii;
import io.eluate.fact.Expectation;
import io.eluate.fact.Phrase;
import io.eluate.fact.Problem;
import io.eluate.fact.ProblemPart;
import io.eluate.fact.RunProblem;
import io.eluate.method.Compound;
import io.eluate.method.Method;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.method.file.TypedNumbers;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Two results as they were typed, each the mean of {@code n} determinations. Blank stands for absent. */
public record ComparisonRequest(String method, String analyte, String x1, String x2, String n1, String n2) {
    private static final int USUAL_DETERMINATIONS = 2;
    private static final int MOST_DETERMINATIONS = 1000;

    /** Empty if anything is wrong, and then {@code problems} has it all. */
    public Optional<Comparison> judge(MethodCatalog catalog, List<Problem> problems) {
        Predicate<Method> compares = it -> !it.procedure().comparisons().isEmpty();
        Optional<Method> found = catalog.method(method.strip()).filter(compares);
        if (found.isEmpty()) {
            problems.add(problem(
                    "method",
                    method,
                    Expectation.ONE_OF.with(catalog.methods().stream()
                            .filter(compares)
                            .map(Method::id)
                            .toList())));
        }
        Optional<ComparisonRule> rule = found.flatMap(it -> rule(it, problems));
        Optional<ComparisonRule.Side> first = side("1", x1, n1, problems);
        Optional<ComparisonRule.Side> second = side("2", x2, n2, problems);
        return rule.flatMap(it -> first.flatMap(one -> second.map(other -> it.compare(one, other))));
    }

    private Optional<ComparisonRule> rule(Method found, List<Problem> problems) {
        Map<String, ComparisonRule> rules = found.procedure().comparisons();
        String id = found.compoundNamed(analyte)
                .map(Compound::id)
                .orElseGet(() -> analyte.strip().toLowerCase(Locale.ROOT));
        if (!rules.containsKey(id)) {
            List<String> ids = List.copyOf(rules.keySet());
            problems.add(problem(
                    "analyte",
                    analyte,
                    (ids.size() == 1 ? Expectation.REPRODUCIBLE_ENTRY : Expectation.ONE_OF).with(ids)));
        }
        return Optional.ofNullable(rules.get(id));
    }

    private static Optional<ComparisonRule.Side> side(String which, String x, String n, List<Problem> problems) {
        Optional<BigDecimal> value = TypedNumbers.parse(x).filter(number -> number.signum() > 0);
        if (value.isEmpty()) {
            problems.add(problem("x" + which, x, Expectation.TYPED_POSITIVE.with()));
        }
        Optional<Integer> count =
                n.isBlank() ? Optional.of(USUAL_DETERMINATIONS) : TypedNumbers.whole(n, 1, MOST_DETERMINATIONS);
        if (count.isEmpty()) {
            problems.add(problem("n" + which, n, Expectation.WHOLE_NUMBER.with(MOST_DETERMINATIONS)));
        }
        return value.flatMap(result -> count.map(determinations -> new ComparisonRule.Side(result, determinations)));
    }

    private static Problem problem(String field, String typed, Phrase expected) {
        return new Problem(
                field,
                typed.isBlank()
                        ? RunProblem.MISSING.with(expected)
                        : RunProblem.UNEXPECTED.with(ProblemPart.TYPED.with(Ascii.truncate(typed, 60, "…")), expected));
    }
}
