package io.eluate.release;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Lists;
import io.eluate.fact.Conformity;
import io.eluate.fact.DecisionRule;
import io.eluate.fact.JudgedLimit;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.method.specification.Limit;
import io.eluate.method.specification.LimitJudge;
import io.eluate.method.specification.Specification;
import io.eluate.wording.Language;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A report's results held against one specification (ISO/IEC 17025, 7.8.6), in the report's language.
 *
 * @param outcome of the limits that were tested
 * @param untested the limits that name none of the report's analytes
 */
public record ConformityStatement(
        String specification,
        String title,
        String source,
        DecisionRule decisionRule,
        Conformity.Outcome outcome,
        List<Row> limits,
        List<Row> untested) {

    /** A limit, with the id of the result that was held against it. */
    public record Row(@Nullable String result, String title, JudgedLimit limit) {
        boolean isNotLabelled() {
            return limit.cause() == JudgedLimit.Undecided.NOT_LABELLED;
        }
    }

    /** One for each specification that applies to any of the results. */
    public static List<ConformityStatement> of(
            List<ResultUnderReview> results, MethodCatalog catalog, Language language) {
        return catalog.specifications().stream()
                .filter(specification -> results.stream().anyMatch(it -> specification.appliesTo(it.result())))
                .map(specification -> of(specification, results, catalog, language))
                .toList();
    }

    private static ConformityStatement of(
            Specification specification, List<ResultUnderReview> results, MethodCatalog catalog, Language language) {
        var tested = new ArrayList<Row>();
        var untested = new ArrayList<Row>();
        for (Limit limit : specification.limits()) {
            String title = title(limit, catalog, language);
            List<Row> rows = results.stream()
                    .flatMap(it ->
                            judged(limit, specification, it)
                                    .map(judged -> new Row(it.fixed().id(), title, judged))
                                    .stream())
                    .toList();
            tested.addAll(rows);
            if (rows.isEmpty()) {
                untested.add(new Row(null, title, limit.unjudged(Conformity.Outcome.UNDECIDED, null)));
            }
        }
        return new ConformityStatement(
                specification.id(),
                language.text(specification.title()),
                language.text(specification.source()),
                specification.decisionRule(),
                Conformity.Outcome.of(Lists.transform(tested, Row::limit)),
                List.copyOf(tested),
                List.copyOf(untested));
    }

    private static Optional<JudgedLimit> judged(Limit limit, Specification specification, ResultUnderReview it) {
        var judge = new LimitJudge(it.result(), it.method()::entryId);
        if (!judge.isConcerned(limit)) {
            return Optional.empty();
        }
        return Optional.of(
                specification.appliesTo(it.result())
                        ? judge.judge(limit, specification.decisionRule())
                        : limit.unjudged(Conformity.Outcome.UNDECIDED, JudgedLimit.Undecided.NOT_LABELLED));
    }

    private static String title(Limit limit, MethodCatalog catalog, Language language) {
        String analytes = limit.analytes().stream()
                .map(name -> catalog.methods().stream()
                        .filter(method -> method.definition().entryIds().contains(method.entryId(name)))
                        .findFirst()
                        .map(method -> language.text(method.definition().nameOf(method.entryId(name))))
                        .orElse(name))
                .collect(joining(limit.ratio().isEmpty() ? " + " : " / "));
        return limit.name() == null ? analytes : limit.name() + " (" + analytes + ")";
    }
}
