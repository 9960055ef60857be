package io.eluate.store.repository;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterators;
import com.google.common.collect.Lists;
import io.eluate.fact.Published;
import io.eluate.fact.Result;
import io.eluate.method.Method;
import io.eluate.method.catalog.MethodCatalog;
import io.eluate.performance.Performance;
import io.eluate.performance.PerformanceReview;
import io.eluate.performance.Period;
import io.eluate.run.Line;
import jakarta.inject.Singleton;

/** Reads a period's current results into a {@link PerformanceReview}, a page at a time and by the indexes of the lists. */
@Singleton
public final class PerformanceReader {
    private final LineRepository lines;
    private final FactRepository facts;
    private final Definitions definitions;
    private final MethodCatalog catalog;

    PerformanceReader(LineRepository lines, FactRepository facts, Definitions definitions, MethodCatalog catalog) {
        this.lines = lines;
        this.facts = facts;
        this.definitions = definitions;
        this.catalog = catalog;
    }

    /** Whether more lines than this match. */
    public boolean hasMoreLines(LineStates.Filter filter, int than) {
        return lines.page(filter, null, than + 1).size() > than;
    }

    public Performance performance(LineStates.Filter filter, Period period) {
        var review = new PerformanceReview(period);
        for (Line line : Lists.transform(lines.page(filter, null, Integer.MAX_VALUE), StoredLine::line)) {
            Method method = catalog.methodFor(line);
            if (PerformanceReview.covers(method)) {
                // The index knows instants only, so the review sorts out the days at the edges.
                var search = new FactSearch(
                        line.instrument(),
                        line.method(),
                        null,
                        null,
                        null,
                        period.earliestStart(),
                        period.latestEnd(),
                        false);
                review.add(line, method, Iterators.transform(facts.all(Result.class, search), this::issued));
            }
        }
        return review.performance();
    }

    private PerformanceReview.Issued issued(Published<Result> fact) {
        return new PerformanceReview.Issued(
                fact.content(), definitions.of(requireNonNull(fact.heading().definition())));
    }
}
